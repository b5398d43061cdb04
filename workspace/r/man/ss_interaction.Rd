% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_interaction}
\alias{ss_interaction}
\title{Interaction of two factors}
\description{
How many subjects does it take to detect an interaction between an exposure and a gene, or any two factors?

For a logistic regression on an exposure, a gene (or any second factor) and their product. The interaction is multiplicative, or additive with \code{scale}. Give a size to find its power, or add \code{solve} effect to find the odds ratios that can be detected.
}
\usage{
ss_interaction(
  ..., exposure = NULL, gene = NULL, prevalence_in = "controls", odds_ratio = NULL,
  joint_or = NULL, exposure_or = 1, gene_or = 1, association_or = 1,
  baseline_risk = NULL, overall_risk = NULL, scale = "multiplicative",
  term = "interaction", test = "wald", design = "case-control", allele_frequency = NULL,
  inheritance = "additive", exposure_law = "binary", exposure_sd = NULL,
  sensitivity = 1, specificity = 1, case_sensitivity = NULL, case_specificity = NULL,
  gene_sensitivity = 1, gene_specificity = 1, power = 0.8, alpha = 0.05, sides = 2,
  tests = NULL, odds_ratio_interval = NULL, chance = "overall", ratio = 1, cases = NULL,
  controls = NULL, total = NULL, sets = NULL, solve = NULL, case_cost = 1,
  control_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
)
}
\arguments{
\item{exposure}{The share who have the first factor, among those whom \code{prevalence_in} names. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{exposure_law} is not normal. Required.}
\item{gene}{The share who have the second factor, which may be a genotype or any other binary factor. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{allele_frequency} is left out. Required.}
\item{prevalence_in}{Whom the shares and their associations describe. The size can differ fourfold between readings. Give \code{"controls"}, \code{"sample"} or \code{"population"}. Only when \code{design} is not cohort.}
\item{odds_ratio}{The odds ratio of having both factors, divided by the product of \code{exposure_or} and \code{gene_or}. Give a number from 0.000001 to 1000000. Only when \code{joint_or} is left out. Required when \code{solve} is not effect and no interval is given for the effect, or \code{term} is exposure or gene.}
\item{joint_or}{In place of \code{odds_ratio}: the odds ratio of having both factors against having neither. Give a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect and both factors are binary.}
\item{exposure_or}{The odds ratio of the exposure among those without the gene, in the units of \code{odds_ratio}. Give a number from 0.000001 to 1000000.}
\item{gene_or}{The odds ratio of the gene among the unexposed, or at the mean exposure; per copy of an additive allele. Give a number from 0.000001 to 1000000.}
\item{association_or}{How strongly exposure and gene go together; 1 if they are independent. Give a number from 0.000001 to 1000000.}
\item{baseline_risk}{The chance of the outcome for those with neither factor. With \code{prevalence_in} sample it takes the place of \code{ratio}, and plans a cohort or cross-sectional study. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio. Required when the design or the effect needs a risk and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio.}
\item{scale}{What counts as no interaction. Give \code{"multiplicative"} or \code{"additive"}.}
\item{term}{The interaction stays in the model in each case. Give \code{"interaction"}, \code{"exposure"} or \code{"gene"}.}
\item{test}{The test that the analysis will use. Give \code{"wald"}, \code{"likelihood-ratio"} or \code{"null-variance"}.}
\item{design}{Who enters the study. Give \code{"case-control"}, \code{"cohort"}, \code{"case-only"} or \code{"matched"}.}
\item{allele_frequency}{For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds ratio is one number. Give a fraction from 0.0001 to 0.9999, or a percentage with its \% sign.}
\item{inheritance}{How the copies of the allele act. Give \code{"additive"}, \code{"dominant"} or \code{"recessive"}. Only when \code{allele_frequency} is given.}
\item{exposure_law}{How the exposure is distributed. Give \code{"binary"} or \code{"normal"}.}
\item{exposure_sd}{In the exposure's own units. With it, odds ratios are per unit and not per standard deviation. Give a number from 0.000001 to 1000000. Only when \code{exposure_law} is normal.}
\item{sensitivity}{The chance that an exposed subject is recorded as exposed. All other inputs are true values. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{specificity}{The chance that an unexposed subject is recorded as unexposed. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{case_sensitivity}{The sensitivity among cases, if it differs, as through better recall. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{case_specificity}{The specificity among cases, if it differs. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the exposure is binary.}
\item{gene_sensitivity}{The chance that one who has the gene is recorded so. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the gene is binary.}
\item{gene_specificity}{The chance that one without the gene is recorded so. Give a fraction from 0.01 to 1, or a percentage with its \% sign. Only when the gene is binary.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000.}
\item{odds_ratio_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. With \code{scores} or several levels, it is for one unit of score. Give 2 numbers: lower limit, upper limit.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{odds_ratio_interval} is given and a size is to be found.}
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when the study has controls (not so if \code{design} is case-only). Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when \code{total} is left out. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Only when the study has controls (not so if \code{design} is case-only). Only when \code{cases} is given and \code{solve} is not controls.}
\item{total}{In place of \code{cases}: the size of a cohort, or a total for \code{ratio} to divide. Give a whole number from 2 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Required when \code{solve} is effect and \code{design} cohort, or \code{prevalence_in} sample with a risk. Only when the study has controls (not so if \code{design} is case-only).}
\item{sets}{Give this to see the power of a study of that size. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when \code{design} is matched. Required when \code{solve} is given.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"} or \code{"effect"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when the study has controls (not so if \code{design} is case-only).}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when the study has controls (not so if \code{design} is case-only).}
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
Demidenko E (2008). Sample size and optimal design for logistic regression with binary interaction. Statistics in Medicine 27, 36-46.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# An interaction of 2 in a case-control study
ss_interaction(exposure = 0.4, gene = 0.25, odds_ratio = 2)

# The cheapest design when a case costs five controls
ss_interaction(
  exposure = 0.4, gene = 0.25, odds_ratio = 2, ratio = "optimal", case_cost = 5
)

# The paper's asthma example, checked by simulation
ss_interaction(
  exposure = 0.4, gene = 0.25, odds_ratio = 10, prevalence_in = "sample",
  baseline_risk = 0.5, simulate = 10000
)

# What 500 cases and 500 controls can detect
ss_interaction(
  exposure = 0.4, gene = 0.25, cases = 500, controls = 500, solve = "effect"
)

# Two effects that more than add
ss_interaction(
  exposure = 0.3, gene = 0.4, exposure_or = 1.5, gene_or = 2, joint_or = 4.5,
  scale = "additive"
)

# An allele and a measured exposure, among cases alone
ss_interaction(
  allele_frequency = 0.3, exposure_law = "normal", odds_ratio = 1.4,
  design = "case-only"
)

# An interaction of 2 in matched pairs
ss_interaction(exposure = 0.4, gene = 0.25, odds_ratio = 2, design = "matched")
\dontshow{\})}
}
