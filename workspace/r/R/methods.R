# Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.

ss_unmatched <- function(
  ..., exposure = NULL, odds_ratio = NULL, case_exposure = NULL, formula = "fleiss",
  risk_ratio = NULL, prevalence_in = "controls", baseline_risk = NULL,
  overall_risk = NULL, r_squared = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, sensitivity = 1, specificity = 1, case_sensitivity = NULL,
  case_specificity = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  odds_ratio_interval = NULL, chance = "overall", ratio = 1, cases = NULL,
  controls = NULL, total = NULL, solve = NULL, case_cost = 1, control_cost = 1,
  dropout = NULL, size_by = "formula", check = "auto", simulate = NULL, seed = 1,
  what_if = FALSE
) {
  calculate_given("unmatched", environment(), list(...))
}

ss_logistic <- function(
  ..., exposure_law = "binary", exposure = NULL, exposure_sd = NULL,
  baseline_risk = NULL, overall_risk = NULL, odds_ratio = NULL, risk_ratio = NULL,
  r_squared = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, case_mean = NULL, control_mean = NULL, sensitivity = 1,
  specificity = 1, case_sensitivity = NULL, case_specificity = NULL, power = 0.8,
  alpha = 0.05, sides = 2, tests = NULL, odds_ratio_interval = NULL, chance = "overall",
  total = NULL, solve = NULL, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("logistic", environment(), list(...))
}

ss_adjusted <- function(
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
) {
  calculate_given("adjusted", environment(), list(...))
}

ss_stratified <- function(
  ..., exposure = NULL, odds_ratio = NULL, strata = NULL, control_strata = NULL,
  formula = "woolson", case_exposure = NULL, risk_ratio = NULL, baseline_risk = NULL,
  overall_risk = NULL, effectiveness = NULL, null_odds_ratio = 1,
  null_effectiveness = NULL, sensitivity = 1, specificity = 1, case_sensitivity = NULL,
  case_specificity = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  odds_ratio_interval = NULL, chance = "overall", ratio = 1, cases = NULL,
  controls = NULL, total = NULL, solve = NULL, case_cost = 1, control_cost = 1,
  dropout = NULL, size_by = "formula", check = "auto", simulate = NULL, seed = 1,
  what_if = FALSE
) {
  calculate_given("stratified", environment(), list(...))
}

ss_trend <- function(
  ..., exposure = NULL, odds_ratio = NULL, scores = NULL, slope = NULL,
  case_exposure = NULL, risk_ratio = NULL, allele_frequency = NULL,
  inheritance = "additive", design = "case-control", prevalence_in = "controls",
  baseline_risk = NULL, overall_risk = NULL, sensitivity = 1, specificity = 1,
  case_sensitivity = NULL, case_specificity = NULL, power = 0.8, alpha = 0.05,
  sides = 2, tests = NULL, odds_ratio_interval = NULL, chance = "overall", ratio = 1,
  cases = NULL, controls = NULL, total = NULL, solve = NULL, case_cost = 1,
  control_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("trend", environment(), list(...))
}

ss_interaction <- function(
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
) {
  calculate_given("interaction", environment(), list(...))
}

ss_matched <- function(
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
) {
  calculate_given("matched", environment(), list(...))
}

ss_matched_test <- function(
  data = NULL, ..., set_column = "set", case_column = "case",
  exposure_column = "exposure", exposure_type = "categorical", adjust_for = NULL,
  categorical = NULL, count_column = NULL, cases_per_set = "one", reference = NULL,
  order = NULL, scores = NULL, level = 0.95, case_label = NULL, missing = NULL,
  what_if = FALSE
) {
  calculate_given("matched-test", environment(), list(...))
}

ss_prevalence <- function(
  ..., prevalence = NULL, margin = NULL, relative_margin = NULL, level = 0.95,
  interval = "wald", population = NULL, icc = NULL, size_cv = NULL,
  design_effect = NULL, clusters = NULL, per_cluster = NULL, sensitivity = 1,
  specificity = 1, null_prevalence = NULL, power = 0.8, alpha = 0.05, sides = 2,
  tests = NULL, prevalence_interval = NULL, chance = "overall", total = NULL,
  solve = NULL, dropout = NULL, size_by = "formula", check = "auto", simulate = NULL,
  seed = 1, what_if = FALSE
) {
  calculate_given("prevalence", environment(), list(...))
}

ss_cohort <- function(
  ..., baseline_risk = NULL, risk_ratio = NULL, exposed_risk = NULL,
  risk_difference = NULL, effectiveness = NULL, formula = "fleiss",
  null_risk_ratio = NULL, null_risk_difference = NULL, icc = NULL, size_cv = NULL,
  design_effect = NULL, power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  risk_ratio_interval = NULL, chance = "overall", ratio = 1, exposed = NULL,
  unexposed = NULL, clusters = NULL, per_cluster = NULL, solve = NULL, exposed_cost = 1,
  unexposed_cost = 1, dropout = NULL, size_by = "formula", check = "auto",
  simulate = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("cohort", environment(), list(...))
}

