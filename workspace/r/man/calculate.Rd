\name{calculate}
\alias{calculate}
\title{Run a method of the Sample Size Workbench}
\description{
Runs any installed method, a plugin's too. The built-in ones also have functions of their own, which \code{\link{ss_methods}}
lists, and which read their arguments as this page says.

The program is the file named by the variable \env{SAMPLESIZE}, or else \command{samplesize} on
the \env{PATH}. It starts at the first call and serves the later ones.
}
\usage{calculate(method, ...)}
\arguments{
\item{method}{The method's name, as \command{samplesize methods} lists it.}
\item{...}{Its options, with underscores for hyphens. Each item of a list is a scenario. So is each item of a vector, unless
the option's one value has several parts, as a table or the odds ratios of several levels have. A data frame can stand for a
data file, and messages then give its rows by position. \code{what_if = TRUE} adds what happens if each assumption is wrong.}
}
\section{The unknown}{
Leave out the size, and it is found. Give the size and leave out \code{power}, and the power is found. As in
\code{power.prop.test}, the unknown may also be given as \code{NULL} or \code{NA}. With a size, an unknown effect such as
\code{odds_ratio = NA} stands for \code{solve = "effect"}. With \code{cases} and \code{power}, \code{controls = NA} stands
for \code{solve = "controls"}. An \code{NA} for anything but a size, an effect or a target is refused.
}
\section{Tables}{
A 2x2 table with names is read by them, whichever way round it is. One side must be called \code{case} or have the levels
case and control; a case-only table has the sides \code{exposure} and \code{gene}. Other levels may be 1 and 0,
\code{TRUE} and \code{FALSE}, yes and no, or exposed and unexposed. A \code{table} whose names do not tell is refused.

A matrix without names is read row by row: exposed cases, unexposed cases, exposed controls, unexposed controls. One whose
names do not tell is read so with a warning, or refused if they point another way.
}
\section{Factors}{
A factor in \code{adjust_for} or \code{exposure_column} enters as categories even if its levels are numbers, as does text
that holds up to 20 different numbers. It is added to the input \code{categorical}. Where the method needs to know which
levels are exposed, give them as \code{exposed_label}. For an effect per unit, make the column numeric. The order of a
factor's levels is not passed on: use \code{order} and \code{reference}. A labelled column from \pkg{haven} enters as its
numbers, as it does in \code{glm}; for its labels to count, give the name of the Stata or SPSS file instead.
}
\value{
A data frame with a row for each scenario: its inputs, its results, its \code{status}, the \code{paragraph} for a
protocol, and its \code{notes}, one to a line, which say what was assumed or left out. An input that shares its name with a result is called \code{input_NAME}. The attribute \code{tables} has each
row's further tables. See \link{ss_result} for how to print, plot and report it.
}
\section{Conditions}{
The workbench's warnings have the class \code{ssworkbench_warning}, as has the reason why one row of several has no answer.
Errors have the class \code{ssworkbench_error}, and one of \code{ssworkbench_refused}, \code{ssworkbench_unattainable},
\code{ssworkbench_failed}, \code{ssworkbench_died} and \code{ssworkbench_missing}. After an interrupt, or the program's death,
the next call starts it again.
}
\section{Forks}{
Each worker of \code{parallel::mclapply} starts a program of its own. Load this package before \pkg{processx}, or set the
variable \env{PROCESSX_NOTIFY_OLD_SIGCHLD} before R starts. Otherwise R may wait ten seconds for those workers when it exits.
}
\examples{
if (nzchar(Sys.getenv("SAMPLESIZE"))) {
  plan <- calculate("odds-ratio", prior = c(3, 4, 4, 12), length = 3, ratio = c(1, 2))
  print(plan[c("cases", "controls")])
}
}
