# The habits of power.prop.test and epiR: the unknown is given as NULL or NA, and some arguments have other names.

sizes <- c("cases", "controls", "exposed", "unexposed", "total", "sets", "clusters", "per-cluster")
effects <- c(
  "odds-ratio", "risk-ratio", "rate-ratio", "hazard-ratio", "risk-difference", "slope", "case-exposure", "exposed-risk",
  "exposed-rate", "prevalence"
)
targets <- c("power", "length", "margin")

# Whether each input is given as unknown. Any other NA is refused later, since it is more likely a slip than a wish for the default.
are_unknown <- function(inputs) {
  is_blank <- vapply(inputs, function(value) is.null(value) || is_one_na(value), logical(1))
  if (is_one_na(inputs[["power"]]) && !any(names(inputs)[!is_blank] %in% sizes)) {
    refuse("refused", "power and the size are both unknown. Give one of them.")
  }
  is_blank & names(inputs) %in% c(sizes, effects, targets)
}

is_one_na <- function(value) is.atomic(value) && length(value) == 1 && is.na(value) && !is.nan(value)

# The workbench finds a size or a power that is left out. For any other unknown it needs the input `solve`, which this gives.
to_solve_for <- function(unknowns, inputs) {
  given <- names(inputs)
  if ("solve" %in% given || "power" %in% unknowns || !any(given %in% sizes)) return(NULL)
  if (any(unknowns %in% effects) && !any(given %in% effects)) return("effect")
  second_group <- intersect(unknowns, c("controls", "unexposed"))
  if (length(second_group) == 1 && any(given %in% targets)) second_group
}

other_names <- c(
  sig.level = "The significance level is called alpha, as in alpha = 0.01.",
  conf.level = "The confidence level is called level, as in level = 0.9. For a test, give alpha, which is 1 - conf.level.",
  alternative = "For a one-sided test, give sides = 1."
)

refuse_other_names <- function(inputs) {
  found <- intersect(names(inputs), names(other_names))
  if (length(found) > 0) refuse("refused", paste0("There is no argument ", found, ". ", other_names[found], collapse = "\n"))
}
