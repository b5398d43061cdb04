library(ssworkbench)

caught <- function(call) tryCatch(call, condition = identity)
plain <- function() calculate("unmatched", exposure = 0.4, odds_ratio = 2)$cases
by_r <- ceiling(power.prop.test(p1 = 0.4, p2 = 4 / 7, power = 0.8)$n)

# A grid, and the paper's example.
plan <- calculate("odds-ratio", prior = c(3, 4, 4, 12), length = 3, ratio = c(1, 2))
stopifnot(plan$cases == c(334, 232), plan$input_ratio == c(1, 2), grepl("334 cases", plan$paragraph[1]), plain() == by_r)

# A matrix is a table by rows, and a list gives several tables.
stopifnot(
  calculate("odds-ratio", prior = rbind(c(3, 5), c(4, 12)), cases = 9)$prior[[1]] == c(3, 5, 4, 12),
  nrow(calculate("odds-ratio", prior = list(c(3, 4, 4, 12), c(6, 8, 8, 24)), length = 3)) == 2
)

# A data frame as the data. For pairs, the odds ratio is the ratio of the discordant ones.
pairs <- data.frame(
  set = rep(1:40, each = 2), case = c(TRUE, FALSE),
  exposure = factor(c(rep(c("yes, now", "no"), 30), rep(c("no", "yes, now"), 10)))
)
test <- calculate("matched-test", data = pairs, order = c("no", "yes, now"))
stopifnot(abs(test$odds_ratios - 3) < 1e-8, nrow(attr(test, "tables")[[1]]$tests) > 0)

# Each item of a list is a scenario, even where a vector would be the levels of one.
sets <- function(odds_ratio) calculate("matched", exposure = 0.3, odds_ratio = odds_ratio)$sets
stopifnot(
  identical(sets(list(2, 3)), c(sets(2), sets(3))),
  identical(calculate("unmatched", exposure = 0.4, odds_ratio = list(2, 3))$cases[1], plain())
)

# A table is read by its names, whichever way round it is.
case <- rep(c(1, 1, 0, 0), c(3, 5, 4, 12))
exposure <- rep(c(1, 0, 1, 0), c(3, 5, 4, 12))
cells <- function(prior) calculate("odds-ratio", prior = prior, cases = 9)$prior
for (named in list(
  table(case, exposure), table(exposure, case), xtabs(~ exposure + case), ftable(case ~ exposure),
  table(smoker = exposure == 1, case), table(ifelse(exposure, "yes", "no"), ifelse(case, "Case", "Control")),
  rbind(controls = c(4, 12), cases = c(3, 5)), cbind(cases = c(3, 5), controls = c(4, 12)),
  table(gene = exposure, exposure = case), list(table(case, exposure))
)) {
  stopifnot(identical(caught(cells(named)), list(c(3L, 5L, 4L, 12L))))
}
for (unclear in list(
  table(case + 0, exposure + 0), unclass(table(case + 0, exposure + 0)), table(case = case + 1, exposure),
  table(group = case, exposure), table(case, exposure = seq_along(case) %% 3), table(case, exposure, exposure)
)) {
  stopifnot(inherits(caught(cells(unclear)), "ssworkbench_refused"))
}
lettered <- rbind(a = c(3, 5), b = c(4, 12))
stopifnot(inherits(caught(cells(lettered)), "ssworkbench_warning"), suppressWarnings(cells(lettered))[[1]] == c(3, 5, 4, 12))

