% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_odds_ratio}
\alias{ss_odds_ratio}
\title{Bayesian odds ratio}
\description{
How many subjects make the credible interval for an odds ratio short enough, or its evidence convincing?

The exposure rates are not known beforehand, so the criterion is taken over all the tables that the prior predicts. The limit is 100,000,000 subjects in a group.
}
\usage{
ss_odds_ratio(
  ..., prior = NULL, control_prior = NULL, length = NULL, limit_ratio = NULL,
  level = 0.95, criterion = "alc", analysis_prior = NULL, threshold = 1,
  direction = "above", chance = "overall", region = NULL, probability = NULL,
  width_loss = NULL, subject_loss = NULL, interval = "hpd", scale = "ratio",
  design = "case-control", total = NULL, ratio = 1, cases = NULL, controls = NULL,
  solve = NULL, case_cost = 1, control_cost = 1, dropout = NULL, norm = 1,
  restrict = "none", observed = NULL, engine = "exact",
  regression_form = "inverse-square", tables = 5000, draws = 5000, seed = 1,
  what_if = FALSE
)
}
\arguments{
\item{prior}{What is known already, as the counts of a pilot study or of an imagined one of equal weight. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a number from 0.01 to 1000000000. Required.}
\item{control_prior}{Here the four cells are controls with both factors, the exposure only, the gene only, and neither. Give 4 numbers: gene-positive exposed, gene-negative exposed, gene-positive unexposed, gene-negative unexposed; each a number from 0.01 to 1000000000. Only when \code{design} is gene-environment. Required.}
\item{length}{The wanted full length of the interval: its upper end less its lower end. Give a number above 0. Only when \code{criterion} is not utility. Required when (a size is to be found, or \code{criterion} is acc, mcc or assurance) and \code{limit_ratio} is left out. Only when \code{criterion} is not evidence.}
\item{limit_ratio}{In place of \code{length}: the most that the upper limit may be, as a multiple of the lower. Give a number above 1 and at most 1e12. Only when \code{criterion} is not utility. Only when \code{criterion} is not evidence.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign. Only when \code{criterion} is not utility.}
\item{criterion}{What must hold over the data that the study may give. Give \code{"alc"}, \code{"acc"}, \code{"mlc"}, \code{"mcc"}, \code{"mwoc"}, \code{"woc"}, \code{"pgt1"}, \code{"pgt2"}, \code{"assurance"}, \code{"utility"} or \code{"evidence"}.}
\item{analysis_prior}{The prior of the final analysis, such as the neutral 1,1,1,1. \code{prior} then only predicts the data. Left out, they are the same. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a number from 0.01 to 1000000000.}
\item{threshold}{The odds ratio that the study is to rule out. Give a number from 0.000001 to 1000000. Only when \code{criterion} is evidence.}
\item{direction}{What the study is to show. Give \code{"above"} or \code{"below"}. Only when \code{criterion} is evidence.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{criterion} is evidence.}
\item{region}{The total probability of the most probable tables, on all of which the length must be met. Give a fraction from 0.01 to 0.999, or a percentage with its \% sign. Only when \code{criterion} is mwoc. Required.}
\item{probability}{The wanted chance that the study's own interval meets the length, or that the study convinces. Give a fraction from 0.01 to 0.9999, or a percentage with its \% sign. Only when \code{criterion} is assurance or evidence. Required when a size is to be found.}
\item{width_loss}{The coverage that you would give up to shorten the interval by 1. Give a number from 0.000001 to 1000000. Only when \code{criterion} is utility. Required.}
\item{subject_loss}{The coverage that you would give up to save one subject. Give a number from 1e-12 to 1. Only when \code{criterion} is utility. Required.}
\item{interval}{How the credible interval is placed. Give \code{"hpd"} or \code{"equal-tailed"}. Only when \code{criterion} is not evidence.}
\item{scale}{What the interval is for. Give \code{"ratio"} or \code{"log"}. Only when \code{limit_ratio} is left out, since that means the log scale. Only when \code{criterion} is not evidence.}
\item{design}{How subjects are sampled. Give \code{"case-control"}, \code{"cross-sectional"}, \code{"case-only"} or \code{"gene-environment"}.}
\item{total}{Give this to see what a cross-sectional study of that size achieves. Give a whole number from 1 to 100,000,000. Only when \code{design} is cross-sectional.}
\item{ratio}{Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study. Give a number from 0.01 to 100, or \code{"optimal"}. Only when \code{design} is case-control or gene-environment. Only when \code{controls} is left out and \code{solve} is not controls.}
\item{cases}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 1 to 100,000,000. Only when \code{design} is case-control, case-only or gene-environment. Required when \code{solve} is given.}
\item{controls}{In place of \code{ratio}. Give a whole number from 1 to 100,000,000. Only when \code{design} is case-control or gene-environment. Only when \code{cases} is given and \code{solve} is not controls.}
\item{solve}{What to find, with \code{cases} fixed. Give \code{"controls"}. Only when \code{design} is case-control or gene-environment.}
\item{case_cost}{In any unit. \code{ratio} optimal finds the cheapest design. Give a number from 0.000001 to 1e12. Only when \code{design} is case-control or gene-environment.}
\item{control_cost}{In the unit of \code{case_cost}. Give a number from 0.000001 to 1e12. Only when \code{design} is case-control or gene-environment.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{norm}{The k of the average (E[x^k])^(1/k). Above 1, it weighs long intervals or high coverages more. Give a number from 0.1 to 100. Only when \code{criterion} is alc or acc.}
\item{restrict}{Cuts the prior and every posterior at 1. Give \code{"none"}, \code{"above-one"} or \code{"below-one"}.}
\item{observed}{Part way through a study: these are added to the prior, and the sizes are those still needed. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a count.}
\item{engine}{The paper's engines are for comparison. Give \code{"exact"}, \code{"formula"}, \code{"simulation"} or \code{"regression"}.}
\item{regression_form}{The curve of length against n. Give \code{"inverse-square"}, \code{"root"} or \code{"log-log"}. Only when \code{engine} is regression and \code{criterion} is alc, mlc, mwoc or pgt2.}
\item{tables}{If left out, the exact engine takes more where that brings the size's standard error under 1\%. Give a whole number from 100 to 500,000. Only when \code{engine} is simulation or regression, or the exact engine has another design than case-control, or a restriction.}
\item{draws}{The draws from each table's posterior. Give a whole number from 100 to 200,000. Only when \code{engine} is simulation or regression.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999. Only when \code{engine} is simulation or regression, or the exact engine has another design than case-control, or a restriction.}
\item{...}{Nothing. It makes R take each argument by its whole name.}
\item{what_if}{\code{TRUE} to add what happens if each assumption is wrong.}
}
\details{
Give several values of a number to compare scenarios. \code{\link{calculate}} tells how vectors, lists,
tables and data frames are read, and how to name the unknown.
}
\value{A data frame with a row for each scenario. See \link{ss_result} for how to print, plot and report it.}
\references{
M'Lan CE, Joseph L, Wolfson DB (2006). Bayesian sample size determination for case-control studies. Journal of the American Statistical Association 101, 760-772.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# An interval of average length 3, from a pilot of 23 subjects
ss_odds_ratio(prior = c(3, 4, 4, 12), length = 3)

# An 80\% chance of that length, with two controls per case
ss_odds_ratio(
  prior = c(3, 4, 4, 12), length = 3, criterion = "assurance", probability = 0.8,
  ratio = 2
)

# The cheapest design when a case costs four controls
ss_odds_ratio(prior = c(3, 4, 4, 12), length = 3, ratio = "optimal", case_cost = 4)

# Limits within a factor of 3, under a neutral analysis
ss_odds_ratio(prior = c(3, 4, 4, 12), analysis_prior = c(1, 1, 1, 1), limit_ratio = 3)

# An 80\% chance of convincing a neutral reader
ss_odds_ratio(
  prior = c(30, 20, 20, 30), analysis_prior = c(1, 1, 1, 1), criterion = "evidence",
  probability = 0.8
)

# What 100 cases and 100 controls achieve
ss_odds_ratio(prior = c(3, 4, 4, 12), cases = 100, controls = 100)
\dontshow{\})}
}
