% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_sequential_next}
\alias{ss_sequential_next}
\title{Whom to recruit next}
\description{
Should my running study stop, and if not, whom do I recruit next?

Run it after each subject or batch, always with the same stopping options. It keeps no record and never changes the data file. The analysis is unmatched.
}
\usage{
ss_sequential_next(
  ..., table = NULL, data = NULL, case_column = "case", exposure_column = "exposure",
  weights = NULL, categorical = NULL, count_column = NULL, standard_error = NULL,
  half_width = NULL, cost = NULL, level = 0.95, batch = NULL, new_cases = NULL,
  start = NULL, cap = NULL, cases_available = NULL, batch_limit = NULL,
  least_controls = 0, case_label = NULL, exposed_label = NULL, prior = NULL,
  effect_prior = NULL, stop_on = "mle", missing = NULL, what_if = FALSE
)
}
\arguments{
\item{table}{The subjects so far, for one binary exposure. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a count. Give one of \code{table} or \code{data}.}
\item{data}{A row for each subject so far, best in the order recruited. It is only read. Give a data frame, or the name of a CSV, text or Excel file with a header row, or a Stata, SPSS or SAS file. Give one of \code{table} or \code{data}.}
\item{case_column}{The column of case status: 1/0, yes/no, true/false or case/control. Give a name. Only when \code{data} is given.}
\item{exposure_column}{The exposures, with any covariates to adjust for. Each holds numbers or yes and no; a covariate may also hold categories. Give one or more names. Only when \code{data} is given.}
\item{weights}{One for each exposure column, by default 1. The target is for the sum of the variances of the log odds ratios, each times its weight squared. Give 0 for a covariate that is only adjusted for. Give one or more numbers, each a number from 0 to 1000000. Only when \code{data} is given.}
\item{categorical}{The columns whose numbers only name levels, such as wards 1, 2 and 3. They enter as categories. Give one or more names. Only when \code{data} is given.}
\item{count_column}{For a file with a row for each group of like subjects: the column that says how many they are. Give a name. Only when \code{data} is given.}
\item{standard_error}{Stop once the standard error of the log odds ratio is this small. Give a number from 1e-9 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{half_width}{Stop once the interval for the log odds ratio reaches no further than this on each side. With 0.405, or log 1.5, the odds ratio is known within a factor of 1.5. Give a number from 1e-9 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{cost}{Not money: the fall in the variance of the log odds ratio that would just pay for one more subject. Stop once the variance is at most this times the number of subjects. Give a number from 1e-30 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{batch}{Recruit this many between looks at the data, in place of one. adaptive takes as many of one arm as reach the best share of cases. Give a whole number from 1 to 100,000, or \code{"adaptive"}.}
\item{new_cases}{Cases that have arrived and are not yet in the data. The answer is the number of controls to add. Give a whole number from 1 to 100,000. Only when \code{batch} is left out.}
\item{start}{The cases, and the controls, to recruit before the rules apply. By default 5 for one binary exposure, and otherwise 10. Give a whole number from 1 to 100,000.}
\item{cap}{Stop at this total, target met or not. Give a whole number from 2 to 10,000,000,000.}
\item{cases_available}{The most cases that the study can have, counting those it has. After that it goes on with controls. Give a whole number from 1 to 10,000,000,000.}
\item{batch_limit}{The most subjects in an adaptive batch, or the most controls for the new cases. Give a whole number from 1 to 10,000,000,000. Only when \code{batch} is adaptive, or \code{new_cases} is given.}
\item{least_controls}{The fewest controls to add for the new cases together. Give a whole number from 0 to 100,000. Only when \code{new_cases} is given.}
\item{case_label}{What marks a case, if status has other codes, such as 1 and 2. Give a name. Only when \code{data} is given.}
\item{exposed_label}{What marks an exposed subject, if not 1, yes, true or exposed. All others mean unexposed. Give one or more names. Only when \code{data} is given.}
\item{prior}{A normal prior for one binary exposure. It adds posterior estimates, and affects stopping only through \code{stop_on}. Give 5 numbers: mean of the controls' log odds of exposure, mean of the log odds ratio, standard deviation of the first, standard deviation of the second, their correlation.}
\item{effect_prior}{The mean and standard deviation of a normal prior on the log odds ratio per unit of exposure. With several columns, give one pair for all or a pair for each. Give one or more numbers, each a number from -1000000 to 1000000. Only when \code{data} is given and \code{prior} is left out.}
\item{stop_on}{Whose variance must meet the target. A posterior needs a prior. Give \code{"mle"}, \code{"laplace"} or \code{"posterior"}.}
\item{missing}{Values in the data that mean unknown, such as 9. For one column alone, write age=999. Give one or more names. Only when \code{data} is given.}
\item{...}{Nothing. It makes R take each argument by its whole name.}
\item{what_if}{\code{TRUE} to add what happens if each assumption is wrong.}
}
\details{
Give several values of a number to compare scenarios. \code{\link{calculate}} tells how vectors, lists,
tables and data frames are read, and how to name the unknown.
}
\value{A data frame with a row for each scenario. See \link{ss_result} for how to print, plot and report it.}
\references{
Ghosh M, Mukherjee B (2006). Data-adaptive sequential design for case-control studies. Statistica Sinica 16, 697-719.

Chen K (2000). Optimal sequential designs of case-control studies. Annals of Statistics 28, 1452-1471.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# From the table so far
ss_sequential_next(table = c(3, 17, 14, 6), standard_error = 0.5)

# The next ten, from the study's file
ss_sequential_next(
  data = "example:interim-recruited.csv", half_width = 0.693, batch = 10
)

# Adjusting for a covariate
ss_sequential_next(
  data = "example:interim-adjusted.csv", exposure_column = c("exposure", "covariate"),
  weights = c(1, 0), standard_error = 0.5
)

# The controls for two new cases
ss_sequential_next(table = c(40, 3, 5, 12), cost = 0.005, new_cases = 2)
\dontshow{\})}
}
