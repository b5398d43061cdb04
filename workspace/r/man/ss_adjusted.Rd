% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_adjusted}
\alias{ss_adjusted}
\title{Adjusted for confounders}
\description{
How many subjects does it take to detect an odds ratio that is adjusted for confounders?

For logistic regression in a case-control study, matched or not, or a cohort. The exposure is binary, ordered, normal or a gene. Describe the confounders, or take them from earlier data with \code{pilot}. Every odds ratio that you give is an adjusted one.
}
\usage{
ss_adjusted(
  ..., design = "case-control", exposure_law = "categorical", exposure = NULL,
  exposure_sd = NULL, odds_ratio = NULL, confounder = NULL, confounder_or = NULL,
  association_or = NULL, normal_confounder_or = NULL, correlation = NULL, pilot = NULL,
  case_column = "case", exposure_column = "exposure", adjust_for = NULL,
  categorical = NULL, count_column = NULL, case_label = NULL, exposed_label = NULL,
  prevalence_in = "controls", baseline_risk = NULL, overall_risk = NULL,
  test = "likelihood-ratio", coding = "trend", scores = NULL, slope = NULL,
  case_exposure = NULL, risk_ratio = NULL, allele_frequency = NULL,
  inheritance = "additive", effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, case_mean = NULL, control_mean = NULL, sensitivity = 1,
  specificity = 1, case_sensitivity = NULL, case_specificity = NULL, power = 0.8,
  alpha = 0.05, sides = 2, tests = NULL, odds_ratio_interval = NULL, chance = "overall",
  ratio = 1, cases = NULL, controls = NULL, total = NULL, sets = NULL, solve = NULL,
  case_cost = 1, control_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, missing = NULL, what_if = FALSE
)
}
\arguments{
\item{design}{Who enters the study. Give \code{"case-control"}, \code{"cohort"} or \code{"matched"}.}
\item{exposure_law}{How the exposure is distributed. Give \code{"categorical"} or \code{"normal"}. Only when \code{pilot} is left out.}
\item{exposure}{The share at each level but the reference, among those whom \code{prevalence_in} names. One value for a binary exposure. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{pilot} is left out and \code{exposure_law} is not normal. Only when \code{allele_frequency} is left out. Required.}
\item{exposure_sd}{In the exposure's own units. With it, odds ratios are per unit and not per standard deviation. Give a number from 0.000001 to 1000000. Only when \code{exposure_law} is normal. Required when \code{case_mean} is given.}
\item{odds_ratio}{The adjusted odds ratio of each level against the reference; or one, for a unit of a measured exposure or a copy of an allele. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{solve} is not effect and no interval is given for the effect, or \code{solve} is effect and \code{exposure} has several values. Required when the effect is neither sought nor given by \code{slope}, \code{case_exposure}, \code{risk_ratio}, \code{effectiveness}, \code{case_mean} or \code{odds_ratio_interval}.}
\item{confounder}{For each binary confounder, the share who have it, among those whom \code{prevalence_in} names. Give one or more numbers, each a fraction from 0.0001 to 0.9999, or a percentage with its \% sign. Only when \code{pilot} is left out.}
\item{confounder_or}{For each binary confounder, its adjusted odds ratio for the outcome. Give one or more numbers, each a number from 0.001 to 1000. Only when \code{confounder} is given. Required.}
\item{association_or}{For each binary confounder, the odds ratio of having it: exposed against unexposed, for one unit of score, or per standard deviation of a normal exposure. Left out, each is 1. Give one or more numbers, each a number from 0.001 to 1000. Only when \code{confounder} is given.}
\item{normal_confounder_or}{For each measured confounder, such as age, its adjusted odds ratio per standard deviation. Give one or more numbers, each a number from 0.02 to 50. Only when \code{pilot} is left out.}
\item{correlation}{For each normal confounder, its correlation with the exposure's score. Left out, each is 0. Give one or more numbers, each a number from -0.99 to 0.99. Only when \code{normal_confounder_or} is given.}
\item{pilot}{In place of describing the exposure and confounders: a file of earlier subjects, a row for each. Give a data frame, or the name of a CSV, text or Excel file with a header row, or a Stata, SPSS or SAS file.}
\item{case_column}{The column of case status: 1/0, yes/no, true/false or case/control. Give a name. Only when \code{pilot} is given.}
\item{exposure_column}{The column of the exposure: numbers, or yes and no. \code{odds_ratio} is for one unit of it. Give a name. Only when \code{pilot} is given.}
\item{adjust_for}{The columns of the confounders. Numbers enter linearly, and words as categories. Give one or more names. Only when \code{pilot} is given.}
\item{categorical}{The columns whose numbers only name levels, such as wards 1, 2 and 3. They enter as categories. Give one or more names. Only when \code{pilot} is given.}
\item{count_column}{For a file with a row for each group of like subjects: the column that says how many they are. Give a name. Only when \code{pilot} is given.}
\item{case_label}{What marks a case, if status has other codes, such as 1 and 2. Give a name. Only when \code{pilot} is given.}
\item{exposed_label}{What marks an exposed subject, if not 1, yes, true or exposed. All others mean unexposed. Give one or more names. Only when \code{pilot} is given.}
\item{prevalence_in}{Whom the shares and their associations describe. The size can differ fourfold between readings. Give \code{"controls"}, \code{"sample"} or \code{"population"}. Only when \code{pilot} is left out. Only when \code{design} is not cohort.}
\item{baseline_risk}{The chance of the outcome where the exposure and every confounder are 0; a normal one is then at its mean. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio. Required when the design or the effect needs a risk and \code{overall_risk} is left out.}
\item{overall_risk}{In place of \code{baseline_risk}: the chance of the outcome in the whole population. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when the study is a cohort, \code{prevalence_in} is not controls, or the effect is a risk ratio.}
\item{test}{The test that the analysis will use. Give \code{"likelihood-ratio"} or \code{"wald"}.}
\item{coding}{How the exposure enters the regression. Give \code{"trend"} or \code{"categorical"}. Only when \code{pilot} is left out and \code{exposure_law} is not normal.}
\item{scores}{The dose of each level for the trend, the reference level first. Left out, they are 0, 1, 2 and so on. Give one or more numbers, each a number from -1000000000 to 1000000000. Only when \code{pilot} is left out and \code{exposure_law} is not normal. Only when \code{allele_frequency} is left out.}
\item{slope}{In place of \code{odds_ratio}: the natural logarithm of the odds ratio for one unit of score. Give a number from -1000 to 1000. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{case_exposure}{In place of \code{odds_ratio}: the share of cases at each level but the reference. Give one or more numbers, each a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{exposure} is given. Only when \code{solve} is not effect and no interval is given for the effect. Only when \code{prevalence_in} is controls.}
\item{risk_ratio}{In place of \code{odds_ratio}: the risk at each level over that at the reference. It needs a risk. Give one or more numbers, each a number from 0.000001 to 1000000. Only when \code{pilot} is left out and \code{exposure_law} is not normal. Only when \code{solve} is not effect and no interval is given for the effect.}
\item{allele_frequency}{For a gene, in place of the shares of its genotypes: the frequency of the allele. Its odds ratio is one number. Give a fraction from 0.0001 to 0.9999, or a percentage with its \% sign. Only when \code{pilot} is left out and \code{exposure_law} is not normal.}
\item{inheritance}{How the copies of the allele act. Give \code{"additive"}, \code{"dominant"} or \code{"recessive"}. Only when \code{allele_frequency} is given.}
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
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk). Only when \code{total} is left out. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Only when \code{cases} is given and \code{solve} is not controls.}
\item{total}{In place of \code{cases}: the size of a cohort, or a total for \code{ratio} to divide. Give a whole number from 2 to 1,000,000,000,000. Only when the study is not matched (if \code{design} is matched, give \code{sets} and \code{ratio}). Required when \code{solve} is effect and \code{design} cohort, or \code{prevalence_in} sample with a risk.}
\item{sets}{Give this to see the power of a study of that size. Leave it out to find the size. Give a whole number from 1 to 1,000,000,000,000. Only when \code{design} is matched. Required when \code{solve} is given.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"} or \code{"effect"}.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk).}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12. Only when the study is not a cohort (\code{design} cohort, or \code{prevalence_in} sample with a risk).}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{size_by}{Which power must reach \code{power}. Give \code{"formula"} or \code{"real"}. Only when a size is to be found.}
\item{check}{Whether to compute the test's real power and real level. Give \code{"auto"}, \code{"on"} or \code{"off"}, or \code{TRUE} or \code{FALSE}.}
\item{simulate}{Checks the formula: draws this many studies of the planned size and applies the test to each. Give a whole number from 100 to 100,000,000.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999. Only when something is checked or simulated.}
\item{missing}{Values in the data that mean unknown, such as 9. For one column alone, write age=999. Give one or more names. Only when \code{pilot} is given.}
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

R Core Team. R 4.2.2: the tests are those of its glm and anova, against which they are checked.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Alcohol, adjusted for smoking
ss_adjusted(
  exposure = 0.3, odds_ratio = 2, confounder = 0.4, confounder_or = 3,
  association_or = 3
)

# Blood pressure in a cohort, adjusted for age
ss_adjusted(
  design = "cohort", overall_risk = 0.1, exposure_law = "normal", exposure_sd = 15,
  odds_ratio = 1.02, normal_confounder_or = 2, correlation = 0.4
)

# Confounders as in a pilot study
ss_adjusted(
  pilot = "example:pilot.csv", exposure_column = "solvent",
  adjust_for = c("age", "smoking"), odds_ratio = 1.8
)

# Matched sets of three, adjusted for smoking
ss_adjusted(
  design = "matched", exposure = 0.25, odds_ratio = 1.8, ratio = 2, confounder = 0.35,
  confounder_or = 4, association_or = 2.5
)
\dontshow{\})}
}
