# Reads lines of a name and its milliseconds, and prints the tables of docs/performance.md. Missed targets go to stderr.
{ times[$1] = $2 }

function ms(name) {
    if (!(name in times)) {
        print "No time was measured for " name > "/dev/stderr"
        exit 1
    }
    return times[name]
}
function short(x) { return sprintf(x >= 10 ? "%.0f" : x >= 1 ? "%.1f" : "%.2g", x) }
function duration(x) { return x >= 1000 ? sprintf("%.1f s", x / 1000) : short(x) " ms" }
function row(what, found, target, met) {
    printf "| %s | %s |\n", what, found
    if (!met) printf "Missed: %s: %s: %s, not %s\n", section, what, found, target > "/dev/stderr"
}
function under(what, name, limit) { row(what, duration(ms(name)), "under " duration(limit), ms(name) < limit) }
# A ratio to another program rests on how that one was run, so it keeps two digits.
function two_digits(x) { return x >= 10 ? sprintf("%.0f", sprintf("%.2g", x)) : short(x) }
function at_least(what, ratio, least) { row(what, two_digits(ratio), least " or more", ratio >= least) }
function at_most(what, ratio, most) { row(what, short(ratio), most " or less", ratio <= most) }
function plain(what, name) { row(what, duration(ms(name)), "", 1) }
function heavy(what, name) { at_most(what, ms("cold." name) / ms("cold.example"), 2.5) }
function table(title) { section = title; printf "\n| %s | Measured |\n|---|--:|\n", title }
function slowest(family, names,    list, i, worst) {
    split(names, list, " ")
    for (i in list) if (worst == "" || ms(family list[i]) > ms(worst)) worst = family list[i]
    return worst
}

