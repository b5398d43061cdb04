# R's values as UTF-8 text, with nothing lost. write.csv would round a number to 15 digits, and spoil accents in the C locale.

# In the C locale, R does not know the encoding of a text from a script or a file. If it is valid UTF-8, it is taken as such.
as_utf8 <- function(texts) {
  is_unmarked <- Encoding(texts) == "unknown" & validUTF8(texts)
  if (any(is_unmarked)) Encoding(texts)[is_unmarked] <- "UTF-8"
  enc2utf8(texts)
}

# A whole number keeps all its digits, since it may be the name of a set. A fraction keeps 15, so that 0.1 + 0.2 is 0.3.
as_texts <- function(values) {
  is_missing <- is.na(values)
  if (inherits(values, "haven_labelled")) values <- unclass(values)
  texts <- if (is.double(values) && !inherits(values, c("Date", "POSIXt", "hms", "integer64"))) {
    numbers <- as.vector(unclass(values))
    is_whole <- !is_missing & abs(numbers) < 1e18 & numbers == round(numbers)
    sprintf(c("%.15g", "%.0f")[1 + is_whole], numbers)
  } else {
    as_utf8(as.character(values))
  }
  replace(texts, is_missing, NA)
}

# A line break would shift the numbers of the rows below it.
quoted <- function(texts) paste0('"', gsub('"', '""', gsub("[\r\n]+", " ", texts), fixed = TRUE), '"')

# The lines of CSV for one column, with its heading. A matrix within a data frame gives several columns.
csv_lines <- function(column, name) {
  if (NCOL(column) > 1) {
    parts <- if (is.null(colnames(column))) seq_len(ncol(column)) else colnames(column)
    return(side_by_side(lapply(seq_along(parts), function(i) csv_lines(column[, i], paste0(name, ".", parts[i])))))
  }
  texts <- as_texts(column)
  c(quoted(name), ifelse(is.na(texts), "NA", if (is.numeric(column)) texts else quoted(texts)))
}

side_by_side <- function(columns) do.call(paste, c(unname(columns), sep = ","))

# The first line tells the workbench to number the rows as the data frame does.
write_frame <- function(frame, file) {
  dir.create(dirname(file), showWarnings = FALSE)
  connection <- file(file, "wb")
  on.exit(close(connection))
  writeLines(c("# data frame", side_by_side(Map(csv_lines, frame, as_utf8(names(frame))))), connection, useBytes = TRUE)
}
