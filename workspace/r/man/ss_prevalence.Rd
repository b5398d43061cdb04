% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_prevalence}
\alias{ss_prevalence}
\title{A prevalence}
\description{
How many subjects estimate a prevalence to within a margin of error?

It allows for a finite population, a design effect or clusters, and an imperfect test. With \code{null_prevalence} it plans for the power of a test against that value instead.
}
\usage{
ss_prevalence(
  ..., prevalence = NULL, margin = NULL, relative_margin = NULL, level = 0.95,
  interval = "wald", population = NULL, icc = NULL, size_cv = NULL,
  design_effect = NULL, clusters = NULL, per_cluster = NULL, sensitivity = 1,
  specificity = 1, null_prevalence = NULL, power = 0.8, alpha = 0.05, sides = 2,
  tests = NULL, prevalence_interval = NULL, chance = "overall", total = NULL,
  solve = NULL, dropout = NULL, size_by = "formula", check = "auto", simulate = NULL,
  seed = 1, what_if = FALSE
)
}
\arguments{
\item{prevalence}{The share of the population that is expected to be cases. If it is unknown, 0.5 needs the most subjects for a \code{margin}. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required when it is neither sought nor given by \code{prevalence_interval}.}
\item{margin}{Half the length of the confidence interval: 0.05 is within 5 percentage points either way. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Only when \code{null_prevalence} is left out. Required when a size is to be found and \code{relative_margin} is left out.}
\item{relative_margin}{In place of \code{margin}: that margin over the prevalence. Give a number from 0.000001 to 2, or a percentage with its \% sign. Only when \code{null_prevalence} is left out.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign. Only when \code{null_prevalence} is left out.}
\item{interval}{The confidence interval that the analysis will give. Give \code{"wald"}, \code{"wilson"} or \code{"exact"}. Only when \code{null_prevalence} is left out.}
\item{population}{The number from whom the sample is drawn. It matters only if the sample is a good part of them. Give a whole number from 2 to 1,000,000,000,000. Only when \code{null_prevalence} is left out.}
\item{icc}{For a study in clusters: the correlation between the outcomes of two subjects in one cluster. Give a fraction from 0 to 0.99, or a percentage with its \% sign. Only when \code{null_prevalence} is left out.}
\item{size_cv}{For unequal clusters: the standard deviation of their sizes over the mean. Give a number from 0 to 5. Only when \code{icc} is given.}
\item{design_effect}{In place of \code{icc}: the factor by which the way of sampling multiplies the variance. The answer cannot then be checked. Give a number from 1 to 1000.}
\item{clusters}{The number of villages, schools or other clusters in all. Leave it out to have it found. Give a whole number from 2 to 100,000,000. Only when \code{null_prevalence} is left out and (\code{icc} is given, or \code{design_effect} is given).}
\item{per_cluster}{The subjects analysed in each cluster, or their mean if sizes differ. Leave it out to have it found. Give a whole number from 1 to 10,000,000. Only when \code{null_prevalence} is left out and (\code{icc} is given, or \code{design_effect} is given). Required when \code{icc} is given and \code{clusters} is left out.}
\item{sensitivity}{The chance that a case tests positive. Give a fraction above 0 and at most 1, or a percentage with its \% sign.}
\item{specificity}{The chance that a subject who is no case tests negative. Give a fraction above 0 and at most 1, or a percentage with its \% sign.}
\item{null_prevalence}{In place of a margin: plans for the power of a test against this value. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign.}
\item{power}{The wanted chance that the test detects the effect. Give a fraction above 0 and below 1, or a percentage with its \% sign. Only when a size or an effect is to be found. Only when \code{null_prevalence} is given.}
\item{alpha}{The chance that the test rejects when there is no effect. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign. Only when \code{null_prevalence} is given.}
\item{sides}{2 for a two-sided test, 1 for a one-sided one. Give a whole number from 1 to 2. Only when \code{null_prevalence} is given.}
\item{tests}{How many comparisons share \code{alpha}. Each is tested at \code{alpha} divided by this, as Bonferroni's rule has it. Give a whole number from 1 to 1,000,000,000,000. Only when \code{null_prevalence} is given.}
\item{prevalence_interval}{In place of the effect: a 95\% interval for it, such as a published one. The power is then averaged over that belief. Give 2 numbers: lower limit, upper limit. Only when \code{null_prevalence} is given.}
\item{chance}{Which chance must reach the target. Give \code{"overall"} or \code{"conditional"}. Only when \code{prevalence_interval} is given and a size is to be found. Only when \code{null_prevalence} is given.}
\item{total}{Give this to see what a study of that size achieves. Leave it out to find the size. Give a whole number from 2 to 1,000,000,000,000. Required when \code{solve} is given. Only when \code{icc} is left out and \code{clusters} is left out and \code{per_cluster} is left out.}
\item{solve}{What to find, with \code{total} fixed. Give \code{"effect"}. Only when \code{null_prevalence} is given.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
\item{size_by}{Which power must reach \code{power}. Give \code{"formula"} or \code{"real"}. Only when a size is to be found. Only when \code{null_prevalence} is given.}
\item{check}{Whether to compute the test's real power and real level. Give \code{"auto"}, \code{"on"} or \code{"off"}, or \code{TRUE} or \code{FALSE}.}
\item{simulate}{Checks the formula: draws this many studies of the planned size and applies the test to each. Give a whole number from 100 to 100,000,000. Only when \code{null_prevalence} is given.}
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
Humphry RW, Cameron A, Gunn GJ (2004). A practical approach to calculate sample size for herd prevalence surveys. Preventive Veterinary Medicine 65, 173-188, as in the R package epiR.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# A prevalence near 17\%, to within 5 points
ss_prevalence(prevalence = 0.17, margin = 0.05)

# The same in villages of 20
ss_prevalence(prevalence = 0.17, margin = 0.05, icc = 0.05, per_cluster = 20)

# To show that a prevalence of 46\% is not 40\%
ss_prevalence(prevalence = 0.46, null_prevalence = 0.4)
\dontshow{\})}
}
