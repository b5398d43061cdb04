% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_sequential}
\alias{ss_sequential}
\title{Sequential plan}
\description{
How large will a study be that picks a case or a control at each step and stops when precise enough?

The study steers itself to the best share of cases and needs no guess of the odds ratio. The values given here only predict its size, by formula and by simulation. To run the study, give sequential-next the same stopping options.
}
\usage{
ss_sequential(
  ..., exposure_law = "binary", exposure = NULL, exposure_sd = 1, odds_ratio = NULL,
  standard_error = NULL, half_width = NULL, cost = NULL, level = 0.95, batch = NULL,
  start = NULL, cap = NULL, cases_available = NULL, batch_limit = NULL, prior = NULL,
  effect_prior = NULL, stop_on = "mle", runs = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{exposure_law}{How exposure is distributed. Give \code{"binary"}, \code{"normal"}, \code{"exponential"} or \code{"poisson"}.}
\item{exposure}{The share of controls who are exposed. For the other laws it is their mean exposure: by default 0 if normal, and otherwise 1. Give a number, or a percentage with its \% sign. Required when \code{exposure_law} is binary.}
\item{exposure_sd}{That of the exposure within each arm. Give a number from 0.000001 to 1000000. Only when \code{exposure_law} is normal.}
\item{odds_ratio}{The true odds ratio in the simulation: exposed to unexposed, or per unit of a measured exposure. Give a number from 0.000001 to 1000000. Required.}
\item{standard_error}{Stop once the standard error of the log odds ratio is this small. Give a number from 1e-9 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{half_width}{Stop once the interval for the log odds ratio reaches no further than this on each side. With 0.405, or log 1.5, the odds ratio is known within a factor of 1.5. Give a number from 1e-9 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{cost}{Not money: the fall in the variance of the log odds ratio that would just pay for one more subject. Stop once the variance is at most this times the number of subjects. Give a number from 1e-30 to 1000000. Give one of \code{standard_error}, \code{half_width} or \code{cost}.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{batch}{Recruit this many between looks at the data, in place of one. adaptive takes as many of one arm as reach the best share of cases. Give a whole number from 1 to 100,000, or \code{"adaptive"}.}
\item{start}{The cases, and the controls, to recruit before the rules apply. By default 5 for one binary exposure, and otherwise 10. Give a whole number from 1 to 100,000.}
\item{cap}{Stop at this total, target met or not. By default 10 times the large-sample size, and at least 1,000. Give a whole number from 2 to 10,000,000,000.}
\item{cases_available}{The most cases that the study can have, counting those it has. After that it goes on with controls. Give a whole number from 1 to 10,000,000,000.}
\item{batch_limit}{The most in an adaptive batch. Give a whole number from 1 to 10,000,000,000. Only when \code{batch} is adaptive.}
\item{prior}{A normal prior for one binary exposure. It adds posterior estimates, and affects stopping only through \code{stop_on}. Give 5 numbers: mean of the controls' log odds of exposure, mean of the log odds ratio, standard deviation of the first, standard deviation of the second, their correlation. Only when \code{exposure_law} is binary.}
\item{effect_prior}{The mean and standard deviation of a normal prior on the log odds ratio per unit of exposure. Give one or more numbers, each a number from -1000000 to 1000000. Only when \code{exposure_law} is normal, exponential or poisson.}
\item{stop_on}{Whose variance must meet the target. A posterior needs a prior. Give \code{"mle"}, \code{"laplace"} or \code{"posterior"}.}
\item{runs}{By default 40,000 for a binary exposure and 1,000 for the others, or fewer if each is very large. Give a whole number from 10 to 400,000.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999.}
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
# Stop at a standard error of 0.4
ss_sequential(exposure = 0.2, odds_ratio = 3, standard_error = 0.4)

# Know the odds ratio within a factor of 2, in batches of 20
ss_sequential(exposure = 0.1, odds_ratio = 4, half_width = 0.693, batch = 20, cap = 300)

# A measured exposure
ss_sequential(exposure_law = "normal", odds_ratio = 2, cost = 0.002)
\dontshow{\})}
}
