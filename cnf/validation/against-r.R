# Sets the workbench beside R, wherever R can give the same figure. It needs the package ssworkbench.
# Usage: Rscript against-r.R CHECKOUT
library(ssworkbench)
library(survival)

data_file <- function(name) read.csv(file.path(commandArgs(TRUE)[1], "workspace", "data", name), comment.char = "#")
run <- function(...) suppressWarnings(calculate(...))
misses <- 0
compare <- function(what, ours, theirs, tolerance) {
  ours <- unlist(ours)
  agrees <- length(ours) == length(theirs) && isTRUE(all(abs(ours - theirs) <= tolerance))
  cat(sprintf("%-4s %-52s %s | %s\n", if (agrees) "ok" else "MISS", what, toString(signif(ours, 8)), toString(signif(theirs, 8))))
  misses <<- misses + !agrees
}
among_cases <- function(exposure, odds_ratio) plogis(qlogis(exposure) + log(odds_ratio))

# power.prop.test has Fleiss's formula for equal groups.
for (design in list(c(0.4, 2), c(0.05, 3), c(0.7, 0.5))) {
  n <- power.prop.test(p1 = design[1], p2 = among_cases(design[1], design[2]), power = 0.8, tol = 1e-10)$n
  compare("power.prop.test: cases", run("unmatched", exposure = design[1], odds_ratio = design[2])$unrounded_cases, n, 1e-5)
}

n <- power.prop.test(p1 = 0.12, p2 = 0.04, power = 0.8, tol = 1e-10)$n
compare("power.prop.test: exposed", run("cohort", baseline_risk = 0.12, exposed_risk = 0.04)$unrounded_exposed, n, 1e-5)

# Equal clusters are compared by a t test. Their risks have the variance p q (1 + (m - 1) icc) / m, which is the same at 0.4 and 0.6.
theirs <- power.t.test(n = 6, delta = 0.2, sd = sqrt(0.24 * (1 + 49 * 0.05) / 50), strict = TRUE)$power
compare("power.t.test: clusters", run("cohort", baseline_risk = 0.4, exposed_risk = 0.6, icc = 0.05, clusters = 12, per_cluster = 50)$power, theirs, 1e-6)

# binom.test has the exact interval, and prop.test has Wilson's and the score test.
limits <- list(exact = function(x) binom.test(x, 80)$conf.int, wilson = function(x) prop.test(x, 80, correct = FALSE)$conf.int)
for (kind in names(limits)) {
  covers <- vapply(0:80, function(x) prod(limits[[kind]](x) - 0.1) <= 0, TRUE)
  ours <- run("prevalence", prevalence = 0.1, total = 80, interval = kind)
  compare(paste("binom.test, prop.test:", kind, "margin, coverage"), ours[c("margin", "real_coverage")], c(diff(limits[[kind]](8)) / 2, sum(dbinom(0:80, 80, 0.1)[covers])), 1e-8)
}
rejects <- vapply(0:80, function(x) prop.test(x, 80, 0.25, correct = FALSE)$p.value < 0.05, TRUE)
compare("prop.test: real power", run("prevalence", prevalence = 0.4, null_prevalence = 0.25, total = 80)$real_power, sum(dbinom(0:80, 80, 0.4)[rejects]), 1e-8)

# Given their total, two Poisson counts are binomial, so prop.test is their score test too.
counts <- expand.grid(exposed = 0:45, unexposed = 0:40)[-1, ]
p <- with(counts, mapply(function(x, y) suppressWarnings(prop.test(x, x + y, 1 / 3, correct = FALSE)$p.value), exposed, unexposed))
theirs <- with(counts, sum((dpois(exposed, 12) * dpois(unexposed, 8))[p < 0.05]))
compare("prop.test: real power for rates", run("rates", baseline_rate = 0.04, rate_ratio = 3, exposed = 100, ratio = 2)$real_power, theirs, 1e-8)

# survdiff, on studies with accrual and unequal groups.
set.seed(2)
group <- rep(1:0, c(30, 90))
rejects <- replicate(2000, {
  event <- rexp(120, log(2) / 12 * 2^group)
  end <- runif(120, 6, 24)
  survdiff(Surv(pmin(event, end), event < end) ~ group)$chisq > qchisq(0.95, 1)
})
ours <- run("survival", median = 12, hazard_ratio = 2, accrual = 18, follow_up = 6, exposed = 30, ratio = 3)
compare("survdiff: real power, to 4 standard errors", ours$real_power, mean(rejects), 4 * sqrt(var(rejects) / 2000 + ours$standard_error^2))

