# The workbench's charts, in base graphics.

plot.ss_result <- function(x, which = 1, ...) {
  # A choice of columns, such as x[c("ratio", "cases")], is plotted as any data frame is.
  if (!"paragraph" %in% names(x)) return(NextMethod())
  charts <- ask_again(x, curves = TRUE)$charts
  if (length(charts) == 0) refuse("refused", "This result has no chart. Give several values of a number, to chart the answer by it.")
  if (length(which) != 1 || !which %in% seq_along(charts)) {
    titles <- vapply(charts, `[[`, character(1), "title")
    refuse("refused", paste0("Give which as ", paste0(seq_along(titles), " (", titles, ")", collapse = " or "), "."))
  }
  chart <- charts[[which]]
  if (is.null(chart[["bars"]])) draw_lines(chart, ...) else draw_bars(chart, ...)
  invisible(x)
}

# Opens an empty plot. The user's own arguments, in the dots, replace the standard ones.
draw_frame <- function(standard, ...) do.call(graphics::plot.default, utils::modifyList(c(standard, type = "n"), list(...)))

draw_lines <- function(chart, col = seq_along(chart$series), lty = seq_along(chart$series), lwd = 2, ...) {
  lines <- lapply(chart$series, function(series) matrix(as.numeric(unlist(series$points)), ncol = 2, byrow = TRUE))
  answer <- unlist(chart$answer)
  points <- do.call(rbind, c(lines, list(answer)))
  draw_frame(list(
    x = range(points[, 1]), y = range(points[, 2], chart$target), main = chart$title, xlab = chart$x$label,
    ylab = chart$y$label, log = paste0("", if (chart$x$logarithmic) "x", if (chart$y$logarithmic) "y"), las = 1
  ), ...)
  graphics::abline(h = chart$target, col = "grey50", lty = "dashed")
  col <- rep_len(col, length(lines))
  lty <- rep_len(lty, length(lines))
  for (i in seq_along(lines)) {
    graphics::lines(lines[[i]], type = if (nrow(lines[[i]]) <= 12) "o" else "l", pch = 20, col = col[i], lty = lty[i], lwd = lwd)
  }
  if (!is.null(answer)) graphics::points(answer[1], answer[2], pch = 19, cex = 1.3)
  if (length(lines) > 1) {
    rises <- lines[[1]][nrow(lines[[1]]), 2] > lines[[1]][1, 2]
    labels <- vapply(chart$series, `[[`, character(1), "label")
    graphics::legend(if (rises) "bottomright" else "topright", labels, col = col, lty = lty, lwd = lwd, bty = "n")
  }
}

# Each assumption has a bar for its lower value and, below that, one for its higher. Both start at the planned result.
draw_bars <- function(chart, col = c("grey70", "grey30"), ...) {
  ends <- function(side) vapply(chart$bars, function(bar) as.numeric(as_cell(bar[[side]])), numeric(1))
  labels <- vapply(chart$bars, `[[`, character(1), "label")
  heights <- rev(seq_along(labels))
  margins <- graphics::par("mai")
  margins[2] <- min(max(graphics::strwidth(labels, "inches")) + 0.3, 0.6 * graphics::par("fin")[1])
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  draw_frame(list(
    x = range(chart$planned, ends("lower"), ends("higher"), na.rm = TRUE), y = c(0.5, length(labels) + 1), main = chart$title,
    xlab = chart$x$label, ylab = "", yaxt = "n"
  ), ...)
  col <- rep_len(col, 2)
  graphics::rect(chart$planned, heights, ends("lower"), heights + 0.35, col = col[1])
  graphics::rect(chart$planned, heights - 0.35, ends("higher"), heights, col = col[2])
  graphics::segments(chart$planned, 0, y1 = length(labels) + 0.5)
  graphics::axis(2, heights, labels, las = 1, tick = FALSE)
  graphics::legend("top", c("lower value", "higher value"), fill = col, horiz = TRUE, bty = "n")
}
