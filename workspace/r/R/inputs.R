# R's values as the inputs of a request.

# The keys `inputs` and `folder` of a request. A data frame travels as a file in `scratch`. That is then the request's folder,
# so that messages and reports call the file by its bare name, which is "the data frame".
as_request <- function(inputs, folder, scratch) {
  frames <- length(frames_in(inputs))
  written <- 0
  as_item <- function(value, name) {
    if (is.data.frame(value)) {
      written <<- written + 1
      file <- if (frames == 1) "the data frame" else paste("data frame", written)
      write_frame(value, file.path(scratch, file))
      return(file)
    }
    as_value(if (frames > 0) with_whole_paths(value, folder) else value, name)
  }
  # Each item of a list is a scenario. It travels as a list of its own, or the workbench would take list(2, 3) for c(2, 3).
  as_input <- function(value, name) {
    if (!is.list(value) || is.data.frame(value)) return(as_item(value, name))
    lapply(unname(value), function(item) as.list(as_item(item, name)))
  }
  request <- list(folder = as_utf8(if (frames > 0) scratch else folder))
  if (length(inputs) > 0) request$inputs <- Map(as_input, inputs, names(inputs))
  request
}

frames_in <- function(inputs) Filter(is.data.frame, c(inputs, unlist(Filter(is.list, inputs), recursive = FALSE)))

# Texts that name a file in the folder, such as "pilot.csv" or "study.xlsx#Wave 2", become whole paths.
with_whole_paths <- function(value, folder) {
  if (!is.character(value)) return(value)
  is_file <- grepl(".", value, fixed = TRUE)
  is_file[is_file] <- suppressWarnings(utils::file_test("-f", file.path(folder, sub("#.*", "", value[is_file]))))
  replace(value, is_file, file.path(folder, value[is_file]))
}

as_value <- function(value, name) {
  option <- chartr("-", "_", name)
  if (length(value) == 0 || anyNA(value, recursive = TRUE) || (is.numeric(value) && !all(is.finite(value)))) {
    refuse("refused", paste0(option, " has a missing or infinite value."))
  }
  if (inherits(value, "ftable")) value <- as.table(value)
  if (length(dim(value)) > 1) return(as_cells(value, option))
  if (is.logical(value)) unname(as.vector(value)) else as_texts(value)
}

# A file cannot say that a column of numbers is a factor, so the input `categorical` names those that enter the model.
with_factors <- function(inputs) {
  factors <- unlist(lapply(frames_in(inputs), function(frame) names(Filter(has_numbered_levels, frame))))
  exposures <- if (is.null(inputs[["exposure-column"]])) "exposure" else inputs[["exposure-column"]]
  if (identical(inputs[["exposure-type"]], "continuous")) exposures <- NULL
  is_among <- function(given) {
    texts <- as_utf8(as.character(unlist(given)))
    tolower(trimws(as_utf8(as.character(factors)))) %in% tolower(trimws(c(texts, unlist(strsplit(texts, ",", fixed = TRUE)))))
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