# The power of a test of one table is the chance of the tables on which R rejects.
exact_power <- function(p_value, cases, controls, exposure, odds_ratio) {
  tables <- expand.grid(a = 0:cases, c = 0:controls)
  p <- mapply(function(a, c) suppressWarnings(p_value(rbind(c(a, cases - a), c(c, controls - c)))), tables$a, tables$c)
  sum((dbinom(tables$a, cases, among_cases(exposure, odds_ratio)) * dbinom(tables$c, controls, exposure))[which(p <= 0.05)])
}
small <- function(formula) run("unmatched", exposure = 0.2, odds_ratio = 4, cases = 25, controls = 40, formula = formula)
compare("fisher.test: power", small("fisher")$power, exact_power(function(x) fisher.test(x)$p.value, 25, 40, 0.2, 4), 1e-8)
compare("chisq.test: real power", small("fleiss")$real_power, exact_power(function(x) chisq.test(x, correct = FALSE)$p.value, 25, 40, 0.2, 4), 1e-8)

# clogit, by the exact likelihood.
genotype <- data_file("genotype.csv")
fit <- clogit(case ~ factor(exposure) + strata(set), genotype)
ours <- run("matched-test", data = genotype)
compare("clogit: score, likelihood ratio", ours[c("score", "likelihood_ratio")], c(fit$score, 2 * diff(fit$loglik)), 1e-6)
compare("clogit: odds ratios", ours$odds_ratios, exp(coef(fit)), 1e-6)
nested <- data_file("nested.csv")
for (column in c("set", "centre")) {
  nested$stratum <- nested[[column]]
  fit <- clogit(case ~ marker + bmi + smoking + strata(stratum), nested, method = "exact")
  ours <- run(
    "matched-test", data = nested, set_column = column, cases_per_set = "several",
    exposure_column = "marker", exposure_type = "continuous", adjust_for = c("bmi", "smoking")
  )
  compare(paste("clogit: adjusted, within each", column), ours[c("odds_ratio", "lower", "upper")], exp(c(coef(fit)[1], confint(fit)[1, ])), 1e-6)
}

# mantelhaen.test: its statistic is the score test's, and its power is simulated.
carriers <- transform(genotype, exposure = as.integer(exposure > 0))
statistic <- with(carriers, mantelhaen.test(table(case, exposure, set), correct = FALSE)$statistic)
compare("mantelhaen.test: statistic", run("matched-test", data = carriers)$score, statistic, 1e-8)
set.seed(1)
exposure <- c(0.45, 0.3, 0.2)
each <- c(20, 35, 45)
rejects <- replicate(5000, {
  a <- rbinom(3, each, among_cases(exposure, 2))
  c <- rbinom(3, each, exposure)
  mantelhaen.test(array(rbind(a, c, each - a, each - c), c(2, 2, 3)), correct = FALSE)$p.value < 0.05
})
ours <- run("stratified", exposure = exposure, strata = each, odds_ratio = 2, cases = 100)
compare("mantelhaen.test: real power, to 4 standard errors", ours$real_power, mean(rejects), 4 * sqrt(var(rejects) / 5000 + ours$standard_error^2))

# glm: the power of a test is that of its statistic on the expected data.
cells <- expand.grid(x = 0:1, z = 0:1)
cells$n <- 600 * ifelse(cells$x == 1, 0.3, 0.7) * ifelse(cells$z == 1, 0.4, 0.6)
cells$risk <- plogis(qlogis(0.1) + log(2) * cells$x + log(3) * cells$z)
model <- function(formula) suppressWarnings(glm(formula, binomial, cells, weights = n, epsilon = 1e-12))
power_at <- function(statistic) pchisq(qchisq(0.95, 1), 1, statistic, lower.tail = FALSE)
cohort <- function(test) run("adjusted", design = "cohort", baseline_risk = 0.1, exposure = 0.3, odds_ratio = 2, confounder = 0.4, confounder_or = 3, total = 600, test = test)$power
compare("glm: likelihood-ratio power", cohort("likelihood-ratio"), power_at(deviance(model(risk ~ z)) - deviance(model(risk ~ x + z))), 1e-6)
compare("glm: Wald power", cohort("wald"), power_at(summary(model(risk ~ x + z))$coefficients["x", "z value"]^2), 1e-6)
interim <- data_file("interim-adjusted.csv")
fit <- glm(case ~ exposure + covariate, binomial, interim, epsilon = 1e-12)
ours <- run("sequential-next", data = interim, exposure_column = c("exposure", "covariate"), weights = c(1, 0), standard_error = 0.5)
compare("glm: estimates and standard errors", ours[c("log_odds_ratios", "standard_errors")], as.vector(summary(fit)$coefficients[-1, 1:2]), 1e-5)