END {
    table("Odds ratio")
    plain("Baseline: one evaluation of 5,000 x 5,000 draws in R", "baseline.odds-ratio")
    paper = 100 * ms("baseline.odds-ratio")
    plain("The example, warm", "OddsRatio.alc")
    at_least("The example, warm: times faster than the paper's procedure, if that takes 100 evaluations", paper / ms("OddsRatio.alc"), 10000)
    under("The example, cold", "cold.example", 800)
    at_least("The example, cold: times faster than the paper's procedure, if that takes 100 evaluations", paper / ms("cold.example"), 300)
    under("The example, cold, through a checkout's `./samplesize`", "cold.checkout", 800)
    at_most("A size 100 times the example's, warm: times as long as the example", ms("OddsRatio.alcHundredfold") / ms("OddsRatio.alc"), 5)
    at_most("A size 100 times the example's, cold: times as long as the example", ms("cold.hundredfold") / ms("cold.example"), 5)
    name = slowest("OddsRatio.", "acc mlc mcc mwoc pgt2 assurance utility")
    under("The slowest criterion, `" substr(name, 11) "`", name, 1000)
    under("The example with an analysis prior", "OddsRatio.twoPriors", 200)
    under("Evidence at 1,000 in each group", "OddsRatio.evidence", 1000)
    plain("A search for evidence that ends near 1,000 in each group", "OddsRatio.evidenceSize")
    under("The optimal ratio", "OddsRatio.optimalRatio", 2000)
    under("The optimal ratio with `--restrict above-one`", "OddsRatio.restrictedOptimum", 1000)
    under("The optimal ratio for `gene-environment`", "OddsRatio.geneEnvironmentOptimum", 1000)
    under("The slowest multinomial design", slowest("OddsRatio.", "crossSectional crossSectionalAcc geneEnvironment"), 3000)
    plain("One simulated evaluation", "OddsRatio.simulatedEvaluation")
    at_least("One simulated evaluation: times faster than the baseline in R", ms("baseline.odds-ratio") / ms("OddsRatio.simulatedEvaluation"), 3)

    table("Hierarchical")
    plain("Baseline: one three-stage data set in JAGS", "baseline.hierarchical")
    plain("1,000 three-stage data sets by quadrature, on one thread", "Hierarchical.integratedOnOneThread")
    at_least("One three-stage data set by quadrature: times faster than JAGS", 1000 * ms("baseline.hierarchical") / ms("Hierarchical.integratedOnOneThread"), 250)
    one = ms("Hierarchical.dataSetsOnOneThread")
    plain("1,000 three-stage data sets with `--engine simulation`, on one thread", "Hierarchical.dataSetsOnOneThread")
    at_least("`--engine simulation` on two threads: times as fast as on one", one / ms("Hierarchical.dataSetsOnTwoThreads"), 1.8)
    at_most("`--engine simulation` with 300 clusters: times as long as with 30", ms("Hierarchical.dataSetsWithTenfoldClusters") / one, 10)
    at_most("`--engine simulation` with 10,000 draws: times as long as with 1,000", ms("Hierarchical.dataSetsWithTenfoldDraws") / one, 10)
    under("The size for the three-stage range", "Hierarchical.solveThreeStageRange", 1000)
    under("The size for the two-stage range", "Hierarchical.solveTwoStageRange", 1000)
    under("The size for the two-stage maximum of 100 clusters", "Hierarchical.solveTwoStageMax", 1000)
    under("The size for the two-stage mean", "Hierarchical.solveTwoStageMean", 200)
    under("The slower size for the population's mean", slowest("Hierarchical.population", "Size Clusters"), 3000)
    under("The cheapest design for the population's mean", "Hierarchical.populationCheapest", 10000)
    under("`hierarchical-profile`, at about 10,000 patients", "Hierarchical.profile", 200)

    table("Logistic and classical, unchecked")
    under("The slowest closed-form size", slowest("Logistic.", "unmatched logisticBinary logisticNormal wald likelihoodRatio"), 1)
    plain("The optimal ratio", "Logistic.optimalRatio")
    plain("The detectable effect", "Logistic.detectableEffect")
    under("100,000 simulated studies of hundreds, on one thread", "Logistic.simulateHundreds", 1000)
    under("100,000 simulated studies of thousands, on one thread", "Logistic.simulateThousands", 1000)
    under("100,000 simulated studies of billions, on one thread", "Logistic.simulateBillions", 1000)
    under("100,000 simulated studies with the likelihood-ratio test, on one thread", "Logistic.simulateLikelihoodRatio", 1000)

    table("With the real power and level")
    under("`unmatched`", "Check.unmatched", 150)
    plain("`unmatched --formula fisher`", "Check.fisher")
    under("`logistic`, binary", "Check.logisticBinary", 150)
    under("`logistic`, normal", "Check.logisticNormal", 150)
    under("`interaction`", "Check.interaction", 150)
    plain("`interaction --size-by real`", "Check.sizeByReal")
    under("`matched`", "Check.matched", 150)
    under("`prevalence`, with the exact interval", "Check.prevalence", 150)
    under("`prevalence`, in 77 clusters", "Check.prevalenceInClusters", 1000)
    under("`cohort`, for non-inferiority", "Check.cohort", 150)
    under("`cohort`, in 52 clusters", "Check.cohortInClusters", 1000)
    under("`rates`", "Check.rates", 150)
    under("`survival`, with accrual and 331 events", "Check.survival", 1000)

    table("Adjusted")
    under("The slowest of four designs with five confounders, unchecked", slowest("Adjusted.unchecked", "Binary Normal Mixed Measured"), 50)
    under("The slowest of four designs with five confounders, checked", slowest("Adjusted.checked", "Binary Normal Mixed Measured"), 1000)
    under("The slowest of four matched designs with five confounders, unchecked", slowest("Adjusted.matchedUnchecked", "Binary Normal Mixed Measured"), 1000)
    under("The slowest of four matched designs with five confounders, checked", slowest("Adjusted.matchedChecked", "Binary Normal Mixed Measured"), 3000)
    under("A pilot of 100,000 rows and 10 columns, checked", "Adjusted.pilotChecked100000", 2000)
    row("A pilot of 100,000 rows, unchecked: times as long as one of 25,000", short(ms("Adjusted.pilotUnchecked100000") / ms("Adjusted.pilotUnchecked25000")), "about 4", 1)

    table("Matched, unchecked")
    under("11 levels and 20 controls", slowest("Matched.", "elevenLevels elevenLevelsSatterthwaite"), 50)
    under("4 levels and 10 controls, with a correlation and lost controls", "Matched.correlated", 200)
    under("An adjusted test of 1,000,000 rows", "Matched.adjustedTest1000000", 5000)
    under("An adjusted test of one stratum of 1,000 with 200 cases", "Matched.adjustedTest1000", 1000)
    under("100,000 simulated studies of 100 sets, on one thread", "Matched.simulate100000Studies", 2000)
    under("Reading and testing 1,000,000 rows", "Matched.testFile1000000", 5000)
    row("Reading and testing 1,000,000 rows: times as long as 250,000", short(ms("Matched.testFile1000000") / ms("Matched.testFile250000")), "about 4", 1)

    table("Sequential")
    under("40,000 binary studies of about 400", "Sequential.binaryStudies", 1000)
    under("40,000 binary studies of about 400, with exact posteriors", "Sequential.binaryStudiesWithExactPosteriors", 10000)
    under("1,000 continuous-exposure studies of about 130", "Sequential.continuousStudies", 3000)
    under("A decision from 100,000 rows", "Sequential.decisionFromLargeFile", 2000)

    table("Heavier questions, cold: times as long as the example")
    heavy("The two-stage range", "twoStageRange")
    heavy("The three-stage range", "threeStageRange")
    heavy("The two-stage maximum of 100 clusters", "twoStageMax")
    heavy("The optimal ratio, with `--restrict above-one`", "restrictedOptimum")
    heavy("The optimal ratio for `gene-environment`", "geneEnvironmentOptimum")

    table("Grids, reports, R and the window, cold")
    under("10,000 closed-form scenarios", "cold.closedFormGrid", 3000)
    under("100 exact odds-ratio scenarios", "cold.exactGrid", 10000)
    plain("The asthma study as HTML", "cold.html")
    under("The asthma study for Word", "cold.word", ms("cold.html") + 3000)
    under("1,000 closed-form calls from R, unchecked", "r.calls", 5000)
    under("The window shows its first answer", "window.opens", 3000)
    under("The window follows a changed input", "window.follows", 300)
    under("A plugin that is dropped in appears", "window.pluginArrives", 2000)
}