ss_rates <- function(
  ..., baseline_rate = NULL, rate_ratio = NULL, exposed_rate = NULL,
  effectiveness = NULL, follow_up = 1, time_unit = NULL, null_rate_ratio = 1,
  power = 0.8, alpha = 0.05, sides = 2, tests = NULL, rate_ratio_interval = NULL,
  chance = "overall", ratio = 1, exposed = NULL, unexposed = NULL, solve = NULL,
  exposed_cost = 1, unexposed_cost = 1, dropout = NULL, size_by = "formula",
  check = "auto", simulate = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("rates", environment(), list(...))
}

ss_survival <- function(
  ..., median = NULL, baseline_risk = NULL, overall_risk = NULL, hazard_ratio = NULL,
  effectiveness = NULL, accrual = 0, follow_up = 1, time_unit = NULL,
  formula = "corrected", power = 0.8, alpha = 0.05, sides = 2, tests = NULL,
  hazard_ratio_interval = NULL, chance = "overall", ratio = 1, exposed = NULL,
  unexposed = NULL, solve = NULL, exposed_cost = 1, unexposed_cost = 1, dropout = NULL,
  size_by = "formula", check = "auto", simulate = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("survival", environment(), list(...))
}

ss_odds_ratio <- function(
  ..., prior = NULL, control_prior = NULL, length = NULL, limit_ratio = NULL,
  level = 0.95, criterion = "alc", analysis_prior = NULL, threshold = 1,
  direction = "above", chance = "overall", region = NULL, probability = NULL,
  width_loss = NULL, subject_loss = NULL, interval = "hpd", scale = "ratio",
  design = "case-control", total = NULL, ratio = 1, cases = NULL, controls = NULL,
  solve = NULL, case_cost = 1, control_cost = 1, dropout = NULL, norm = 1,
  restrict = "none", observed = NULL, engine = "exact",
  regression_form = "inverse-square", tables = 5000, draws = 5000, seed = 1,
  what_if = FALSE
) {
  calculate_given("odds-ratio", environment(), list(...))
}

ss_odds_ratio_precision <- function(
  ..., exposure = NULL, odds_ratio = NULL, length = NULL, limit_ratio = NULL,
  threshold = NULL, level = 0.95, probability = NULL, ratio = 1, cases = NULL,
  controls = NULL, solve = NULL, case_cost = 1, control_cost = 1, dropout = NULL,
  what_if = FALSE
) {
  calculate_given("odds-ratio-precision", environment(), list(...))
}

ss_odds_ratio_elicit <- function(
  ..., odds_ratio = NULL, odds_ratio_interval = NULL, exposure = NULL, controls = NULL,
  exposure_interval = NULL, discount = 0, what_if = FALSE
) {
  calculate_given("odds-ratio-elicit", environment(), list(...))
}

ss_odds_ratio_posterior <- function(
  ..., prior = NULL, table = NULL, level = 0.95, interval = "hpd", scale = "ratio",
  what_if = FALSE
) {
  calculate_given("odds-ratio-posterior", environment(), list(...))
}

ss_hierarchical <- function(
  ..., target = "mean", clusters = NULL, per_cluster = NULL, length = NULL,
  prior = NULL, hyperprior = NULL, mean = NULL, icc = NULL, mean_weight = NULL,
  second_prior = NULL, ratio = 1, size_cv = NULL, relative_sizes = NULL,
  cluster_cost = NULL, subject_cost = 1, level = 0.95, criterion = "alc",
  dropout = NULL, engine = "auto", datasets = NULL, draws = NULL, grid = 10, span = 0.5,
  seed = 1, what_if = FALSE
) {
  calculate_given("hierarchical", environment(), list(...))
}

ss_hierarchical_elicit <- function(
  ..., mean = NULL, clusters = NULL, mean_length = NULL, range_length = NULL,
  length_ratio = NULL, length = NULL, what_if = FALSE
) {
  calculate_given("hierarchical-elicit", environment(), list(...))
}

ss_hierarchical_pilot <- function(
  data = NULL, ..., hyperprior = NULL, target = "mean", level = 0.95,
  outcome_column = NULL, count_column = NULL, event_label = NULL,
  events_column = "events", trials_column = "trials", cluster_column = NULL,
  totals = "skip", draws = NULL, seed = 1, missing = NULL, what_if = FALSE
) {
  calculate_given("hierarchical-pilot", environment(), list(...))
}

ss_hierarchical_profile <- function(
  ..., outcome = "binary", mean = NULL, icc = NULL, prior = NULL, event_rate = NULL,
  within_sd = NULL, between_sd = NULL, poor = NULL, benchmark = NULL, power = 0.8,
  certainty = 0.975, alpha = 0.05, sides = 2, reliability = NULL, length = NULL,
  level = 0.95, per_cluster = NULL, volume = NULL, dropout = NULL, what_if = FALSE
) {
  calculate_given("hierarchical-profile", environment(), list(...))
}