# Margins. The null model of glm and of clogit has the margin as an offset, and fisher.test takes it as its odds ratio.
margin <- function(...) run(..., null_odds_ratio = 0.6)
table_power <- function(formula) margin("unmatched", exposure = 0.2, odds_ratio = 2, cases = 25, controls = 40, formula = formula)$real_power
compare("fisher.test: power against a margin", table_power("fisher"), exact_power(function(x) fisher.test(x, or = 0.6)$p.value, 25, 40, 0.2, 2), 1e-8)
rao <- function(x) {
  if (any(colSums(x) == 0)) return(1)
  fitted <- fitted(glm(t(x) ~ offset(log(0.6) * c(1, 0)), binomial, epsilon = 1e-12)) * colSums(x)
  pchisq(sum((x[1, ] - fitted)^2 / (fitted * (1 - fitted / colSums(x)))), 1, lower.tail = FALSE)
}
compare("glm: real power of the chi-square against a margin", table_power("fleiss"), exact_power(rao, 25, 40, 0.2, 2), 1e-8)
people <- expand.grid(x = 0:1, z = 0:1)
people$share <- ifelse(people$x == 1, 0.3, 0.7) * ifelse(people$z == 1, 0.4, 0.6)
people$odds_ratio <- 1.2^people$x * 3^people$z
offset_fit <- function(formula) suppressWarnings(glm(formula, binomial, transform(people, risk = plogis(qlogis(0.1) + log(odds_ratio))), weights = 600 * share, epsilon = 1e-12))
adjusted <- function(test, ...) margin("adjusted", exposure = 0.3, odds_ratio = 1.2, confounder = 0.4, confounder_or = 3, test = test, ...)$power
both_tests <- function(...) c(adjusted("likelihood-ratio", ...), adjusted("wald", ...))
full <- offset_fit(risk ~ x + z + offset(log(0.6) * x))
statistics <- c(deviance(offset_fit(risk ~ z + offset(log(0.6) * x))) - deviance(full), coef(full)["x"]^2 / vcov(full)["x", "x"])
compare("glm: both powers against a margin", both_tests(design = "cohort", baseline_risk = 0.1, total = 600), power_at(statistics), 1e-6)

# clogit on every set of a case and two controls, each weighted by its expected number among 100 sets.
kinds <- as.matrix(expand.grid(1:4, 1:4, 1:4))
members <- cbind(people[as.vector(t(kinds)), ], set = rep(seq_len(nrow(kinds)), each = 3), case = c(1, 0, 0))
members$n <- rep(100 * with(people, proportions(share * odds_ratio)[kinds[, 1]] * share[kinds[, 2]] * share[kinds[, 3]]), each = 3)
full <- clogit(case ~ x + z + offset(log(0.6) * x) + strata(set), members, weights = n, method = "efron", robust = FALSE)
reduced <- clogit(case ~ z + offset(log(0.6) * x) + strata(set), members, weights = n, method = "efron", robust = FALSE)
statistics <- c(2 * (full$loglik[2] - reduced$loglik[2]), coef(full)["x"]^2 / vcov(full)["x", "x"])
compare("clogit: both matched powers against a margin", both_tests(design = "matched", sets = 100, ratio = 2), power_at(statistics), 1e-5)

# The power of a test of 20 pairs is the chance of the discordant counts on which R rejects.
pairs_power <- function(p_value) {
  counts <- subset(expand.grid(b = 0:20, c = 0:20), b + c > 0 & b + c <= 20)
  chances <- mapply(function(b, c) dmultinom(c(b, c, 20 - b - c), prob = c(0.4, 0.2, 0.4)), counts$b, counts$c)
  sum(chances[mapply(p_value, counts$b, counts$c) <= 0.05])
}
clogit_score <- function(b, c) {
  pairs <- data.frame(set = rep(seq_len(b + c), each = 2), case = c(1, 0), x = c(rep(c(1, 0), b), rep(c(0, 1), c)))
  pchisq(suppressWarnings(clogit(case ~ x + offset(log(0.6) * x) + strata(set), pairs))$score, 1, lower.tail = FALSE)
}
of_pairs <- function(formula) margin("matched", discordant = c(0.4, 0.2), sets = 20, formula = formula)$real_power
compare("clogit: real power of pairs against a margin", of_pairs("corrected"), pairs_power(clogit_score), 1e-8)
compare("binom.test: exact power of pairs against a margin", of_pairs("exact"), pairs_power(function(b, c) binom.test(b, b + c, 0.6 / 1.6)$p.value), 1e-8)

# The exact p-value, on random sets with one case or several.
set.seed(2)
gaps <- replicate(40, {
  sizes <- sample(2:6, 25, replace = TRUE)
  several <- runif(1) < 0.5
  case <- unlist(lapply(sizes, function(n) as.integer(seq_len(n) <= if (several) sample(n - 1, 1) else 1)))
  sets <- data.frame(set = rep(seq_along(sizes), sizes), case, exposure = rbinom(length(case), 1, 0.3 + 0.2 * case))
  ours <- run("matched-test", data = sets, cases_per_set = if (several) "several" else "one")$exact_p
  abs(ours - with(sets, mantelhaen.test(table(case, exposure, set), exact = TRUE))$p.value)
})
compare("mantelhaen.test: exact p, largest gap in 40 data sets", max(gaps), 0, 1e-10)

quit(status = misses)
