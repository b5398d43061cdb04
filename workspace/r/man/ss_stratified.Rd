% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_stratified}
\alias{ss_stratified}
\title{Stratified case-control}
\description{
How many cases and controls does a stratified or frequency-matched study need to detect an odds ratio?

For the Cochran-Mantel-Haenszel test of one binary exposure. The sizes are totals over all strata.
}
\usage{
ss_stratified(
  ..., exposure = NULL, odds_ratio = NULL, strata = NULL, control_strata = NULL,
  formula = "woolson", case_exposure = NULL, risk_ratio = NULL, baseline_risk = NULL,
  overall_risk = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, sensitivity = 1, specificity = 1, case_sensitivity = NULL,
  case_specificity = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  odds_ratio_interval = NULL, chance = "overall", ratio = 1, cases = NULL,
  controls = NULL, total = NULL, solve = NULL, case_cost = 1, control_cost = 1,
  dropout = NULL, size_by = "formula", check = "auto", simulate = NULL, seed = 1,
  what_if = FALSE
)
}
\arguments{
\item{exposure}{The share of controls who are exposed, in each stratum. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{odds_ratio}{The odds ratio to detect, the same in every stratum. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{case_exposure}, \code{risk_ratio}, \code{effectiveness} or \code{odds_ratio_interval}.}
\item{strata}{The strata's numbers of cases, in any proportion. Left out, they are equal. Give one or more numbers, each a number from 0.000001 to 1000000000, or a percentage with its \% sign.}
\item{control_strata}{The same for controls. Left out, they follow the cases, which is frequency matching. Give one or more numbers, each a number from 0.000001 to 1000000000, or a percentage with its \% sign.}
\item{formula}{The test, and how its power is computed. Give \code{"woolson"} or \code{"woolson-corrected"}.}
\item{case_exposure}{In place of \code{odds_ratio}: the share of cases who are exposed, over all strata. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk of the exposed over that of the unexposed. It needs a risk, and the risk of the unexposed is taken to be the same in every stratum. Give a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{baseline_risk}{The chance of the outcome among the unexposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given. Required when \code{risk_ratio} is given and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given.}
\item{effectiveness}{In place of \code{odds_ratio}, for a vaccine or another protection: 1 less the odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{null_odds_ratio}{The odds ratio to rule out: a margin of non-inferiority, or a bound to beat. It is for one unit of a score or a measurement. Give a number from 0.000001 to 1000000. Only when \code{null_effectiveness} is left out.}
\item{null_effectiveness}{In place of \code{null_odds_ratio}: the effectiveness to rule out, which is 1 less that odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign.}
\item{sensitivity}{The chance that an exposed subject is recorded as exposed. All other inputs are true values. Give a fraction from 0.01 to 1, or a percentage with its \% sign.}
\item{specificity}{The chance that an unexposed subject is recorded as unexposed. Give a fraction from 0.01 to 1, or a percentage with its \% sign.}
\item{case_sensitivity}{The sensitivity among cases, if it differs, as through better recall. Give a fraction from 0.01 to 1, or a percentage with its \% sign.}
\item{case_specificity}{The specificity among cases, if it differs. Give a fraction from 0.01 to 1, or a percentage with its \% sign.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{odds_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. With \code{scores} or several levels, it is for one unit of score. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{odds_ratio_interval} is given and a size is to be found.}
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when \code{total} is left out. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when \code{cases} is given and \code{solve} is not controls.}
\item{total}{In place of \code{cases}: a total for \code{ratio} to divide. Give a whole number from 2 to 1,000,000,000,000.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"} or \code{"effect"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12.}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12.}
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
Woolson and others (1986), as in Egeler's R package samplesizeCMH.

R Core Team. R 4.2.2: the test is its mantelhaen.test, against which it is checked.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Frequency matching on three age groups
ss_stratified(exposure = c(0.45, 0.3, 0.2), strata = c(20, 35, 45), odds_ratio = 2)

# The same cases, with younger controls
ss_stratified(
  exposure = c(0.45, 0.3, 0.2), strata = c(20, 35, 45), control_strata = c(50, 30, 20),
  odds_ratio = 2
)
\dontshow{\})}
}
