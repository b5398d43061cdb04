# R's values as the inputs of a request.

# Each item of a list is a scenario. It travels as a list of its own, or the workbench would take list(2, 3) for c(2, 3).
as_input <- function(value, name, folder) {
  if (!is.list(value) || is.data.frame(value)) return(as_value(value, name, folder))
  lapply(seq_along(value), function(i) as.list(as_value(value[[i]], name, file.path(folder, i))))
}

# A data frame travels as a file in the folder.
as_value <- function(value, name, folder) {
  if (is.data.frame(value)) {
    dir.create(folder, showWarnings = FALSE, recursive = TRUE)
    file <- file.path(folder, paste0(name, ".csv"))
    utils::write.csv(value, file, row.names = FALSE, fileEncoding = "UTF-8")
    return(file)
  }
  option <- chartr("-", "_", name)
  if (length(value) == 0 || anyNA(value, recursive = TRUE) || (is.numeric(value) && !all(is.finite(value)))) {
    refuse("refused", paste0(option, " has a missing or infinite value."))
  }
  if (inherits(value, "ftable")) value <- as.table(value)
  if (length(dim(value)) > 1) return(as_cells(value, option))
  unname(as.vector(value))
}

# A file cannot say that a column of numbers is a factor, so the input `categorical` names those that enter the model.
with_factors <- function(inputs) {
  frames <- Filter(is.data.frame, c(inputs, unlist(Filter(is.list, inputs), recursive = FALSE)))
  factors <- unlist(lapply(frames, function(frame) names(Filter(has_numbered_levels, frame))))
  exposures <- if (is.null(inputs[["exposure-column"]])) "exposure" else inputs[["exposure-column"]]
  if (identical(inputs[["exposure-type"]], "continuous")) exposures <- NULL
  is_among <- function(given) {
    texts <- as.character(unlist(given))
    tolower(trimws(factors)) %in% tolower(trimws(c(texts, unlist(strsplit(texts, ",", fixed = TRUE)))))
  }
  added <- unique(factors[is_among(list(exposures, inputs[["adjust-for"]])) & !is_among(inputs[["categorical"]])])
  if (length(added) > 0) {
    given <- inputs[["categorical"]]
    inputs[["categorical"]] <- if (is.list(given)) lapply(given, c, added) else c(given, added)
  }
  inputs
}

# Whether R's models would take a column for categories, where the workbench would take it for numbers.
has_numbered_levels <- function(column) {
  if (!is.factor(column) && !is.character(column)) return(FALSE)
  numbers <- suppressWarnings(as.numeric(levels(factor(column))))
  # Text is a measurement if it has many values, or if a word for unknown kept R from reading it as numbers.
  if (is.character(column) && (anyNA(numbers) || length(numbers) > 20)) return(FALSE)
  # Two levels that are 1 apart give the same model either way, and as numbers they need no label for exposed.
  is_one_step <- length(numbers) == 2 && isTRUE(abs(diff(numbers)) == 1)
  length(numbers) > 1 && !all(is.na(numbers)) && !is_one_step
}
