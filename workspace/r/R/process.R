# One `samplesize batch` process, started at the first call and kept for the next.

kept <- new.env(parent = emptyenv())

refuse <- function(class, message) {
  stop(errorCondition(message, class = c(paste0("ssworkbench_", class), "ssworkbench_error")))
}

warn <- function(message) warning(warningCondition(message, class = "ssworkbench_warning"))

start_process <- function(setting) {
  named <- if (nzchar(setting)) path.expand(setting) else "samplesize"
  program <- unname(Sys.which(named))
  if (!nzchar(program) || dir.exists(program)) {
    refuse("missing", paste0(
      "The program '", named, "' was not found. Put the workbench's folder on the PATH, ",
      "or set the variable SAMPLESIZE to its file 'samplesize'."
    ))
  }
  command <- c(if (grepl("[.]cmd$", program, ignore.case = TRUE)) c("cmd.exe", "/c", "call"), program, "batch")
  processx::process$new(
    command[1], command[-1],
    stdin = "|", stdout = "|", stderr = tempfile("ssworkbench"), encoding = "UTF-8"
  )
}

# A process serves only the R process and the folder that it was started from: a fork must not share its pipes, and a file's
# name is relative to the folder.
current_process <- function() {
  owner <- list(Sys.getpid(), getwd(), Sys.getenv("SAMPLESIZE"))
  if (!identical(kept$owner, owner) || !kept$process$is_alive()) {
    if (identical(kept$owner[[1]], Sys.getpid())) kept$process$kill()
    kept$process <- start_process(Sys.getenv("SAMPLESIZE"))
    kept$owner <- owner
  }
  kept$process
}

# Sends a request, and returns the scenarios that answer it. Its name tells the answer from any other line of output.
exchange <- function(request) {
  process <- current_process()
  request$name <- basename(tempfile("request"))
  unsent <- charToRaw(paste0(enc2utf8(jsonlite::toJSON(request, auto_unbox = TRUE, digits = NA)), "\n"))
  # After an interrupt, the next call would have to wait for this calculation to end.
  scenarios <- NULL
  on.exit(if (is.null(scenarios)) process$kill())

  while (length(unsent) > 0 && process$is_alive()) {
    unsent <- tryCatch(process$write_input(unsent), error = function(ended) raw())
  }
  while (is.null(scenarios)) scenarios <- answer_in(next_line(process), request$name)
  scenarios
}

next_line <- function(process) {
  repeat {
    line <- process$read_output_lines(1)
    if (length(line) == 1) return(line)
    if (!process$is_incomplete_output()) died(process)
    process$poll_io(200)
  }
}

died <- function(process) {
  last_words <- utils::tail(readLines(process$get_error_file(), warn = FALSE), 5)
  refuse("died", paste(c("The workbench stopped before it answered.", last_words), collapse = "\n"))
}

# The scenarios in a line, or NULL if it is no answer to the request of this name. The refusal of a request that could not be
# read has neither a name nor a method. Stray text with no line break of its own may come before the answer.
answer_in <- function(line, name) {
  start <- regexpr(paste0('\\[?\\{"name":"', name, '"|\\{"method":"",'), line, perl = TRUE)
  if (start < 0) return(NULL)
  answer <- jsonlite::parse_json(substr(line, start, nchar(line)))
  if (is.null(names(answer))) answer else list(answer)
}
