% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_hierarchical}
\alias{ss_hierarchical}
\title{Rates in several centres}
\description{
How many subjects per centre, or how many centres, estimate a summary of the centres' rates precisely enough?

Each cluster has its own rate of a yes-or-no outcome, and the rates come from one beta distribution. For a prevalence use \code{target} population-mean, or the method prevalence: the other targets describe only the clusters in the study. Give two of \code{clusters}, \code{per_cluster} and \code{length}, and the third is found. Intervals have equal tails.
}
\usage{
ss_hierarchical(
  ..., target = "mean", clusters = NULL, per_cluster = NULL, length = NULL,
  prior = NULL, hyperprior = NULL, mean = NULL, icc = NULL, mean_weight = NULL,
  second_prior = NULL, ratio = 1, size_cv = NULL, relative_sizes = NULL,
  cluster_cost = NULL, subject_cost = 1, level = 0.95, criterion = "alc",
  dropout = NULL, engine = "auto", datasets = NULL, draws = NULL, grid = 10, span = 0.5,
  seed = 1, what_if = FALSE
)
}
\arguments{
\item{target}{What the interval is for. Give \code{"mean"}, \code{"median"}, \code{"min"}, \code{"max"}, \code{"range"}, \code{"difference"} or \code{"population-mean"}.}
\item{clusters}{The number of centres, hospitals or other clusters in the study. Leave it out, and give \code{per_cluster} and \code{length}, to have it found. Give a whole number from 1 to 5,000. Only when \code{target} is not difference. Required when \code{per_cluster} or \code{length} is left out, and neither \code{relative_sizes} nor costs for the population's mean are given.}
\item{per_cluster}{The subjects in each cluster, their mean if sizes differ, or those in the first of two that are compared. Leave it out to have it found. Give a whole number from 1 to 10,000,000.}
\item{length}{The wanted full length of the credible interval: 0.05 is 5 percentage points from end to end. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required when \code{per_cluster} is left out, or \code{criterion} is acc.}
\item{prior}{Two stages: each cluster's rate comes from Beta(a, b), as if a events and b non-events had been seen in it. hierarchical-elicit builds one. Give 2 numbers: a, b. Give one of \code{prior}, \code{hyperprior} or \code{mean}.}
\item{hyperprior}{Three stages: the rates come from Beta(a, b), and a and b have gamma priors. A gamma's mean is its shape over its rate. Give 4 numbers: shape for a, rate for a, shape for b, rate for b. Give one of \code{prior}, \code{hyperprior} or \code{mean}. Only when \code{target} is not difference.}
\item{mean}{In place of \code{prior}: the mean of the distribution that the clusters' rates come from. Give a fraction from 0.000001 to 0.999999, or a percentage with its \% sign. Give one of \code{prior}, \code{hyperprior} or \code{mean}. Only when \code{target} is not difference.}
\item{icc}{The correlation between the outcomes of two subjects in one cluster. Give a fraction from 0.000001 to 0.99, or a percentage with its \% sign. Only when \code{mean} is given. Required.}
\item{mean_weight}{Makes \code{mean} and \code{icc} uncertain, which gives three stages. The mean is then known as well as from this many independent subjects. Give a number from 0.1 to 1000000. Only when \code{mean} is given.}
\item{second_prior}{The Beta(a, b) prior of the second cluster's rate. Give 2 numbers: a, b. Only when \code{target} is difference. Required.}
\item{ratio}{Subjects in the second cluster for each one in the first. Give a number from 0.01 to 100. Only when \code{target} is difference.}
\item{size_cv}{For unequal clusters: the standard deviation of their sizes over the mean. The sizes are then log-normal. Give a number from 0 to 5. Only when \code{target} is not difference and \code{engine} is not frequentist.}
\item{relative_sizes}{In place of \code{size_cv} and \code{clusters}: each cluster's size, in any proportion. Give one or more numbers, each a number from 0.001 to 1000000000. Only when \code{target} is not difference and \code{engine} is not frequentist.}
\item{cluster_cost}{The cost of opening one cluster, in any unit. For the population's mean, leave out both sizes to find the cheapest design. Give a number from 0.000001 to 1e12. Only when \code{target} is not difference.}
\item{subject_cost}{In the unit of \code{cluster_cost}. Give a number from 0.000001 to 1e12. Only when \code{cluster_cost} is given.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{criterion}{What must hold over the possible data. Give \code{"alc"} or \code{"acc"}.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{engine}{How the criterion is computed. Give \code{"auto"}, \code{"simulation"}, \code{"normal"}, \code{"beta"}, \code{"lowess"}, \code{"frequentist"} or \code{"exact"}.}
\item{datasets}{The studies to simulate at each size. By default, enough for a standard error of 3\% of the size or less. Give a whole number from 20 to 200,000. Only when \code{engine} is not frequentist or exact.}
\item{draws}{The draws from each simulated study's posterior. By default 1,000, and more for levels above 99\%. Give a whole number from 100 to 1,000,000. Only when \code{target} is not population-mean. Only when \code{engine} is auto, simulation or lowess.}
\item{grid}{How many cluster sizes the curve is smoothed over. Give a whole number from 5 to 50. Only when \code{engine} is lowess.}
\item{span}{The share of the grid in each local fit. A wide span bends the curve. Give a fraction from 0.1 to 1, or a percentage with its \% sign. Only when \code{engine} is lowess.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999. Only when \code{engine} is not frequentist or exact.}
\item{...}{Nothing. It makes R take each argument by its whole name.}
\item{what_if}{\code{TRUE} to add what happens if each assumption is wrong.}
}
\details{
Give several values of a number to compare scenarios. \code{\link{calculate}} tells how vectors, lists,
tables and data frames are read, and how to name the unknown.
}
\value{A data frame with a row for each scenario. See \link{ss_result} for how to print, plot and report it.}
\references{
Zou KH, Normand S-LT (2001). On determination of sample size in hierarchical binomial models. Statistics in Medicine 20, 2163-2182.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Patients per hospital, for the mean rate of 30
ss_hierarchical(clusters = 30, prior = c(29, 10), length = 0.025)

# What 55 in each of 8 hospitals achieve for the range, with three stages
ss_hierarchical(
  clusters = 8, hyperprior = c(57, 1, 16, 3), target = "range", per_cluster = 55
)

# Hospitals needed at 50 patients each
ss_hierarchical(per_cluster = 50, prior = c(29, 10), length = 0.025)

# Schools of 30 pupils, for a prevalence near 20\%
ss_hierarchical(
  target = "population-mean", mean = 0.2, icc = 0.05, mean_weight = 10,
  per_cluster = 30, length = 0.1
)

# Two hospitals compared
ss_hierarchical(
  target = "difference", prior = c(3, 1), second_prior = c(2, 6), ratio = 2,
  length = 0.35
)
\dontshow{\})}
}
