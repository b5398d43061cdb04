calculate <- function(method, ...) {
  inputs <- Filter(Negate(is.null), list(...))
  if (!is.character(method) || length(method) != 1 || is.na(method)) {
    refuse("refused", "Give the method's name as one text.")
  }
  names(inputs) <- chartr("_", "-", if (is.null(names(inputs))) character(length(inputs)) else names(inputs))
  if (!all(nzchar(names(inputs))) || anyDuplicated(names(inputs))) {
    refuse("refused", "Name each input once, as in odds_ratio = 2. For several values, give a vector.")
  }
  folder <- tempfile("ssworkbench")
  on.exit(if (dir.exists(folder)) unlink(folder, recursive = TRUE))
  inputs <- with_factors(inputs)
  request <- list(method = chartr("_", "-", method), inputs = Map(as_input, inputs, names(inputs), folder))
  if (length(inputs) == 0) request$inputs <- NULL

  scenarios <- exchange(request)
  signal(scenarios)
  as_frame(scenarios)
}

# Messages name options as the command line does.
in_r_terms <- function(text) {
  text <- sub("\nType: samplesize .*", "", text)
  options <- gregexpr("--[a-z][a-z0-9-]*", text)
  regmatches(text, options) <- lapply(regmatches(text, options), function(found) chartr("-", "_", substring(found, 3)))
  text
}

# With no answer at all, it is an error. A row without one, and each of the workbench's warnings, is a warning.
signal <- function(scenarios) {
  done <- vapply(scenarios, function(scenario) scenario$status == "done", logical(1))
  if (!any(done)) refuse(scenarios[[1]]$status, in_r_terms(scenarios[[1]]$notes[[1]]))
  for (row in seq_along(scenarios)) {
    notes <- as.character(scenarios[[row]]$notes)
    for (note in notes[!done[row] | startsWith(notes, "Warning: ")]) {
      place <- if (length(scenarios) > 1) paste0("Row ", row, ": ")
      warn(paste0(place, in_r_terms(sub("^Warning: ", "", note))))
    }
  }
}

# A column for each key of these records. One whose values have several parts is a list.
as_columns <- function(records) {
  keys <- unique(unlist(lapply(records, names)))
  columns <- lapply(keys, function(key) {
    cells <- lapply(records, function(record) as_cell(record[[key]]))
    if (all(lengths(cells) == 1)) unlist(cells) else cells
  })
  names(columns) <- chartr("-", "_", as.character(keys))
  columns
}

as_cell <- function(value) {
  if (length(value) == 0) NA else if (is.list(value)) unlist(lapply(value, as_cell)) else value
}

as_frame <- function(scenarios) {
  part <- function(key) lapply(scenarios, `[[`, key)
  inputs <- as_columns(part("inputs"))
  results <- as_columns(part("results"))
  notes <- vapply(part("notes"), function(row) paste(in_r_terms(as.character(row)), collapse = "\n"), character(1))
  own <- list(status = unlist(part("status")), paragraph = unlist(part("statement")), notes = notes)
  names(results) <- sub("^(status|paragraph|notes)$", "result_\\1", names(results))
  clash <- names(inputs) %in% c(names(results), names(own))
  names(inputs)[clash] <- paste0("input_", names(inputs)[clash])
  frame <- list2DF(c(inputs, results, own))
  attr(frame, "tables") <- lapply(part("tables"), function(tables) lapply(tables, function(rows) list2DF(as_columns(rows))))
  frame
}
