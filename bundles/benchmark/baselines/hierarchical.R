# The three-stage posterior of Zou and Normand (2001) by JAGS: 30 clusters of 55, with 500 iterates to adapt and 1,000
# kept. Prints the CPU milliseconds for one simulated data set.
suppressMessages(library(rjags))
clusters <- 30
size <- 55
data_sets <- 30

three_stages <- "model {
  for (j in 1:clusters) {
    events[j] ~ dbin(theta[j], size)
    theta[j] ~ dbeta(alpha, beta)
  }
  alpha ~ dgamma(57, 1)
  beta ~ dgamma(16, 3)
  width <- max(theta) - min(theta)
}"

analyse <- function() {
  rates <- rbeta(clusters, rgamma(1, 57, 1), rgamma(1, 16, 3))
  known <- list(events = rbinom(clusters, size, rates), clusters = clusters, size = size)
  sampler <- jags.model(textConnection(three_stages), known, n.adapt = 500, quiet = TRUE)
  coda.samples(sampler, "width", 1000, progress.bar = "none")
}

set.seed(2001)
cat(1000 * system.time(replicate(data_sets, analyse()))[["user.self"]] / data_sets, "\n")
