% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_odds_ratio_precision}
\alias{ss_odds_ratio_precision}
\title{Confidence interval}
\description{
With the rates taken as known, how many subjects make the confidence interval short enough?

The frequentist comparators of odds-ratio, for Woolf's interval. The limit is 100,000,000 subjects in a group.
}
\usage{
ss_odds_ratio_precision(
  ..., exposure = NULL, odds_ratio = NULL, length = NULL, limit_ratio = NULL,
  threshold = NULL, level = 0.95, probability = NULL, ratio = 1, cases = NULL,
  controls = NULL, solve = NULL, case_cost = 1, control_cost = 1, dropout = NULL,
  what_if = FALSE
)
}
\arguments{
\item{exposure}{The share of controls who are exposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{odds_ratio}{The true odds ratio, taken as known. Give a number from 0.000001 to 1000000. Required.}
\item{length}{The wanted full length of the interval: its upper end less its lower end. Give a number above 0. Required when (\code{cases} is left out, or \code{solve} is controls, or \code{probability} is given) and \code{limit_ratio} is left out and \code{threshold} is left out.}
\item{limit_ratio}{In place of \code{length}: the most that the upper limit may be, as a multiple of the lower. Give a number above 1 and at most 1e12.}
\item{threshold}{In place of \code{length}: an odds ratio that the interval must clear, on the side of \code{odds_ratio}. Give a number from 0.000001 to 1000000.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{probability}{The wanted chance that the interval meets its goal; for a length, after Satten and Kupper. Without it, the expected table must meet the goal, after O'Neill. Give a fraction from 0.01 to 0.9999, or a percentage with its \% sign.}
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 100,000,000. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 100,000,000. Only when \code{cases} is given and \code{solve} is not controls.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12.}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{...}{Nothing. It makes R take each argument by its whole name.}
\item{what_if}{\code{TRUE} to add what happens if each assumption is wrong.}
}
\details{
Give several values of a number to compare scenarios. \code{\link{calculate}} tells how vectors, lists,
tables and data frames are read, and how to name the unknown.
}
\value{A data frame with a row for each scenario. See \link{ss_result} for how to print, plot and report it.}
\references{
O'Neill RT (1984). Sample sizes for estimation of the odds ratio in unmatched case-control studies. American Journal of Epidemiology 120, 145-153.

Satten GA, Kupper LL (1990). Sample size requirements for interval estimation of the odds ratio. American Journal of Epidemiology 131, 177-184.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A length of 3 on the expected table
ss_odds_ratio_precision(exposure = 0.25, odds_ratio = 4, length = 3)

# A 90\% chance of that length
ss_odds_ratio_precision(exposure = 0.25, odds_ratio = 4, length = 3, probability = 0.9)

# An 80\% chance that the lower limit clears 1.2
ss_odds_ratio_precision(
  exposure = 0.3, odds_ratio = 2, threshold = 1.2, probability = 0.8
)
\dontshow{\})}
}
