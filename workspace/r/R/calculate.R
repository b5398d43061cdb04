calculate <- function(method, ...) calculate_inputs(method, list(...))

ss_methods <- function() {
  methods <- as.data.frame(built_in_methods)
  names(methods) <- c("name", "method", "title", "family", "question")
  methods
}

# The body of each generated function. It passes on only the arguments that the caller gave, since the workbench refuses one
# that does not apply even if it has its default value.
calculate_given <- function(method, frame, dots) {
  if (!isTRUE(frame$what_if) && !isFALSE(frame$what_if)) refuse("refused", "Give what_if as TRUE or FALSE.")
  is_given <- function(name) !eval(as.call(list(missing, as.name(name))), frame)
  arguments <- setdiff(names(formals(sys.function(sys.parent()))), "...")
  calculate_inputs(method, c(mget(Filter(is_given, arguments), frame), dots))
}

calculate_inputs <- function(method, inputs) {
  if (!is.character(method) || length(method) != 1 || is.na(method)) {
    refuse("refused", "Give the method's name as one text.")
  }
  names(inputs) <- chartr("_", "-", if (is.null(names(inputs))) character(length(inputs)) else names(inputs))
  is_unknown <- are_unknown(inputs)
  unknowns <- inputs[is_unknown]
  inputs <- Filter(Negate(is.null), inputs[!is_unknown])
  if (!all(nzchar(names(inputs))) || anyDuplicated(names(inputs))) {
    refuse("refused", "Name each input once, as in odds_ratio = 2. For several values, give a vector.")
  }
  refuse_other_names(inputs)
  # A plugin may have an option of this name, which takes other values.
  what_if <- isTRUE(inputs[["what-if"]])
  if (is.logical(inputs[["what-if"]])) inputs[["what-if"]] <- NULL

  question <- list(method = chartr("_", "-", method), inputs = with_factors(inputs), what_if = what_if, folder = getwd())
  solve <- to_solve_for(names(unknowns), inputs)
  # A NULL may only mean that an input is not given. So unless there is an NA, the question is first put without `solve`.
  answer <- if (is.null(solve) || all(lengths(unknowns) == 0)) ask(question)
  if (!is.null(solve) && !any(are_done(answer$scenarios))) {
    question$inputs$solve <- solve
    answer <- ask(question)
  }
  signal(answer$scenarios)
  as_result(answer, question)
}

# Puts a question to the workbench. The dots are further keys of the request.
ask <- function(question, ...) {
  scratch <- tempfile("ssworkbench")
  on.exit(unlink(scratch, recursive = TRUE))
  request <- list(method = question$method, overview = TRUE, "what-if" = question$what_if, ...)
  exchange(c(request, as_request(question$inputs, question$folder, scratch)))
}

# Messages name options as the command line does.
in_r_terms <- function(text) {
  text <- sub("\nType: samplesize .*", "", text)
  options <- gregexpr("--[a-z][a-z0-9-]*", text)
  regmatches(text, options) <- lapply(regmatches(text, options), function(found) chartr("-", "_", substring(found, 3)))
  text
}

are_done <- function(scenarios) vapply(scenarios, function(scenario) scenario$status == "done", logical(1))

refuse_if_unanswered <- function(scenarios) {
  if (!any(are_done(scenarios))) refuse(scenarios[[1]]$status, in_r_terms(scenarios[[1]]$notes[[1]]))
}

# With no answer at all, it is an error. A row without one, and each of the workbench's warnings, is a warning.
signal <- function(scenarios) {
  refuse_if_unanswered(scenarios)
  done <- are_done(scenarios)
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
