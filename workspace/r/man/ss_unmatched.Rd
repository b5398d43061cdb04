% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_unmatched}
\alias{ss_unmatched}
\title{Unmatched case-control}
\description{
How many cases and controls does an unmatched study need to detect an odds ratio?

For a chi-square or Fisher's test of one binary exposure. Give \code{cases} to find the power, or add \code{solve} effect to find the odds ratios that can be detected. For groups of exposed and unexposed subjects, use cohort.
}
\usage{
ss_unmatched(
  ..., exposure = NULL, odds_ratio = NULL, case_exposure = NULL, formula = "fleiss",
  risk_ratio = NULL, prevalence_in = "controls", baseline_risk = NULL,
  overall_risk = NULL, r_squared = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, sensitivity = 1, specificity = 1, case_sensitivity = NULL,
  case_specificity = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  odds_ratio_interval = NULL, chance = "overall", ratio = 1, cases = NULL,
  controls = NULL, total = NULL, solve = NULL, case_cost = 1, control_cost = 1,
  dropout = NULL, size_by = "formula", check = "auto", simulate = NULL, seed = 1,
  what_if = FALSE
)
}
\arguments{
\item{exposure}{The share of controls who are exposed, unless \code{prevalence_in} names others. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{odds_ratio}{The odds ratio to detect; below 1 if exposure protects. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{case_exposure}, \code{risk_ratio}, \code{effectiveness} or \code{odds_ratio_interval}.}
\item{case_exposure}{In place of \code{odds_ratio}: the share of cases who are exposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{prevalence_in} is controls. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{formula}{The test, and how its power is computed. Give \code{"fleiss"}, \code{"kelsey"}, \code{"fleiss-corrected"} or \code{"fisher"}.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk of the exposed over that of the unexposed. It needs a risk. Give a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{prevalence_in}{Whom the shares and their associations describe. The size can differ fourfold between readings. Give \code{"controls"}, \code{"sample"} or \code{"population"}.}
\item{baseline_risk}{The chance of the outcome among the unexposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given, or \code{prevalence_in} is population. Required when (\code{risk_ratio} is given, or \code{prevalence_in} is population) and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given, or \code{prevalence_in} is population.}
\item{r_squared}{The share of the true exposure's variance that the covariates explain, among all the study's subjects together. A quick allowance; for a full one, use adjusted. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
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
Fleiss JL, Levin B, Paik MC (2003). Statistical Methods for Rates and Proportions, 3rd edition. Wiley.

Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). Methods in Observational Epidemiology, 2nd edition. Oxford University Press.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# An odds ratio of 2, with 40\% of controls exposed
ss_unmatched(exposure = 0.4, odds_ratio = 2)

# The power of 100 cases with 3 controls each
ss_unmatched(exposure = 0.2, odds_ratio = 2, cases = 100, ratio = 3)

# What 200 cases and 400 controls can detect
ss_unmatched(exposure = 0.2, cases = 200, controls = 400, solve = "effect")

# A test-negative study, to show that a vaccine is over 30\% effective
ss_unmatched(exposure = 0.6, effectiveness = 0.7, null_effectiveness = 0.3, ratio = 3)
\dontshow{\})}
}
