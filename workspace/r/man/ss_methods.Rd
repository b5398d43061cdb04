\name{ss_methods}
\alias{ss_methods}
\alias{ssworkbench}
\alias{ssworkbench-package}
\title{List the built-in methods}
\description{
Each built-in method has a function with a help page, such as \code{\link{ss_unmatched}}. A plugin's method is run by
\code{\link{calculate}}. \code{vignette("ssworkbench")} goes from a question to a paragraph for the protocol.
}
\usage{ss_methods()}
\value{
A data frame with a row for each method: the \code{name} of its function, its name as a \code{method} of \code{calculate}, its
\code{title}, its \code{family}, and the \code{question} that it answers.
}
\examples{
ss_methods()[c("name", "title")]
}
