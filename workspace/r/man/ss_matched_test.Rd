% Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.
\name{ss_matched_test}
\alias{ss_matched_test}
\title{Analysis of matched data}
\description{
In data from a matched study, is the exposure associated with the disease, and how strongly?

Gives the tests of conditional logistic regression, and odds ratios with intervals, by the exact likelihood. The exposure has up to 50 levels, or is measured, and may be adjusted for covariates. Rows and sets that cannot be used are left out and reported.
}
\usage{
ss_matched_test(
  data = NULL, ..., set_column = "set", case_column = "case",
  exposure_column = "exposure", exposure_type = "categorical", adjust_for = NULL,
  categorical = NULL, count_column = NULL, cases_per_set = "one", reference = NULL,
  order = NULL, scores = NULL, level = 0.95, case_label = NULL, missing = NULL,
  what_if = FALSE
)
}
\arguments{
\item{data}{A row for each subject, with its set, case status and exposure. Give a data frame, or the name of a CSV, text or Excel file with a header row, or a Stata, SPSS or SAS file. Required.}
\item{set_column}{The column that tells which matched set a subject is in. Give a name.}
\item{case_column}{The column of case status: 1/0, yes/no, true/false or case/control. Give a name.}
\item{exposure_column}{The column of the exposure: its levels as numbers or words, or a measurement. Give a name.}
\item{exposure_type}{What the exposure column holds. Give \code{"categorical"} or \code{"continuous"}.}
\item{adjust_for}{The columns of the confounders. Numbers enter linearly, and words as categories. Give one or more names.}
\item{categorical}{The columns whose numbers only name levels, such as wards 1, 2 and 3. They enter as categories. Give one or more names.}
\item{count_column}{For a file with a row for each group of like subjects: the column that says how many they are. Give a name.}
\item{cases_per_set}{How many cases a set may have. Give \code{"one"} or \code{"several"}.}
\item{reference}{The level with which the others are compared. Left out, it is the first in order, or the one that says no. Give a name. Only when \code{exposure_type} is categorical.}
\item{order}{All levels from lowest to highest. The trend test needs this if they are words. Give one or more names. Only when \code{exposure_type} is categorical.}
\item{scores}{The dose of each level for the trend, in the levels' order. Left out, they are the levels themselves, or 0, 1, 2 and so on with \code{order}. Give one or more numbers, each a number from -1000000000 to 1000000000. Only when \code{exposure_type} is categorical.}
\item{level}{The confidence level of the intervals. Give a fraction from 0.5 to 0.99999, or a percentage with its \% sign.}
\item{case_label}{What marks a case, if status has other codes, such as 1 and 2. Give a name.}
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
Sinha S, Mukherjee B (2006). A score test for determining sample size in matched case-control studies with categorical exposure. Biometrical Journal 48, 35-53.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
# Three genotypes in sets of 1 case and 2 controls
ss_matched_test(data = "example:genotype.csv")

# A trend with unequal steps
ss_matched_test(data = "example:apoptosis.csv", scores = c(0, 1, 3))

# A measurement, adjusted for two covariates
ss_matched_test(
  data = "example:nested.csv", exposure_column = "marker", exposure_type = "continuous",
  adjust_for = c("bmi", "smoking")
)
\dontshow{\})}
}
