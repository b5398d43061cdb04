% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_odds_ratio_posterior}
\alias{ss_odds_ratio_posterior}
\title{Posterior from a 2x2 table}
\description{
Given the data, what is the odds ratio and its credible interval?


}
\usage{
ss_odds_ratio_posterior(
  ..., prior = NULL, table = NULL, level = 0.95, interval = "hpd", scale = "ratio",
  what_if = FALSE
)
}
\arguments{
\item{prior}{What is known already, as the counts of a pilot study or of an imagined one of equal weight. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a number from 0.01 to 1000000000. Required.}
\item{table}{The study's counts. Give 4 numbers: exposed cases, unexposed cases, exposed controls, unexposed controls; each a count. Required.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{interval}{How the credible interval is placed. Give \code{"hpd"} or \code{"equal-tailed"}.}
\item{scale}{What the interval is for. Give \code{"ratio"} or \code{"log"}.}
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
# 30 of 100 cases and 15 of 100 controls exposed
ss_odds_ratio_posterior(prior = c(3, 4, 4, 12), table = c(30, 70, 15, 85))
\dontshow{\})}
}
