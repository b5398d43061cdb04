% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_logistic}
\alias{ss_logistic}
\title{Cohort with one exposure}
\description{
How many subjects does a logistic regression on one exposure need to detect an odds ratio?

For the Wald test in a cohort or cross-sectional study, allowing for covariates only by \code{r_squared}. For a case-control study use unmatched, for confounders use adjusted, and for two groups of fixed size use cohort.
}
\usage{
ss_logistic(
  ..., exposure_law = "binary", exposure = NULL, exposure_sd = NULL,
  baseline_risk = NULL, overall_risk = NULL, odds_ratio = NULL, risk_ratio = NULL,
  r_squared = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, case_mean = NULL, control_mean = NULL, sensitivity = 1,
  specificity = 1, case_sensitivity = NULL, case_specificity = NULL, power = 0.8,
  alpha = 0.05, sides = 2, tests = NULL, odds_ratio_interval = NULL, chance = "overall",
  total = NULL, solve = NULL, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{exposure_law}{How the exposure is distributed. Give \code{"binary"} or \code{"normal"}.}
\item{exposure}{The share of all subjects who are exposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{exposure_law} is binary. Required.}
\item{exposure_sd}{In the exposure's own units. With it, odds ratios are per unit and not per standard deviation. Give a number from 0.000001 to 1000000. Only when \code{exposure_law} is normal. Required when \code{case_mean} is given.}
\item{baseline_risk}{The chance of the outcome among the unexposed, or at the mean of a normal exposure. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required when \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign.}
\item{odds_ratio}{The odds ratio to detect: exposed against unexposed, or per standard deviation of a normal exposure. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{risk_ratio}, \code{effectiveness}, \code{case_mean} or \code{odds_ratio_interval}.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk of the exposed over that of the unexposed. It needs a risk. Give a number from 0.000001 to 1000000. Only when \code{exposure_law} is binary. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{r_squared}{The share of the true exposure's variance that the covariates explain, among all the study's subjects together. A quick allowance; for a full one, use adjusted. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{effectiveness}{In place of \code{odds_ratio}, for a vaccine or another protection: 1 less the odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect. Only when the exposure is binary, with no scores.}
\item{null_odds_ratio}{The odds ratio to rule out: a margin of non-inferiority, or a bound to beat. It is for one unit of a score or a measurement. Give a number from 0.000001 to 1000000. Only when \code{null_effectiveness} is left out.}
\item{null_effectiveness}{In place of \code{null_odds_ratio}: the effectiveness to rule out, which is 1 less that odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign. Only when the exposure is binary, with no scores.}
\item{case_mean}{In place of \code{odds_ratio}: the mean exposure of the cases, before any adjustment. Give a number from -1e12 to 1e12. Only when \code{solve} is not effect and no interval is given for the effect. Only when \code{exposure_law} is normal.}
\item{control_mean}{The mean exposure of the controls. Only its difference from \code{case_mean} counts. Give a number from -1e12 to 1e12. Only when \code{case_mean} is given and \code{exposure_law} is normal. Required.}
\item{sensitivity}{The chance that an exposed subject is recorded as exposed. All other inputs are true values. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{specificity}{The chance that an unexposed subject is recorded as unexposed. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{case_sensitivity}{The sensitivity among cases, if it differs, as through better recall. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{case_specificity}{The specificity among cases, if it differs. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{odds_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. With \code{scores} or several levels, it is for one unit of score. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{odds_ratio_interval} is given and a size is to be found.}
\item{total}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 2 to 1,000,000,000,000. Required when \code{solve} is given.}
\item{solve}{What to find, with \code{total} fixed. Give \code{"effect"}.}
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
Demidenko E (2007). Sample size determination for logistic regression revisited. Statistics in Medicine 26, 3385-3397.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A quarter exposed, and a risk of 10\% in the rest
ss_logistic(exposure = 0.25, baseline_risk = 0.1, odds_ratio = 2)

# An odds ratio of 1.5 per standard deviation
ss_logistic(exposure_law = "normal", baseline_risk = 0.2, odds_ratio = 1.5)

# What 1,000 subjects can detect
ss_logistic(exposure = 0.25, baseline_risk = 0.1, total = 1000, solve = "effect")
\dontshow{\})}
}
