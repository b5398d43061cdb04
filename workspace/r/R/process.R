# One `samplesize batch` process, started at the first call and kept for the next.

kept <- new.env(parent = emptyenv())

# Unless this variable is set when processx loads, processx keeps the signal that a child has ended from the parallel package,
# which then waits ten seconds for its workers when R exits.
.onLoad <- function(libname, pkgname) {
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
}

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
  kept$is_through_cmd <- grepl("[.]cmd$", program, ignore.case = TRUE)
  if (!kept$is_through_cmd) return(new_process(program, "batch"))
  # The switch /d skips the user's start-up commands, which may print or change the folder. cmd.exe cannot start in a network
  # folder, so it starts in a local one, and each request names its own.
  new_process("cmd.exe", c("/d", "/c", "call", normalizePath(program), "batch"), wd = tempdir(), cleanup_tree = TRUE)
}

new_process <- function(command, arguments, ...) {
  processx::process$new(command, arguments, stdin = "|", stdout = "|", stderr = tempfile("ssworkbench"), encoding = "UTF-8", ...)
}

# Java is a child of cmd.exe, and would outlive it. Elsewhere, Java has taken the place of the script that started it.
stop_process <- function() {
  if (kept$is_through_cmd) kept$process$kill_tree()
  kept$process$kill()
}

# A process serves only the R process that started it, since a fork must not share its pipes.
current_process <- function() {
  owner <- list(Sys.getpid(), Sys.getenv("SAMPLESIZE"))
  if (!identical(kept$owner, owner) || !kept$process$is_alive()) {
    if (identical(kept$owner[[1]], Sys.getpid())) stop_process()
    kept$process <- start_process(Sys.getenv("SAMPLESIZE"))
    kept$owner <- owner
  }
  kept$process
}

# Sends a request, and returns its answer. Its name tells the answer from any other line of output.
exchange <- function(request) {
  request$name <- basename(tempfile("request"))
  unsent <- charToRaw(paste0(enc2utf8(jsonlite::toJSON(request, auto_unbox = TRUE, digits = NA)), "\n"))
  process <- current_process()
  # After an interrupt, the next call would have to wait for this calculation to end.
  answer <- NULL
  on.exit(if (is.null(answer)) stop_process())

  while (length(unsent) > 0 && process$is_alive()) {
    unsent <- tryCatch(process$write_input(unsent), error = function(ended) raw())
  }
  while (is.null(answer)) answer <- answer_in(next_line(process), request$name)
  answer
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

# The overview and the scenarios in a line, or NULL if it is no answer to the request of this name. A refusal comes as one bare
# scenario, and has no name or method if the request could not be read. Stray text may come before the answer on its line.
answer_in <- function(line, name) {
  start <- regexpr(paste0('\\{"name":"', name, '"|\\{"method":"",'), line, perl = TRUE)
  if (start < 0) return(NULL)
  answer <- jsonlite::parse_json(substr(line, start, nchar(line)))
  if (is.null(answer[["scenarios"]])) list(scenarios = list(answer)) else answer
}
