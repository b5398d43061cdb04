# A result is a data frame that also keeps its question and the workbench's overview, from which it is printed and reported.

as_result <- function(answer, question) {
  frame <- as_frame(answer$scenarios)
  attr(frame, "calculation") <- list(
    question = question, overview = answer$overview, columns = names(frame), paragraphs = frame$paragraph
  )
  class(frame) <- c("ss_result", class(frame))
  frame
}

# The calculation behind a result, or NULL once it has lost a column, or its rows have been chosen, sorted or joined to others.
calculation_of <- function(x) {
  calculation <- attr(x, "calculation")
  is_whole <- is.data.frame(x) && all(calculation$columns %in% names(x)) && identical(x[["paragraph"]], calculation$paragraphs)
  if (is_whole) calculation
}

say <- function(texts, opening = "") {
  for (text in texts) writeLines(c("", strwrap(paste0(opening, text), exdent = if (nzchar(opening)) 2 else 0)))
}

print.ss_result <- function(x, digits = 4, ...) {
  calculation <- calculation_of(x)
  if (is.null(calculation)) return(NextMethod())
  overview <- calculation$overview
  writeLines(strwrap(overview$headline))
  say(in_r_terms(as.character(overview$warnings)), "Warning: ")
  shown <- main_columns(x, calculation)
  if (length(shown) > 0) {
    writeLines("")
    print(as.data.frame(x)[shown], digits = digits, ...)
  }
  what_if <- attr(x, "tables")[[1]][["what-if"]]
  if (!is.null(what_if)) {
    say("What if one assumption is wrong")
    print(what_if, digits = digits, row.names = FALSE)
  }
  say(paste0("See summary() for the paragraph, as.data.frame() for all ", ncol(x), " columns."))
  invisible(x)
}

# The inputs that vary, the main results, and any columns that the user has added.
main_columns <- function(x, calculation) {
  keys <- lapply(calculation$overview[c("varied", "main")], function(texts) chartr("-", "_", as.character(texts)))
  renamed <- paste0("input_", keys$varied)
  varied <- ifelse(renamed %in% names(x), renamed, keys$varied)
  intersect(c(varied, keys$main, setdiff(names(x), calculation$columns)), names(x))
}

summary.ss_result <- function(object, ...) {
  overview <- calculation_of(object)$overview
  if (!is.null(overview)) {
    paragraph <- overview$paragraph
    notes <- c(sprintf("Warning: %s", as.character(overview$warnings)), as.character(overview$notes))
  } else if (all(c("paragraph", "notes") %in% names(object))) {
    paragraph <- object$paragraph
    notes <- unique(unlist(strsplit(object$notes, "\n", fixed = TRUE)))
  } else {
    return(NextMethod())
  }
  structure(list(paragraph = paragraph, notes = in_r_terms(as.character(notes))), class = "summary.ss_result")
}

print.summary.ss_result <- function(x, ...) {
  writeLines("For the protocol")
  say(x$paragraph)
  is_warning <- startsWith(x$notes, "Warning: ")
  say(sub("^Warning: ", "", x$notes[is_warning]), "Warning: ")
  say(x$notes[!is_warning], "Note: ")
  invisible(x)
}

ss_report <- function(x, file) {
  if (!is.character(file) || length(file) != 1 || is.na(file)) refuse("refused", 'Give one name of a file, such as "plan.docx".')
  if (!dir.exists(dirname(file))) refuse("refused", paste0(file, " cannot be written: there is no folder ", dirname(file), "."))
  ask_again(x, output = as_utf8(file.path(normalizePath(dirname(file)), basename(file))))
  invisible(file)
}

# Charts and reports need curves, which can take longer than the answer. So they are computed only when wanted, by asking the
# same question again. It returns the new overview.
ask_again <- function(x, ...) {
  calculation <- calculation_of(x)
  if (is.null(calculation)) {
    refuse("refused", "This needs a whole result, with its rows as they were returned. For one scenario, calculate it alone.")
  }
  answer <- ask(calculation$question, ...)
  refuse_if_unanswered(answer$scenarios)
  if (!identical(vapply(answer$scenarios, `[[`, character(1), "statement"), calculation$paragraphs)) {
    warn("The answer is no longer that of this result, so a data file or the program has changed. The new answer is shown.")
  }
  answer$overview
}
