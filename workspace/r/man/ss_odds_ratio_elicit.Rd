% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_odds_ratio_elicit}
\alias{ss_odds_ratio_elicit}
\title{Prior from a publication}
\description{
Which prior table matches a published odds ratio and its interval?

Gives the \code{prior} of odds-ratio: the 2x2 table with the published odds ratio and the same variance by Woolf's formula.
}
\usage{
ss_odds_ratio_elicit(
  ..., odds_ratio = NULL, odds_ratio_interval = NULL, exposure = NULL, controls = NULL,
  exposure_interval = NULL, discount = 0, what_if = FALSE
)
}
\arguments{
\item{odds_ratio}{The published estimate. Left out, it is the middle of the interval on the log scale. Give a number from 0.000001 to 1000000.}
\item{odds_ratio_interval}{The 95\% confidence interval of the published odds ratio. Give 2 numbers: lower limit, upper limit. Required.}
\item{exposure}{The share of controls who are exposed. Give a fraction of at least 1e-9 and below 1, or a percentage with its \% sign. Required.}
\item{controls}{The number of controls in the published study. Give a whole number from 1 to 1,000,000,000. Give one of \code{controls} or \code{exposure_interval}.}
\item{exposure_interval}{In place of \code{controls}: a 95\% interval for \code{exposure}. Give 2 numbers: lower limit, upper limit. Give one of \code{controls} or \code{exposure_interval}.}
\item{discount}{The share of the published information to give up, since your study will differ. 0.5 halves every count. Give a fraction of at least 0 and below 1, or a percentage with its \% sign.}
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
# A published study with 200 controls, at half its weight
ss_odds_ratio_elicit(
  odds_ratio = 2, odds_ratio_interval = c(1.1, 3.6), exposure = 0.25, controls = 200,
  discount = 0.5
)

# From two intervals
ss_odds_ratio_elicit(
  odds_ratio_interval = c(1.1, 3.6), exposure = 0.25, exposure_interval = c(0.18, 0.33)
)
\dontshow{\})}
}
