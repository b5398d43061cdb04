% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_cohort}
\alias{ss_cohort}
\title{Two risks}
\description{
How many exposed and unexposed subjects are needed to detect a difference between their risks?

For a cohort or a trial in which the two groups have fixed sizes, and everyone is followed for the same time. It also plans for non-inferiority, and for clusters that are wholly exposed or unexposed.
}
\usage{
ss_cohort(
  ..., baseline_risk = NULL, risk_ratio = NULL, exposed_risk = NULL,
  risk_difference = NULL, effectiveness = NULL, formula = "fleiss",
  null_risk_ratio = NULL, null_risk_difference = NULL, icc = NULL, size_cv = NULL,
  design_effect = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  risk_ratio_interval = NULL, chance = "overall", ratio = 1, exposed = NULL,
  unexposed = NULL, clusters = NULL, per_cluster = NULL, solve = NULL, exposed_cost = 1,
  unexposed_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{baseline_risk}{The chance of the outcome among the unexposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{risk_ratio}{The risk of the exposed over that of the unexposed; below 1 if exposure protects. Give a number from 0.000001 to 1000000. Required when the effect is neither sought nor given by \code{exposed_risk}, \code{risk_difference}, \code{effectiveness} or \code{risk_ratio_interval}.}
\item{exposed_risk}{In place of \code{risk_ratio}: the chance of the outcome among the exposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{risk_difference}{In place of \code{risk_ratio}: the risk of the exposed less that of the unexposed. Give a fraction above -1 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{effectiveness}{In place of the ratio, for a vaccine or another protection: 1 less that ratio. Give a fraction of at least 0 and below 1, or a percentage with its \% sign. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{formula}{The test, and how its power is computed. Give \code{"fleiss"}, \code{"kelsey"}, \code{"fleiss-corrected"} or \code{"fisher"}. Only when \code{icc} is left out.}
\item{null_risk_ratio}{For non-inferiority, or a bound to beat: the risk ratio under the null hypothesis. Such a test usually has \code{sides} 1 \code{alpha} 0.025. Give a number from 0.000001 to 1000000. Only when \code{icc} is left out.}
\item{null_risk_difference}{In place of \code{null_risk_ratio}: the risk of the exposed less that of the unexposed, under the null hypothesis. Give a fraction above -1 and below 1, or a percentage with its \% sign. Only when \code{icc} is left out.}
\item{icc}{For a study in clusters: the correlation between the outcomes of two subjects in one cluster. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{size_cv}{For unequal clusters: the standard deviation of their sizes over the mean. Give a number from 0 to 5. Only when \code{icc} is given.}
\item{design_effect}{In place of \code{icc}: the factor by which the way of sampling multiplies the variance. The answer cannot then be checked. Give a number from 1 to 1000.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{risk_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{risk_ratio_interval} is given and a size is to be found.}
\item{ratio}{Unexposed subjects are this many times the exposed subjects, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when \code{unexposed} is left out and \code{solve} is not unexposed.}
\item{exposed}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when there are no clusters (there are if \code{icc} is given). Required when \code{solve} is given.}
\item{unexposed}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when there are no clusters (there are if \code{icc} is given). Only when \code{exposed} is given and \code{solve} is not unexposed.}
\item{clusters}{The number of villages, schools or other clusters in all. Leave it out to have it found. Give a whole number from 2 to 100,000,000. Only when \code{icc} is given. Required when \code{solve} is effect.}
\item{per_cluster}{The subjects analysed in each cluster, or their mean if sizes differ. Leave it out to have it found. Give a whole number from 1 to 10,000,000. Only when \code{icc} is given. Required when \code{clusters} is left out, or \code{solve} is effect.}
\item{solve}{What to find, with \code{exposed} fixed. Give \code{"unexposed"} or \code{"effect"}.}
\item{exposed_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12. Only when there are no clusters (there are if \code{icc} is given).}
\item{unexposed_cost}{In the unit of \code{exposed_cost}. Give a number from 0.000001 to 1e12. Only when there are no clusters (there are if \code{icc} is given).}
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

Farrington and Manning (1990), as in the R package gsDesign.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A risk of 10\% that doubles
ss_cohort(baseline_risk = 0.1, risk_ratio = 2)

# Non-inferiority: to rule out a risk 1.5 times as high
ss_cohort(
  baseline_risk = 0.2, risk_ratio = 1, null_risk_ratio = 1.5, sides = 1, alpha = 0.025
)

# Villages of 100, each wholly exposed or not
ss_cohort(baseline_risk = 0.5, exposed_risk = 0.6, icc = 0.02, per_cluster = 100)
\dontshow{\})}
}