# A factor enters as it does in glm, whatever its levels are called.
set.seed(1)
study <- data.frame(ward = sample(1:4, 400, replace = TRUE))
study$exposure <- rbinom(400, 1, c(0.1, 0.7, 0.2, 0.5)[study$ward])
study$case <- rbinom(400, 1, c(0.2, 0.7, 0.3, 0.4)[study$ward])
so_far <- function(data) {
  calculate("sequential-next", data = data, exposure_column = c("exposure", "ward"), weights = c(1, 0), standard_error = 0.1)
}
for (as_kind in list(factor, ordered, as.character, as.numeric)) {
  data <- transform(study, ward = as_kind(ward))
  by_glm <- coef(summary(glm(case ~ exposure + ward, binomial, data)))["exposure", "Std. Error"]
  stopifnot(abs(so_far(data)$current_error - by_glm) < 1e-4)
}
from_pilot <- function(pilot, ...) suppressWarnings(calculate("adjusted", pilot = pilot, odds_ratio = 2, check = "off", ...))
stopifnot(
  from_pilot(transform(study, ward = factor(ward), exposure = factor(exposure)), adjust_for = "ward")$cases ==
    from_pilot(transform(study, ward = letters[ward]), adjust_for = "ward")$cases,
  inherits(caught(from_pilot(transform(study, exposure = factor(ward)))), "ssworkbench_refused"),
  from_pilot(transform(study, exposure = factor(ward)), exposed_label = c(2, 4))$cases ==
    from_pilot(transform(study, exposure = ward %in% c(2, 4)))$cases
)

# The notes come with their row.
stopifnot(grepl("ward enters linearly", from_pilot(study, adjust_for = "ward")$notes))

# Refusals and warnings.
refusal <- caught(calculate("unmatched", exposure = 0.4, odds_ratio = -1))
stopifnot(
  inherits(refusal, "ssworkbench_refused"), grepl("odds_ratio", conditionMessage(refusal)),
  inherits(caught(calculate("unmatched", exposure = NA, odds_ratio = 2)), "ssworkbench_refused"),
  inherits(caught(calculate("no-such-method")), "ssworkbench_refused"),
  inherits(caught(calculate("odds-ratio", prior = c(1, 1, 1, 1), length = 3)), "ssworkbench_unattainable"),
  inherits(caught(calculate("logistic", exposure = 0.02, baseline_risk = 0.03, odds_ratio = 2.6, alpha = 0.001)), "ssworkbench_warning"),
  is.na(suppressWarnings(calculate("odds-ratio", prior = c(3, 4, 4, 12), length = 3, criterion = c("alc", "woc")))$cases[2])
)

# An interrupt, and a death during a call or between two.
if (.Platform$OS.type == "unix") {
  endless <- function() calculate("odds-ratio", prior = c(3, 4, 4, 12), cases = 99, engine = "simulation", draws = 200000)
  soon <- function(signal, pid) system(sprintf("(sleep 1; kill -%s %d) &", signal, pid))
  soon("INT", Sys.getpid())
  stopifnot(inherits(caught(endless()), "interrupt"), plain() == by_r)
  soon("KILL", ssworkbench:::kept$process$get_pid())
  stopifnot(inherits(caught(endless()), "ssworkbench_died"), plain() == by_r)
  ssworkbench:::kept$process$kill()
  stopifnot(plain() == by_r)
}

# Stray output does not shift the answers, and a request too long to be read is still answered.
if (.Platform$OS.type == "unix") {
  noisy <- tempfile("noisy")
  program <- Sys.which(Sys.getenv("SAMPLESIZE", "samplesize"))
  writeLines(c("#!/bin/sh", "echo Welcome; echo '{\"status\": \"done\"}'; printf half", paste("exec", shQuote(program), "batch")), noisy)
  Sys.chmod(noisy)
  Sys.setenv(SAMPLESIZE = noisy)
  stopifnot(plain() == by_r, calculate("odds-ratio", prior = c(3, 4, 4, 12), length = 3)$cases == 334)
}
stopifnot(inherits(caught(calculate("unmatched", exposure = strrep("1", 5e6))), "ssworkbench_refused"), plain() == by_r)

Sys.setenv(SAMPLESIZE = "no/such/program")
stopifnot(inherits(caught(plain()), "ssworkbench_missing"))
