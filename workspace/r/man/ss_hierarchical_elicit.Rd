% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_hierarchical_elicit}
\alias{ss_hierarchical_elicit}
\title{Prior from a belief}
\description{
Which beta prior for the centres' rates matches what I believe before the study?

To plan with this prior, use hierarchical. The lengths are those of your belief now, not those that the study is to reach.
}
\usage{
ss_hierarchical_elicit(
  ..., mean = NULL, clusters = NULL, mean_length = NULL, range_length = NULL,
  length_ratio = NULL, length = NULL, what_if = FALSE
)
}
\arguments{
\item{mean}{The rate of the outcome that you expect in a typical cluster. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{clusters}{The number of centres, hospitals or other clusters in the study. Give a whole number from 1 to 5,000. Required.}
\item{mean_length}{The full length of an interval in which, before the study, you are 95\% sure that the mean of the clusters' rates lies. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Give one of \code{mean_length} or \code{range_length}.}
\item{range_length}{The full length of such an interval for the range of the rates. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Give one of \code{mean_length} or \code{range_length}.}
\item{length_ratio}{How many times as long the range's interval is as the mean's. Give a number from 0.01 to 1000. Only when \code{range_length} is given. Required.}
\item{length}{The length that the study is to reach for the mean. If given, the prior is checked against it. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign.}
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
# From a belief about the mean
ss_hierarchical_elicit(mean = 0.75, clusters = 30, mean_length = 0.06, length = 0.025)

# From a belief about the range
ss_hierarchical_elicit(
  mean = 0.75, clusters = 30, range_length = 0.1, length_ratio = 3.5
)
\dontshow{\})}
}
