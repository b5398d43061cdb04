\name{ss_result}
\alias{ss_result}
\alias{print.ss_result}
\alias{summary.ss_result}
\alias{plot.ss_result}
\alias{ss_report}
\title{Print, plot and report a result}
\description{
A result is a data frame with a row for each scenario, whose columns \code{\link{calculate}} describes. \code{print} gives the
answer, the warnings and the main columns, and \code{summary} the paragraph for a protocol and the notes. \code{plot} draws the
chart in base graphics. \code{ss_report} writes it all to a file.
}
\usage{
\method{print}{ss_result}(x, digits = 4, ...)
\method{summary}{ss_result}(object, ...)
\method{plot}{ss_result}(x, which = 1, ...)
ss_report(x, file)
}
\arguments{
\item{x, object}{A result.}
\item{digits}{The significant digits of the columns.}
\item{which}{The number of the chart, if there are several. With \code{what_if = TRUE}, the first is that of the assumptions.}
\item{file}{The file to write or replace. Its ending gives the format: \file{.docx}, \file{.html}, \file{.md}, \file{.txt},
\file{.csv}, \file{.json}, or for the charts alone \file{.png} or \file{.svg}.}
\item{...}{For \code{plot}, graphical parameters such as \code{main} and \code{col}. For \code{print}, arguments of the data
frame's method.}
}
\details{
\code{plot} and \code{ss_report} run the calculation again, with its curves, and warn if the answer has changed. They need the
result's rows as they were returned. For their sake a result keeps its inputs, with any data frame, as a fitted model does.

A part of a result prints as any data frame does, and \code{summary} of some rows gives
the paragraph of each.
}
\value{
\code{summary} returns a list of the \code{paragraph} and the \code{notes}. \code{ss_report} returns \code{file}, and the others
\code{x}, invisibly.
}
\examples{
\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\{}
plans <- ss_unmatched(exposure = 0.2, odds_ratio = c(1.5, 2, 3), ratio = c(1, 2))
plans
summary(plans[3, ])
plot(plans)
ss_report(plans, tempfile(fileext = ".html"))
\dontshow{\})}
}
