# Writes the files named kinds* and coded.sav in this folder, with the R package haven. All their data are made up, as are those
# of labelled*, which are matched sets that haven also wrote. pairs.xls has the pairs of coded.sav, written by Python's xlwt.
library(haven)

kinds <- data.frame(
  whole = c(1L, -127L, NA, 2000000000L),
  measure = c(1.234, -1e-7, NA, 1234567890123456),
  # In the first name, the two bytes of the accented letter lie in different slots of an SPSS row.
  town = c("Saint-J\u00e9r\u00f4me", "Total", "", "\u0141\u00f3d\u017a"),
  day = as.Date(c("2024-02-29", "1959-12-31", NA, "1960-01-02")),
  moment = as.POSIXct(c("2024-02-29 13:45:10", "1950-06-01 00:01:00", NA, "1960-01-01 00:00:01"), tz = "UTC")
)
write_sas(kinds, "kinds.sas7bdat")

stata <- kinds
stata$answer <- labelled(c(2, 1, tagged_na("a"), tagged_na("z")), c("s\u00ed" = 1, no = 2, refused = tagged_na("a")))
for (version in c(8, 10, 12)) write_dta(stata, sprintf("kinds-%d.dta", version), version = version)
stata$story <- c(strrep("ab", 1100), "short", "", strrep("ab", 1100))
for (version in 13:15) write_dta(stata, sprintf("kinds-%d.dta", version), version = version)

spss <- kinds
spss$answer <- labelled_spss(c(2, 1, 9, 97), c("s\u00ed" = 1, no = 2, refused = 9), na_values = 9, na_range = c(90, 99))
spss$story <- stata$story
spss$sex <- labelled_spss(c("m", "f", "x", "f"), c(Male = "m", Female = "f"), na_values = "x")
spss$a_long_name_for_a_ward <- labelled_spss(
  c("north wing", "south wing", "lost", "gone"), c(North = "north wing", South = "south wing"), na_values = c("lost", "gone")
)
write_sav(spss, "kinds.sav", compress = "byte")
write_sav(spss, "kinds-plain.sav", compress = "none")

# Forty pairs. In thirty only the case is exposed, and in ten only the control, so the odds ratio is 3.
case <- rep(c(1, 0), 40)
exposed <- c(rep(c(1, 0), 30), rep(c(0, 1), 10))
dose <- c(rep(c(5, 0), 12), rep(c(1, 0), 10), rep(c(5, 1), 8), rep(c(0, 1), 6), rep(c(1, 5), 4))
write_sav(data.frame(
  set = rep(1:40, each = 2),
  case = labelled(case, c(Healthy = 0, Ill = 1)),
  arm = labelled(2 - case, c(Ill = 1, Healthy = 2)),
  backwards = labelled(1 - case, c(Case = 0, Control = 1)),
  encoded = factor(case),
  exposure = labelled(exposed, c(Vaccinated = 0, "Not vaccinated" = 1)),
  asked = labelled(2 - exposed, c(Yes = 1, No = 2)),
  turned = labelled(1 - exposed, c(Yes = 0, No = 1)),
  dose = dose,
  habit = labelled(dose, c(Rarely = 0, Weekly = 1, Daily = 5)),
  twins = labelled(dose, c(None = 0, Other = 1, Other = 5)),
  age = labelled(c(999, 31:109), c(Refused = 999))
), "coded.sav")
