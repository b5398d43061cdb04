library(ssworkbench)

cases <- function(odds_ratio = 2) ss_unmatched(exposure = 0.2, odds_ratio = odds_ratio)$cases

if (.Platform$OS.type == "unix") {
  # The parallel package learns that its workers have ended. If it does not, they stay as zombies, and R waits at its exit.
  invisible(parallel::mclapply(1:2, identity, mc.cores = 2))
  stopifnot(cases() == 172)
  workers <- parallel::mclapply(1:2, function(i) c(Sys.getpid(), cases()), mc.cores = 2)
  is_gone <- function(pid) !tools::pskill(pid, 0)
  await <- function(condition) {
    for (attempt in 1:100) if (condition()) return(TRUE) else Sys.sleep(0.1)
    FALSE
  }
  stopifnot(sapply(workers, `[`, 2) == 172, await(function() all(is_gone(sapply(workers, `[`, 1)))), cases() == 172)
}

# An imitation of Windows: cmd.exe starts Java as a child that a signal to cmd.exe does not reach.
if (nzchar(Sys.which("setsid"))) {
  folder <- tempfile("windows")
  dir.create(folder)
  scripts <- file.path(folder, c("cmd.exe", "samplesize.cmd"))
  writeLines(c("#!/bin/sh", '[ "$1 $2 $3" = "/d /c call" ] || exit 1', "shift 3", 'setsid "$@"', "exit"), scripts[1])
  program <- normalizePath(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))
  # The program does not end when its input does, so only a signal stops this script.
  writeLines(c("#!/bin/sh", 'echo $$ >"$0.pid"', paste(shQuote(program), "batch"), "sleep 30"), scripts[2])
  Sys.chmod(scripts)
  Sys.setenv(PATH = paste0(folder, ":", Sys.getenv("PATH")), SAMPLESIZE = scripts[2])
  write.csv(data.frame(set = rep(1:40, each = 2), case = 1:0, exposure = c(rep(1:0, 30), rep(0:1, 10))), "pairs.csv")
  stopifnot(abs(ss_matched_test("pairs.csv")$odds_ratios - 3) < 1e-8)
  state <- file.path("/proc", readLines(paste0(scripts[2], ".pid")), "cmdline")
  is_running <- function() length(tryCatch(readBin(state, raw()), condition = function(gone) raw())) > 0
  stopifnot(is_running())
  ssworkbench:::stop_process()
  stopifnot(await(Negate(is_running)))
}
