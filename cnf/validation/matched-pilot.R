# Plans a matched study from a matched pilot, and simulates it from the source that the pilot came from.
# It needs the package ssworkbench. Usage: Rscript matched-pilot.R
library(ssworkbench)
library(survival)
set.seed(1)

# Each set is a case and two controls from a pool of 60, who share a matching factor. The link is that factor's log odds ratio
# for the exposure.
draw <- function(sets, link, pool = 60) {
  factor <- rnorm(sets)
  age <- matrix(rnorm(sets * pool), sets)
  smoke <- matrix(rbinom(sets * pool, 1, 0.35), sets)
  exposure <- matrix(rbinom(sets * pool, 1, plogis(-1.3 + 0.4 * age + 0.8 * smoke + link * factor)), sets)
  # The case is the first of the pool to fall ill.
  case <- max.col(log(2) * exposure + 0.5 * age + smoke - log(rexp(sets * pool)), "first")
  members <- cbind(rep(1:sets, each = 3), as.vector(rbind(case, case %% pool + 1, (case + 1) %% pool + 1)))
  data.frame(set = members[, 1], case = c(1, 0, 0), exposure = exposure[members], age = round(age[members], 1), smoke = smoke[members])
}

# coxph.fit is the fitter behind clogit, without the cost of a formula.
log_likelihood <- function(study, columns) {
  outcome <- Surv(rep(1, nrow(study)), study$case)
  coxph.fit(as.matrix(study[columns]), outcome, study$set, NULL, NULL, coxph.control(), NULL, "efron", NULL)$loglik[2]
}
rejects <- function(study) {
  2 * (log_likelihood(study, c("age", "smoke", "exposure")) - log_likelihood(study, c("age", "smoke"))) > qchisq(0.95, 1)
}

for (link in c(0, 1)) {
  plan <- calculate("adjusted", design = "matched", pilot = draw(3000, link), adjust_for = c("age", "smoke"), odds_ratio = 2, ratio = 2, check = "off")
  simulated <- mean(replicate(4000, rejects(draw(plan$sets, link))))
  cat(sprintf("link %g: %d sets, stated power %.3f, simulated %.3f\n", link, plan$sets, plan$power, simulated))
}
