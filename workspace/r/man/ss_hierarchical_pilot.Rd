% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_hierarchical_pilot}
\alias{ss_hierarchical_pilot}
\title{Prior from a pilot}
\description{
What does a pilot study say about the centres' rates, and which hyperprior follows from it?

Gives the \code{hyperprior} of hierarchical: the gammas that match the posterior means and variances of a and b. The pilot's clusters may differ in size.
}
\usage{
ss_hierarchical_pilot(
  data = NULL, ..., hyperprior = NULL, target = "mean", level = 0.95,
  outcome_column = NULL, count_column = NULL, event_label = NULL,
  events_column = "events", trials_column = "trials", cluster_column = NULL,
  totals = "skip", draws = NULL, seed = 1, missing = NULL, what_if = FALSE
)
}
\arguments{
\item{data}{The pilot study: a row for each cluster with its events and trials, or a row for each patient. Give a data frame, or the name of a CSV, text or Excel file with a header row, or a Stata, SPSS or SAS file. Required.}
\item{hyperprior}{Three stages: the rates come from Beta(a, b), and a and b have gamma priors. A gamma's mean is its shape over its rate. Give 4 numbers: shape for a, rate for a, shape for b, rate for b. Required.}
\item{target}{The summary of the pilot clusters' rates for which to give an interval. Give \code{"mean"}, \code{"median"}, \code{"min"}, \code{"max"} or \code{"range"}.}
\item{level}{The probability that the interval holds the true value. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{outcome_column}{For a file with a row for each patient: the column that says yes or no. By default it is outcome, if the file has no trials. Give a name.}
\item{count_column}{For a file with a row for each group of like subjects: the column that says how many they are. Give a name.}
\item{event_label}{What marks a patient who had the outcome, if not 1, yes or true. Give a name.}
\item{events_column}{The column of subjects who had the outcome. Give a name. Only when \code{outcome_column} is left out.}
\item{trials_column}{The column of all the cluster's subjects. Give a name. Only when \code{outcome_column} is left out.}
\item{cluster_column}{The column that names the clusters. By default it is cluster, or else they are numbered. Give a name.}
\item{totals}{What to do with rows that are called a total, or that sum the others. Give \code{"skip"} or \code{"keep"}. Only when \code{outcome_column} is left out.}
\item{draws}{The posterior draws behind the intervals: by default 100,000, and more for levels above 99.98\%. The hyperprior does not depend on them. Give a whole number from 1,000 to 2,000,000.}
\item{seed}{The same seed gives the same result, on any number of threads. Give a whole number from 0 to 999,999,999,999,999.}
\item{missing}{Values in the data that mean unknown, such as 9. For one column alone, write age=999. Give one or more names. Only when \code{data} is given.}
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
# A made-up pilot in 12 hospitals
ss_hierarchical_pilot(
  data = "example:pilot-hospitals.csv", hyperprior = c(2, 0.1, 2, 0.3)
)

# The range of their rates
ss_hierarchical_pilot(
  data = "example:pilot-hospitals.csv", hyperprior = c(2, 0.1, 2, 0.3),
  target = "range"
)

# A row for each patient
ss_hierarchical_pilot(
  data = "example:pilot-patients.csv", outcome_column = "readmitted",
  hyperprior = c(2, 0.3, 2, 0.1)
)
\dontshow{\})}
}
