package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.analysis.HsiehAnalysis;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.analysis.SlopeAnalysis;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.Sampling;
import org.samplesize.method.logistic.study.Terms;

/** The figures and tables that a method of one exposure may choose to report. Each is a {@link Preset.Finding}. */
final class Findings {
    private Findings() {}

    /** The true share of cases who are exposed. */
    static void caseExposure(PresetReport report) {
        report.result()
                .value(
                        "case-exposure",
                        "Share of cases exposed",
                        Value.probability(
                                Expected.exposed(report.data().truth().get(0)).p1()));
    }

    /** Whom the prevalences that were given describe. */
    static void prevalenceIn(PresetReport report) {
        report.result()
                .value(
                        "prevalence-in",
                        "Whose prevalences were given",
                        Value.of(report.study().sampling().prevalenceIn().word()));
    }

    /** The variance of the estimate in a study of one subject, for the units of the odds ratio. */
    static void unitVariance(PresetReport report) {
        double kept = report.study().analysis() instanceof HsiehAnalysis covariates
                ? covariates.varianceKept(report.data())
                : 1;
        double variance = SlopeAnalysis.unitVariance(report.data().rows())
                / (Math.pow(report.exposure().step(), 2) * kept);
        report.result().value("unit-variance", "Variance of the log odds ratio, times the size", Value.of(variance));
    }

    /** The expected 2x2 table and its smallest cell, if the exposure is binary. */
    static void twoByTwo(PresetReport report) {
        if (report.exposure().levels() != 2) {
            return;
        }
        Rows shares = report.data().rows();
        Table.Builder<Integer> table = Table.of("cells", "Expected numbers of subjects", List.of(1, 0))
                .column("group", "Group", row -> Value.of(row == 1 ? "exposed" : "unexposed"));
        report.result()
                .value("smallest-cell", "Smallest expected cell", Value.of(report.total() * Margins.smallest(shares)))
                .table(withCounts(table, shares, report).build());
    }

    /** The expected subjects at each level, if the exposure has levels. */
    static void levels(PresetReport report) {
        Exposure exposure = report.exposure();
        if (exposure.levels() == 0) {
            return;
        }
        double[] oddsRatios =
                report.study().population().tested().oddsRatios(report.answer().effect());
        Table.Builder<Integer> table = Table.ofRows(
                        "levels",
                        "Expected numbers of subjects by recorded exposure (0 is the reference)",
                        exposure.levels())
                .column("level", "Level", level -> Value.of((long) level))
                .column("score", "Score", level -> Value.of(exposure.score().applyAsDouble(level)))
                .column("odds-ratio", "True odds ratio", level -> Value.of(oddsRatios[level]));
        report.result()
                .table(withCounts(table, Margins.byLevel(report.data().rows(), exposure.levels()), report)
                        .build());
    }

    /** Each stratum's size and exposure. */
    static void strata(PresetReport report) {
        List<StudySize> sizes = report.study().sampling().sizes(report.answer().size());
        List<TwoProportions> exposed =
                report.data().strata().stream().map(Expected::exposed).toList();
        String title = "The strata"
                + (report.study().recording().exposure().isNone() ? "" : ", with exposure as it will be recorded");
        report.result()
                .table(Table.ofRows("strata", title, sizes.size())
                        .column("stratum", "Stratum", i -> Value.of(i + 1L))
                        .column("cases", "Cases", i -> Value.of(sizes.get(i).cases()))
                        .column(
                                "controls",
                                "Controls",
                                i -> Value.of(sizes.get(i).controls()))
                        .column(
                                "case-share",
                                "Cases exposed",
                                i -> Value.probability(exposed.get(i).p1()))
                        .column(
                                "control-share",
                                "Controls exposed",
                                i -> Value.probability(exposed.get(i).p2()))
                        .build());
    }

    /** The degrees of freedom and, if there is one, the odds ratio that ignores the confounders. */
    static void regression(PresetReport report) {
        Analysis adjusted = report.study().analysis();
        report.result()
                .value("df", "Degrees of freedom", Value.of(adjusted.terms().df()));
        if (adjusted.terms().df() > 1) {
            return;
        }
        double slope =
                new RegressionAnalysis(TestStatistic.WALD, Terms.crude(report.exposure())).coefficient(report.data());
        report.result()
                .value(
                        "crude-or",
                        "Crude odds ratio" + (report.exposure().levels() > 2 ? " for one unit of score" : ""),
                        Value.of(LogisticFitter.odds(slope)));
        if (report.study().population().tested().isImplied()
                && slope * (adjusted.association(report.data()) + report.data().nullSlope()) < -1e-12) {
            report.result()
                    .warning(
                            "The confounders more than explain the crude association, so the adjusted odds ratio lies on"
                                    + " the other side of 1. The size is for that.");
        }
    }

    /** Adds the columns of expected cases and, if the study has any, controls. The table's items are rows of these shares. */
    static Table.Builder<Integer> withCounts(Table.Builder<Integer> table, Rows shares, PresetReport report) {
        Sampling sampling = report.study().sampling();
        table.column("cases", "Cases", row -> Value.of(report.total() * shares.cases()[row]));
        if (sampling.design() != Design.CASE_ONLY) {
            table.column(
                    "controls",
                    sampling.isCohort() ? "Non-cases" : "Controls",
                    row -> Value.of(report.total() * shares.controls()[row]));
        }
        return table;
    }
}
