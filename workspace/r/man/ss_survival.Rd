% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_survival}
\alias{ss_survival}
\title{Time to an event}
\description{
How many subjects and events does a log-rank test need to detect a hazard ratio?

The hazards are constant. Subjects enter evenly during the accrual, and are followed until the study ends. Give every time in one unit.
}
\usage{
ss_survival(
  ..., median = NULL, baseline_risk = NULL, overall_risk = NULL, hazard_ratio = NULL,
  effectiveness = NULL, accrual = 0, follow_up = 1, time_unit = NULL,
  formula = "corrected", power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  hazard_ratio_interval = NULL, chance = "overall", ratio = 1, exposed = NULL,
  unexposed = NULL, solve = NULL, exposed_cost = 1, unexposed_cost = 1, dropout = NULL,
  size_by = "formula", check = "auto", simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{median}{The time by which half of the unexposed have had the event. Give a number from 0.000001 to 1000000000. Give one of \code{median}, \code{baseline_risk} or \code{overall_risk}.}
\item{baseline_risk}{In place of \code{median}: the chance that an unexposed subject has the event within \code{follow_up} of entering. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Give one of \code{median}, \code{baseline_risk} or \code{overall_risk}.}
\item{overall_risk}{In place of \code{baseline_risk}: the same chance, averaged over the subjects of both groups. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Give one of \code{median}, \code{baseline_risk} or \code{overall_risk}.}
\item{hazard_ratio}{The hazard of the exposed over that of the unexposed; below 1 if exposure protects. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{effectiveness} or \code{hazard_ratio_interval}.}
\item{effectiveness}{In place of the ratio, for a vaccine or another protection: 1 less that ratio. Give a fraction of at least 0 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{accrual}{The time over which subjects enter the study, at an even pace. Give a number from 0 to 1000000000.}
\item{follow_up}{The time from the last subject's entry to the study's end. It must be given beside \code{median} or \code{accrual}. Give a number from 0 to 1000000000.}
\item{time_unit}{The unit of every time and rate that is given. It only names them in the result. Give \code{"years"}, \code{"months"}, \code{"weeks"} or \code{"days"}.}
\item{formula}{How the power is computed. Give \code{"corrected"} or \code{"schoenfeld"}.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{hazard_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{hazard_ratio_interval} is given and a size is to be found.}
\item{ratio}{Unexposed subjects are this many times the exposed subjects, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when \code{unexposed} is left out and \code{solve} is not unexposed.}
\item{exposed}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Required when \code{solve} is given.}
\item{unexposed}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when \code{exposed} is given and \code{solve} is not unexposed.}
\item{solve}{What to find, with \code{exposed} fixed. Give \code{"unexposed"} or \code{"effect"}.}
\item{exposed_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12.}
\item{unexposed_cost}{In the unit of \code{exposed_cost}. Give a number from 0.000001 to 1e12.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{size_by}{Which power must reach \code{power}. Give \code{"formula"} or \code{"real"}. Only when a size is to be found.}
\item{check}{Whether to compute the test's real power and real level. Give \code{"auto"}, \code{"on"} or \code{"off"}, or \code{TRUE} or \code{FALSE}.}
\item{simulate}{Checks the formula: draws this many studies of the planned size and applies the test to each. Give a whole number from 100 to 100,000,000.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999. Only when something is checked or simulated.}
\item{...}{Nothing. It makes R take each argument by its whole name.}
\item{what_if}{\code{TRUE} to add what happens if each assumption is wrong.}
}
\details{
Give several values of a number to compare scenarios. \code{\link{calculate}} tells how vectors, lists,
tables and data frames are read, and how to name the unknown.
}
\value{A data frame with a row for each scenario. See \link{ss_result} for how to print, plot and report it.}
\references{
Schoenfeld DA (1983). Sample-size formula for the proportional-hazards regression model. Biometrics 39, 499-503, as in the R package CohortMethod.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A median of 12 months, with 24 of accrual and 12 more of follow-up
ss_survival(
  median = 12, hazard_ratio = 0.7, accrual = 24, follow_up = 12, time_unit = "months"
)

# Half of all subjects have the event
ss_survival(overall_risk = 0.5, hazard_ratio = 1.5)

# The power of 40 exposed and 160 unexposed
ss_survival(baseline_risk = 0.3, hazard_ratio = 0.33, exposed = 40, ratio = 4)
\dontshow{\})}
}
