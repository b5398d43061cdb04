% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_matched}
\alias{ss_matched}
\title{Matched sets}
\description{
How many matched sets are needed to detect the effect of an exposure, in levels or measured?

A set is one case and its matched controls. The test is the score test of conditional logistic regression, which for pairs and a binary exposure is McNemar's. The sizes differ from the tables of Sinha and Mukherjee, which simulation does not bear out. The limits are 30 levels and 100 controls in a set.
}
\usage{
ss_matched(
  ..., exposure = NULL, odds_ratio = NULL, correlation = 0, test = "score",
  scores = NULL, slope = NULL, formula = "corrected", exposure_law = "categorical",
  exposure_sd = NULL, r_squared = NULL, case_exposure = NULL, risk_ratio = NULL,
  baseline_risk = NULL, overall_risk = NULL, allele_frequency = NULL,
  inheritance = "additive", effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, case_mean = NULL, control_mean = NULL, discordant = NULL,
  power = 0.8, alpha = 0.05, sides = 2, tests = NULL, odds_ratio_interval = NULL,
  chance = "overall", ratio = 1, sets = NULL, solve = NULL, case_cost = 1,
  control_cost = 1, dropout = NULL, ratio_mix = NULL, control_dropout = NULL,
  size_by = "formula", check = "auto", simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{exposure}{The share of controls at each level but the reference, which has the rest. One value for a binary exposure. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{discordant} is left out. Only when \code{allele_frequency} is left out. Required. Only when \code{exposure_law} is not normal.}
\item{odds_ratio}{The odds ratio of each of those levels against the reference. With \code{solve} effect, only their pattern counts. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect, or \code{solve} is effect and \code{exposure} has several values. Required when the effect is neither sought nor given by \code{slope}, \code{case_exposure}, \code{risk_ratio}, \code{effectiveness}, \code{case_mean}, \code{discordant} or \code{odds_ratio_interval}.}
\item{correlation}{The correlation between the exposures of a case and of its control, which matching brings about. It lowers the power. Give a number from 0 to 0.99. Only when \code{discordant} is left out. Only when \code{exposure_law} is not normal. Only when \code{formula} is corrected, exact or dupont.}
\item{test}{What the analysis will look for. Give \code{"score"} or \code{"trend"}.}
\item{scores}{The dose of each level for the trend, the reference level first. Left out, they are 0, 1, 2 and so on. Give one or more numbers, each a number from -1000000000 to 1000000000. Only when \code{discordant} is left out. Only when \code{allele_frequency} is left out. Only when \code{exposure_law} is not normal. Only when \code{test} is trend, or \code{slope} is given.}
\item{slope}{In place of \code{odds_ratio}: the natural logarithm of the odds ratio for one unit of score. Give a number from -1000 to 1000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{formula}{How the power is found. All but corrected and exact are for comparison. Give \code{"corrected"}, \code{"exact"}, \code{"satterthwaite"}, \code{"normal"}, \code{"schlesselman"}, \code{"dupont"} or \code{"lachin"}.}
\item{exposure_law}{How the exposure is distributed. Give \code{"categorical"} or \code{"normal"}. Only when \code{discordant} is left out.}
\item{exposure_sd}{In the exposure's own units. With it, odds ratios are per unit and not per standard deviation. Give a number from 0.000001 to 1000000. Required when \code{case_mean} is given. Only when \code{exposure_law} is normal.}
\item{r_squared}{The share of the exposure's variance that the covariates explain. Give a fraction from 0 to 0.99, or a percentage with its \% sign. Only when \code{exposure_law} is normal.}
\item{case_exposure}{In place of \code{odds_ratio}: the share of cases at each level but the reference. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{exposure} is given. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk at each level over that at the reference. It needs a risk. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect. Only when \code{exposure_law} is not normal.}
\item{baseline_risk}{The chance of the outcome among the unexposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given. Required when \code{risk_ratio} is given and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{risk_ratio} is given.}
\item{allele_frequency}{For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds ratio is one number. Give a fraction from 0.0001 to 0.9999, or a percentage with its \% sign. Only when \code{discordant} is left out. Only when \code{exposure_law} is not normal.}
\item{inheritance}{How the copies of the allele act. Give \code{"additive"}, \code{"dominant"} or \code{"recessive"}. Only when \code{allele_frequency} is given.}
\item{effectiveness}{In place of \code{odds_ratio}, for a vaccine or another protection: 1 less the odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect. Only when the exposure is binary, with no scores.}
\item{null_odds_ratio}{The odds ratio to rule out: a margin of non-inferiority, or a bound to beat. It is for one unit of a score or a measurement. Give a number from 0.000001 to 1000000. Only when \code{null_effectiveness} is left out.}
\item{null_effectiveness}{In place of \code{null_odds_ratio}: the effectiveness to rule out, which is 1 less that odds ratio. Give a fraction from -999999 to 0.999999, or a percentage with its \% sign. Only when the exposure is binary, with no scores.}
\item{case_mean}{In place of \code{odds_ratio}: the mean exposure of the cases, before any adjustment. Give a number from -1e12 to 1e12. Only when \code{solve} is not effect and no interval is given for the effect. Only when \code{exposure_law} is normal.}
\item{control_mean}{The mean exposure of the controls. Only its difference from \code{case_mean} counts. Give a number from -1e12 to 1e12. Only when \code{case_mean} is given and \code{exposure_law} is normal. Required.}
\item{discordant}{In place of \code{exposure} and \code{odds_ratio}: the shares of all pairs in which only the case, and only the control, is exposed. Give 2 numbers: case alone exposed, control alone exposed. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2. Only when (the exposure has two levels, or \code{test} is trend) and \code{formula} is not satterthwaite.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{odds_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. With \code{scores} or several levels, it is for one unit of score. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{odds_ratio_interval} is given and a size is to be found.}
\item{ratio}{The controls in each set. optimal finds the smallest or cheapest study. Give a whole number from 1 to 100, or \code{"optimal"}. Only when \code{solve} is not controls. Only when \code{ratio_mix} is left out.}
\item{sets}{Give this to see the power of a study of that size. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Required when \code{solve} is given.}
\item{solve}{What to find, with \code{sets} fixed. Give \code{"controls"} or \code{"effect"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12.}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12.}
\item{dropout}{The share of the sets enrolled that will be lost whole. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{ratio_mix}{In place of \code{ratio}: the shares of sets with 1, 2, 3 and so on controls. Give one or more numbers, each a fraction from 0 to 1, or a percentage with its \% sign. Only when \code{discordant} is left out. Only when \code{formula} is corrected, exact or lachin.}
\item{control_dropout}{The chance that each control is lost from its set. The sizes given are those before this loss. Give a fraction from 0 to 0.99, or a percentage with its \% sign. Only when \code{discordant} is left out. Only when \code{formula} is corrected, exact or lachin.}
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
Sinha S, Mukherjee B (2006). A score test for determining sample size in matched case-control studies with categorical exposure. Biometrical Journal 48, 35-53.

Schlesselman JJ (1982). Case-Control Studies: Design, Conduct, Analysis. New York: Oxford University Press.

Dupont WD (1988). Power calculations for matched case-control studies. Biometrics 44, 1157-1168.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Two controls for each case, as in a nested study
ss_matched(exposure = 0.3, odds_ratio = 2, ratio = 2)

# Three genotypes, two controls for each case
ss_matched(exposure = c(0.4293, 0.0974), odds_ratio = c(2, 3), ratio = 2)

# A trend over the same levels
ss_matched(exposure = c(0.4293, 0.0974), test = "trend", slope = 0.3, ratio = 2)

# The real power of 60 sets
ss_matched(
  exposure = c(0.4293, 0.0974), odds_ratio = c(2, 3), ratio = 2, sets = 60,
  simulate = 20000
)

# What 200 pairs can detect
ss_matched(exposure = 0.3, sets = 200, solve = "effect")

# The cheapest number of controls
ss_matched(exposure = 0.15, odds_ratio = 1.8, ratio = "optimal", case_cost = 6)

# A measured exposure, where some controls will be lost
ss_matched(exposure_law = "normal", odds_ratio = 1.5, ratio = 3, control_dropout = 0.2)

# Pairs, from the shares that are discordant each way
ss_matched(discordant = c(0.2, 0.1))
\dontshow{\})}
}
