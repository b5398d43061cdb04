package org.samplesize.method.logistic;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Terms;

/** Reports what a test for trend makes of three or more odds ratios, which need not lie on a line along the scores. */
record TrendFit(PresetReport report) {
    /** A test of every level is worth naming if it has this much more power. */
    private static final double GAIN = 0.05;
    /** The odds ratios count as lying on the line if no level's logarithm is further from it than this. */
    private static final double NEAR = 0.25;

    /** Adds {@code trend-or}, and a sentence for the protocol if the line does not hold. */
    void add() {
        Result.Builder result = report.result();
        DoubleUnaryOperator score = report.exposure().score();
        double slope =
                new RegressionAnalysis(TestStatistic.WALD, Terms.trend(report.exposure())).coefficient(report.data());
        double ratio = LogisticFitter.odds(slope);
        result.value("trend-or", "Odds ratio that the trend will show, for one unit of score", Value.of(ratio));
        double[] logs = Conversion.logs(
                report.study().population().tested().oddsRatios(report.answer().effect()));
        if (IntStream.range(1, logs.length)
                .allMatch(level -> Math.abs(logs[level] - slope * score.applyAsDouble(level)) < NEAR)) {
            return;
        }
        boolean hasMargin = report.data().hasMargin();
        if (!hasMargin
                && IntStream.range(1, logs.length)
                        .allMatch(level -> logs[level] * score.applyAsDouble(level) * slope <= 0)) {
            result.warning("The fitted trend " + (slope > 0 ? "rises" : "falls")
                    + ", against every odds ratio given, and the power is for that direction. Test the"
                    + " levels instead, with adjusted --coding categorical.");
        } else if (!report.answer().isChecked()) {
            result.warning(
                    "The odds ratios are far from a line along the scores, so the formula may be several points out."
                            + " Check with --simulate.");
        }
        if (!hasMargin) {
            compareWithTestOfLevels();
        }
        report.assumptions()
                .add(Sentence.assumption(
                        "The odds ratios do not lie on a line along the scores; the trend fitted to them is "
                                + Prose.number(ratio) + " for one unit"
                                + (report.significance().sides() == 1
                                        ? ", and the test looks in its direction."
                                        : ".")));
    }

    private void compareWithTestOfLevels() {
        double byLevel = report.powerBy(RegressionAnalysis.byLevel(TestStatistic.LIKELIHOOD_RATIO, report.exposure()));
        if (byLevel > report.answer().power() + GAIN) {
            report.result()
                    .note("A test of all levels has " + Prose.percent(byLevel)
                            + " power at this size. Plan for it with adjusted --coding categorical.");
        }
    }
}
