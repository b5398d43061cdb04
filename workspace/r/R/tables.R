# The workbench takes a 2x2 table row by row: cases before controls, and exposed before unexposed. R's table() sorts the
# other way, and puts either variable in the rows, so the names must say which cell is which.

# What a side of a table can stand for: the names of such a variable, and its two levels in the workbench's order. Of a
# table's two sides, the one that is earlier here makes the rows.
roles <- list(
  case = list(names = "cases?|status|outcome|disease|ill", levels = c("cases?", "controls?")),
  exposure = list(names = "exposure|exposed", levels = c("exposed", "(un|non|not).?exposed")),
  gene = list(names = "gene|genotype", levels = c("gene.?positive", "gene.?negative"))
)
yes_and_no <- c("1|true|yes|y|positive", "0|false|no|n|negative")

is_word <- function(pattern, text) grepl(paste0("^(", pattern, ")$"), trimws(text), ignore.case = TRUE)

# Where these two levels stand among a side's labels, or NULL if they are not its labels.
places_of <- function(levels, labels) {
  places <- unlist(lapply(levels, function(level) which(is_word(level, labels))))
  if (setequal(places, 1:2) && all(is_word(levels[1], labels) != is_word(levels[2], labels))) places
}

# A side's role, as its place in `roles`, and the order of its levels. What the names do not tell is NA.
read_side <- function(name, labels) {
  for (role in seq_along(roles)) {
    order <- places_of(roles[[role]]$levels, labels)
    if (!is.null(order)) return(list(role = role, order = order))
  }
  named <- vapply(roles, function(role) any(is_word(role$names, name)), logical(1))
  order <- if (is.null(labels)) 1:2 else places_of(yes_and_no, labels)
  list(role = match(TRUE, named), order = if (is.null(order)) NA else order)
}

# The side that makes the rows, 1 or 2, or NA. Case status does so whatever the other side is called.
side_for_rows <- function(found) {
  if (sum(found == 1, na.rm = TRUE) == 1) return(match(1, found))
  if (anyNA(found) || found[1] == found[2]) NA else which.min(found)
}

# The cells of a matrix or a table, as one value.
as_cells <- function(value, option) {
  is_two_by_two <- identical(as.integer(dim(value)), c(2L, 2L))
  if (!is_two_by_two && (is.table(value) || !is.matrix(value))) {
    refuse("refused", paste0(option, " is a ", paste(dim(value), collapse = "x"), " table. Give a 2x2 one."))
  }
  if (!is_two_by_two || is.null(unlist(dimnames(value)))) return(as.vector(t(value)))

  sides <- lapply(1:2, function(side) read_side(names(dimnames(value))[side], dimnames(value)[[side]]))
  orders <- lapply(sides, `[[`, "order")
  rows <- side_for_rows(vapply(sides, `[[`, integer(1), "role"))
  if (!is.na(rows) && !anyNA(unlist(orders))) {
    sorted <- unclass(value)[orders[[1]], orders[[2]]]
    return(as.vector(if (rows == 1) t(sorted) else sorted))
  }

  doubt <- paste0("The names of ", option, " do not tell which cell is which. ")
  advice <- paste(
    "Name its sides case and exposure, each with the levels 1 and 0, TRUE and FALSE, or yes and no, as in",
    "table(case = d$ill, exposure = d$smoker == 1). Or give the four counts as a vector: exposed cases, unexposed cases,",
    "exposed controls, unexposed controls."
  )
  is_out_of_order <- identical(rows, 2L) || any(vapply(orders, identical, logical(1), 2:1))
  if (is.table(value) || is_out_of_order) refuse("refused", paste0(doubt, advice))
  warn(paste0(doubt, "It was read row by row. ", advice))
  as.vector(t(value))
}
