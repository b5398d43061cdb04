% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_trend}
\alias{ss_trend}
\title{Trend, or an allele}
\description{
How many subjects does it take to detect a trend over ordered levels of exposure, or the effect of an allele?

For Cochran and Armitage's test, with no confounder. For confounders, use adjusted.
}
\usage{
ss_trend(
  ..., exposure = NULL, odds_ratio = NULL, scores = NULL, slope = NULL,
  case_exposure = NULL, risk_ratio = NULL, allele_frequency = NULL,
  inheritance = "additive", design = "case-control", prevalence_in = "controls",
  baseline_risk = NULL, overall_risk = NULL, sensitivity = 1, specificity = 1,
  case_sensitivity = NULL, case_specificity = NULL, power = 0.8, alpha = 0.05,
  sides = 2, tests = NULL, odds_ratio_interval = NULL, chance = "overall", ratio = 1,
  cases = NULL, controls = NULL, total = NULL, solve = NULL, case_cost = 1,
  control_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{exposure}{The share at each level but the reference, among those whom \code{prevalence_in} names. One value for a binary exposure. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{allele_frequency} is left out. Required.}
\item{odds_ratio}{The odds ratio of each of those levels against the reference. With \code{solve} effect, only their pattern counts. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect, or \code{solve} is effect and \code{exposure} has several values. Required when the effect is neither sought nor given by \code{slope}, \code{case_exposure}, \code{risk_ratio} or \code{odds_ratio_interval}.}
\item{scores}{The dose of each level for the trend, the reference level first. Left out, they are 0, 1, 2 and so on. Give one or more numbers, each a number from -1000000000 to 1000000000. Only when \code{allele_frequency} is left out.}
\item{slope}{In place of \code{odds_ratio}: the natural logarithm of the odds ratio for one unit of score. Give a number from -1000 to 1000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{case_exposure}{In place of \code{odds_ratio}: the share of cases at each level but the reference. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{exposure} is given. Only when \code{solve} is not effect and no interval is given for the effect. Only when \code{prevalence_in} is controls.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk at each level over that at the reference. It needs a risk. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{allele_frequency}{For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds ratio is one number. Give a fraction from 0.0001 to 0.9999, or a percentage with its \% sign.}
\item{inheritance}{How the copies of the allele act. Give \code{"additive"}, \code{"dominant"} or \code{"recessive"}. Only when \code{allele_frequency} is given.}
\item{design}{Who enters the study. Give \code{"case-control"} or \code{"cohort"}.}
\item{prevalence_in}{Whom the shares and their associations describe. The size can differ fourfold between readings. Give \code{"controls"}, \code{"sample"} or \code{"population"}. Only when \code{design} is not cohort.}
\item{baseline_risk}{The chance of the outcome among the unexposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio. Required when the design or the effect needs a risk and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio.}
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
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when \code{total} is left out. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when \code{cases} is given and \code{solve} is not controls.}
\item{total}{In place of \code{cases}: the size of a cohort, or a total for \code{ratio} to divide. Give a whole number from 2 to 1,000,000,000,000. Required when \code{solve} is effect and \code{design} cohort, or \code{prevalence_in} sample with a risk.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"} or \code{"effect"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk).}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk).}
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
R Core Team. R 4.2.2: the test is its prop.trend.test, against which it is checked.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Light and heavy smokers against non-smokers
ss_trend(exposure = c(0.3, 0.2), odds_ratio = c(1.5, 2.25))

# One of 500,000 markers
ss_trend(allele_frequency = 0.3, odds_ratio = 1.3, tests = 500000)

# Quartiles of a dose in a cohort
ss_trend(
  design = "cohort", exposure = c(0.25, 0.25, 0.25), risk_ratio = c(1.2, 1.4, 1.6),
  overall_risk = 0.1
)
\dontshow{\})}
}
