% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_hierarchical_profile}
\alias{ss_hierarchical_profile}
\title{Judging one centre}
\description{
How many patients must a hospital or surgeon have before a poor one is flagged?

The centres' true values come from a known population. A centre is flagged by its posterior, and for comparison by a funnel plot. The outcome may be yes or no, a count against the number expected, or a measurement.
}
\usage{
ss_hierarchical_profile(
  ..., outcome = "binary", mean = NULL, icc = NULL, prior = NULL, event_rate = NULL,
  within_sd = NULL, between_sd = NULL, poor = NULL, benchmark = NULL, power = 0.8,
  certainty = 0.975, alpha = 0.05, sides = 2, reliability = NULL, length = NULL,
  level = 0.95, per_cluster = NULL, volume = NULL, dropout = NULL, what_if = FALSE
)
}
\arguments{
\item{outcome}{What is recorded of each patient. Give \code{"binary"}, \code{"count"} or \code{"measure"}.}
\item{mean}{The mean of the centres' true rates. Give a fraction from 0.000001 to 0.999999, or a percentage with its \% sign. Only when \code{outcome} is binary. Give one of \code{mean} or \code{prior}.}
\item{icc}{The correlation between the outcomes of two patients of one centre. For a measurement, it can replace \code{between_sd}. Give a fraction from 0.000001 to 0.99, or a percentage with its \% sign. Only when \code{outcome} is binary and \code{prior} is left out, or \code{outcome} is measure. Give one of \code{between_sd} or \code{icc}.}
\item{prior}{In place of \code{mean} and \code{icc}: the centres' true rates come from Beta(a, b). Give 2 numbers: a, b. Only when \code{outcome} is binary. Give one of \code{mean} or \code{prior}.}
\item{event_rate}{To allow for case-mix, give the mean that a risk model predicts for this centre's patients. Give a number from 0.000001 to 1000. Only when \code{outcome} is count. Required.}
\item{within_sd}{That of the patients' measurements, after any adjustment for case-mix. Give a number from 1e-9 to 1000000000. Only when \code{outcome} is measure. Required.}
\item{between_sd}{That of the centres' true values, after any adjustment for case-mix. For counts it is from 0.01 to 2. Give a number from 1e-9 to 1000000000. Only when \code{outcome} is count or measure. Give one of \code{between_sd} or \code{icc}.}
\item{poor}{The true value of a centre that must be flagged. If it is below the benchmark, low values are poor. Give a number from -1e12 to 1e12, or a percentage with its \% sign. Required when none of \code{reliability}, \code{length} and \code{per_cluster} is given.}
\item{benchmark}{The value that a centre is judged against. Left out, it is the mean of all centres. Give a number from -1e12 to 1e12, or a percentage with its \% sign. Only when \code{poor} is given.}
\item{power}{The wanted chance that the posterior rule flags a centre at the poor value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign. Only when \code{per_cluster} is left out and \code{reliability} is left out and \code{length} is left out.}
\item{certainty}{The posterior rule flags a centre that is beyond the benchmark with this probability. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign. Only when \code{poor} is given.}
\item{alpha}{0.05 gives the funnel plot's 95\% limits, and 0.002 its 99.8\% limits. Give a fraction of at least 1e-15 and below 0.5, or a percentage with its \% sign. Only when \code{poor} is given.}
\item{sides}{The funnel's limit leaves \code{alpha} over this in the poor tail. Only that side flags. Give a whole number from 1 to 2. Only when \code{poor} is given.}
\item{reliability}{In place of power: the wanted share of the variance between centres' results that is real. Give a fraction from 0.01 to 0.999, or a percentage with its \% sign.}
\item{length}{In place of power: the wanted average full length of the credible interval for a centre's value. Give a number above 0, or a percentage with its \% sign.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{per_cluster}{Give this to see what so many achieve. Leave it out to find the number. Give a whole number from 1 to 1,000,000.}
\item{volume}{A centre's yearly caseload. Adds the years that it takes to judge the centre. Give a number from 1e-9 to 1000000000.}
\item{dropout}{The share of those enrolled who will be lost. Adds the numbers to enrol. Give a fraction from 0 to 0.99, or a percentage with its \% sign.}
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
# To catch a rate of 10\% where 5\% is usual
ss_hierarchical_profile(mean = 0.05, icc = 0.01, poor = 0.1)

# Half as many events again as case-mix predicts, at 200 patients a year
ss_hierarchical_profile(
  outcome = "count", event_rate = 0.08, between_sd = 0.25, poor = 1.5, volume = 200
)

# A reliability of 0.7 for a measurement
ss_hierarchical_profile(
  outcome = "measure", within_sd = 10, between_sd = 2, reliability = 0.7
)
\dontshow{\})}
}
