% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_rates}
\alias{ss_rates}
\title{Two incidence rates}
\description{
How many subjects, or how much person-time, are needed to detect a rate ratio?

For the score test of two Poisson counts. Events must be rare, or recur independently in a subject. For the time to a first event that is common, use survival.
}
\usage{
ss_rates(
  ..., baseline_rate = NULL, rate_ratio = NULL, exposed_rate = NULL,
  effectiveness = NULL, follow_up = 1, time_unit = NULL, null_rate_ratio = 1,
  power = 0.8, alpha = 0.05, sides = 2, tests = NULL, rate_ratio_interval = NULL,
  chance = "overall", ratio = 1, exposed = NULL, unexposed = NULL, solve = NULL,
  exposed_cost = 1, unexposed_cost = 1, dropout = NULL, size_by = "formula",
  check = "auto", simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{baseline_rate}{Events for each unexposed subject in a unit of time: 0.01 is 10 in 1,000 person-years. Give a number from 1e-12 to 1000000000. Required.}
\item{rate_ratio}{The rate of the exposed over that of the unexposed; below 1 if exposure protects. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{exposed_rate}, \code{effectiveness} or \code{rate_ratio_interval}.}
\item{exposed_rate}{In place of \code{rate_ratio}: events for each exposed subject in a unit of time. Give a number from 1e-12 to 1000000000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{effectiveness}{In place of the ratio, for a vaccine or another protection: 1 less that ratio. Give a fraction of at least 0 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{follow_up}{The time for which each subject is watched. At 1, the sizes are person-time. Give a number from 0.000001 to 1000000000.}
\item{time_unit}{The unit of every time and rate that is given. It only names them in the result. Give \code{"years"}, \code{"months"}, \code{"weeks"} or \code{"days"}.}
\item{null_rate_ratio}{For non-inferiority, or a bound to beat: the rate ratio under the null hypothesis. Give a number from 0.000001 to 1000000.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{rate_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{rate_ratio_interval} is given and a size is to be found.}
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
Gu K, Ng HKT, Tang ML, Schucany WR (2008). Testing the ratio of two Poisson rates. Biometrical Journal 50, 283-298, as in the Python package statsmodels.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A rate of 10 in 1,000 person-years, raised by half
ss_rates(baseline_rate = 0.01, rate_ratio = 1.5)

# The power of 250 exposed and 1,000 unexposed, over five years
ss_rates(
  baseline_rate = 0.004, exposed_rate = 0.012, follow_up = 5, time_unit = "years",
  exposed = 250, ratio = 4
)

# A vaccine that is 60\% effective, to be shown above 30\%
ss_rates(
  baseline_rate = 0.015, effectiveness = 0.6, null_rate_ratio = 0.7, sides = 1,
  alpha = 0.025
)
\dontshow{\})}
}