ss_sequential <- function(
  ..., exposure_law = "binary", exposure = NULL, exposure_sd = 1, odds_ratio = NULL,
  standard_error = NULL, half_width = NULL, cost = NULL, level = 0.95, batch = NULL,
  start = NULL, cap = NULL, cases_available = NULL, batch_limit = NULL, prior = NULL,
  effect_prior = NULL, stop_on = "mle", runs = NULL, seed = 1, what_if = FALSE
) {
  calculate_given("sequential", environment(), list(...))
}

ss_sequential_next <- function(
  ..., table = NULL, data = NULL, case_column = "case", exposure_column = "exposure",
  weights = NULL, categorical = NULL, count_column = NULL, standard_error = NULL,
  half_width = NULL, cost = NULL, level = 0.95, batch = NULL, new_cases = NULL,
  start = NULL, cap = NULL, cases_available = NULL, batch_limit = NULL,
  least_controls = 0, case_label = NULL, exposed_label = NULL, prior = NULL,
  effect_prior = NULL, stop_on = "mle", missing = NULL, what_if = FALSE
) {
  calculate_given("sequential-next", environment(), list(...))
}

built_in_methods <- rbind(
  c("ss_unmatched", "unmatched", "Unmatched case-control", "Power of unmatched studies", "How many cases and controls does an unmatched study need to detect an odds ratio?"),
  c("ss_logistic", "logistic", "Cohort with one exposure", "Power of unmatched studies", "How many subjects does a logistic regression on one exposure need to detect an odds ratio?"),
  c("ss_adjusted", "adjusted", "Adjusted for confounders", "Power of unmatched studies", "How many subjects does it take to detect an odds ratio that is adjusted for confounders?"),
  c("ss_stratified", "stratified", "Stratified case-control", "Power of unmatched studies", "How many cases and controls does a stratified or frequency-matched study need to detect an odds ratio?"),
  c("ss_trend", "trend", "Trend, or an allele", "Power of unmatched studies", "How many subjects does it take to detect a trend over ordered levels of exposure, or the effect of an allele?"),
  c("ss_interaction", "interaction", "Interaction of two factors", "Power of unmatched studies", "How many subjects does it take to detect an interaction between an exposure and a gene, or any two factors?"),
  c("ss_matched", "matched", "Matched sets", "Matched case-control studies", "How many matched sets are needed to detect the effect of an exposure, in levels or measured?"),
  c("ss_matched_test", "matched-test", "Analysis of matched data", "Matched case-control studies", "In data from a matched study, is the exposure associated with the disease, and how strongly?"),
  c("ss_prevalence", "prevalence", "A prevalence", "Cohorts and surveys", "How many subjects estimate a prevalence to within a margin of error?"),
  c("ss_cohort", "cohort", "Two risks", "Cohorts and surveys", "How many exposed and unexposed subjects are needed to detect a difference between their risks?"),
  c("ss_rates", "rates", "Two incidence rates", "Cohorts and surveys", "How many subjects, or how much person-time, are needed to detect a rate ratio?"),
  c("ss_survival", "survival", "Time to an event", "Cohorts and surveys", "How many subjects and events does a log-rank test need to detect a hazard ratio?"),
  c("ss_odds_ratio", "odds-ratio", "Bayesian odds ratio", "Precision of an odds ratio", "How many subjects make the credible interval for an odds ratio short enough, or its evidence convincing?"),
  c("ss_odds_ratio_precision", "odds-ratio-precision", "Confidence interval", "Precision of an odds ratio", "With the rates taken as known, how many subjects make the confidence interval short enough?"),
  c("ss_odds_ratio_elicit", "odds-ratio-elicit", "Prior from a publication", "Precision of an odds ratio", "Which prior table matches a published odds ratio and its interval?"),
  c("ss_odds_ratio_posterior", "odds-ratio-posterior", "Posterior from a 2x2 table", "Precision of an odds ratio", "Given the data, what is the odds ratio and its credible interval?"),
  c("ss_hierarchical", "hierarchical", "Rates in several centres", "Multi-centre studies of a rate", "How many subjects per centre, or how many centres, estimate a summary of the centres' rates precisely enough?"),
  c("ss_hierarchical_elicit", "hierarchical-elicit", "Prior from a belief", "Multi-centre studies of a rate", "Which beta prior for the centres' rates matches what I believe before the study?"),
  c("ss_hierarchical_pilot", "hierarchical-pilot", "Prior from a pilot", "Multi-centre studies of a rate", "What does a pilot study say about the centres' rates, and which hyperprior follows from it?"),
  c("ss_hierarchical_profile", "hierarchical-profile", "Judging one centre", "Multi-centre studies of a rate", "How many patients must a hospital or surgeon have before a poor one is flagged?"),
  c("ss_sequential", "sequential", "Sequential plan", "Sequential case-control designs", "How large will a study be that picks a case or a control at each step and stops when precise enough?"),
  c("ss_sequential_next", "sequential-next", "Whom to recruit next", "Sequential case-control designs", "Should my running study stop, and if not, whom do I recruit next?")
)
