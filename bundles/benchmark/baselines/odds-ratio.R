# One evaluation of the average length by the crude Monte Carlo of M'Lan, Joseph and Wolfson (2006, section 3.4):
# 5,000 tables with 5,000 posterior draws each, vectorised over the draws. Prints its CPU milliseconds.
size <- 323
tables <- 5000
draws <- 5000
span <- floor(0.95 * draws)

exposed <- function(a, b) rbinom(tables, size, rbeta(tables, a, b))
odds <- function(a, b) {
  p <- rbeta(draws, a, b)
  p / (1 - p)
}
shortest <- function(cases, controls) {
  psi <- sort.int(odds(3 + cases, 4 + size - cases) / odds(4 + controls, 12 + size - controls))
  min(diff(psi, lag = span))
}

set.seed(2006)
time <- system.time(average <- mean(mapply(shortest, exposed(3, 4), exposed(4, 12))))
stopifnot(abs(average - 3.04) < 0.4)
cat(1000 * time[["user.self"]], "\n")
