library(ssworkbench)

caught <- function(call) tryCatch(call, condition = identity)
refusal <- function(call) tryCatch(call, ssworkbench_refused = conditionMessage)
shown <- function(value) paste(capture.output(print(value)), collapse = " ")
by_r <- function(...) power.prop.test(p1 = 0.4, ..., tol = 1e-10)

# Each method has its function, which takes whole names only.
plan <- ss_unmatched(exposure = 0.4, odds_ratio = 2)
passing_on <- function(...) ss_unmatched(..., exposure = 0.4)
stopifnot(
  is.data.frame(plan), plan$cases == ceiling(by_r(p2 = 4 / 7, power = 0.8)$n),
  setequal(c(ss_methods()$name, "ss_methods", "ss_report", "calculate"), getNamespaceExports("ssworkbench")),
  passing_on(ratio = 1:2, odds_ratio = 2:3)$odds_ratio == c(2, 2, 3, 3),
  do.call(rbind, lapply(2:3, function(or) ss_unmatched(exposure = 0.4, odds_ratio = or)))$odds_ratio == 2:3,
  grepl("no option n\\b", refusal(ss_adjusted(exposure = 0.4, odds_ratio = 2, n = 2)))
)

# The habits of power.prop.test.
for (unknown in list(NULL, NA, NA_real_)) {
  power <- ss_unmatched(exposure = 0.4, odds_ratio = 2, cases = 100, power = unknown, check = FALSE)
  effect <- ss_unmatched(exposure = 0.4, odds_ratio = unknown, cases = 100, power = 0.8)$effect_above
  stopifnot(
    power$check == "off", abs(power$power - by_r(p2 = 4 / 7, n = 100, strict = TRUE)$power) < 1e-4,
    abs(plogis(qlogis(0.4) + log(effect)) - by_r(n = 100, power = 0.8)$p2) < 1e-4,
    ss_unmatched(exposure = 0.4, odds_ratio = 2, cases = unknown, power = 0.8)$cases == plan$cases,
    ss_unmatched(exposure = 0.4, odds_ratio = 2, cases = 100, controls = unknown, power = 0.8)$solve == "controls"
  )
}
stopifnot(
  grepl("alpha", refusal(ss_unmatched(exposure = 0.4, odds_ratio = 2, sig.level = 0.01))),
  ss_odds_ratio(prior = c(3, 4, 4, 12), length = 3, cases = 300, controls = NA)$solve == "controls",
  grepl("no rows", refusal(ss_matched_test(iris[0, ]))),
  grepl("both unknown", refusal(ss_unmatched(exposure = 0.4, odds_ratio = 2, power = NA))),
  grepl("dropout has a missing", refusal(ss_unmatched(exposure = 0.4, odds_ratio = 2, dropout = NA)))
)

# A whole result prints its answer, and a part of one prints as a data frame.
grid <- ss_unmatched(exposure = 0.4, odds_ratio = c(2, 3), ratio = c(1, 2))
doubtful <- suppressWarnings(ss_logistic(exposure = 0.02, baseline_risk = 0.03, odds_ratio = 2.6, alpha = 0.001))
what_if <- ss_unmatched(exposure = 0.4, odds_ratio = 2, what_if = TRUE)
stopifnot(
  startsWith(shown(plan), paste(plan$cases, "cases and")), !grepl("sensitivity", shown(plan)),
  grepl("odds_ratio +(input_)?ratio +cases", shown(grid)), grepl("Warning: ", shown(doubtful)),
  grepl("As planned", shown(what_if)), grepl("cost", shown(within(plan, cost <- 2 * cases))),
  identical(shown(grid[2:1, ]), shown(as.data.frame(grid)[2:1, ])),
  identical(shown(grid["cases"]), shown(as.data.frame(grid)["cases"])),
  summary(plan)$paragraph == plan$paragraph, summary(grid[2, ])$paragraph == grid$paragraph[2],
  grepl("The scenarios vary", shown(summary(grid))), any(startsWith(summary(doubtful)$notes, "Warning: "))
)

# The axes of a chart span its data.
pdf(NULL)
spans <- function(axis, values) all(values > par("usr")[2 * axis - 1] & values < par("usr")[2 * axis])
plot(grid, main = "Mine", col = "red")
stopifnot(spans(1, 2:3), spans(2, grid$cases), !spans(2, 2 * max(grid$cases)))
plot(what_if)
stopifnot(spans(1, 100 * attr(what_if, "tables")[[1]][["what-if"]]$power))
plot(plan)
stopifnot(spans(2, 0.8), grepl("Give which as 1", refusal(plot(plan, which = 9))), grepl("whole result", refusal(plot(grid[1, ]))))

# Messages and reports name a data frame's own rows.
pairs <- data.frame(set = rep(1:40, each = 2), case = 1:0, exposure = c(rep(1:0, 30), rep(0:1, 10)), remark = "two\nlines")
gap <- transform(pairs, exposure = replace(exposure, 7, NA))
report <- tempfile(fileext = ".md")
ss_report(suppressWarnings(ss_matched_test(gap)), report)
stopifnot(
  grepl("the data frame, row 7, column exposure", conditionMessage(caught(ss_matched_test(gap)))),
  any(grepl("the data frame, row 7,", readLines(report))), !any(grepl("Rtmp|request", readLines(report))),
  "word/document.xml" %in% unzip(ss_report(what_if, tempfile(fileext = ".docx")), list = TRUE)$Name
)

# A file's name is relative to R's folder, also beside a data frame. A report notices that the file has changed.
before <- setwd(tempdir())
write.csv(pairs[1:3], "pairs.csv", row.names = FALSE)
from_file <- ss_matched_test("pairs.csv")
stopifnot(abs(ss_matched_test(list(pairs, "pairs.csv"))$odds_ratios - 3) < 1e-8)
write.csv(pairs[-(1:2), 1:3], "pairs.csv", row.names = FALSE)
setwd(before)
stopifnot(grepl("has changed", conditionMessage(caught(ss_report(from_file, report)))))

# Sets with 16 digits stay apart, and accents survive the C locale, whether or not R knows their encoding.
stopifnot(ss_matched_test(transform(pairs, set = set + 4e15))$sets == 40)
locale <- Sys.getlocale("LC_CTYPE")
Sys.setlocale("LC_CTYPE", "C")
marked <- "expos\u00e9"
for (word in list(marked, rawToChar(charToRaw(marked)), iconv(marked, "UTF-8", "latin1"))) {
  french <- setNames(transform(pairs, exposure = ifelse(exposure == 1, word, "non"))[1:3], c("set", "case", word))
  test <- ss_matched_test(french, exposure_column = word, reference = word)
  stopifnot(identical(charToRaw(test$reference), charToRaw(marked)), abs(test$odds_ratios - 1 / 3) < 1e-8)
}
invisible(Sys.setlocale("LC_CTYPE", locale))
