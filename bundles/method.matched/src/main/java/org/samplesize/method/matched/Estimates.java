package org.samplesize.method.matched;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.conditional.LogOddsRatio;
import org.samplesize.core.design.Normal;

/** Odds ratios with their Wald limits, as values, tables and words. */
final class Estimates {

    private final String confidence;
    private final double z;
    private final boolean zeroIsAValue;

    /**
     * What a table of estimates is called.
     *
     * @param rowKey what its rows are: "level"
     */
    record Heading(String key, String title, String rowKey) {}

    private Estimates(double level, boolean zeroIsAValue) {
        this.zeroIsAValue = zeroIsAValue;
        confidence = Prose.statedPercent(level);
        z = -Normal.quantile((1 - level) / 2);
    }

    /** For sets of one case without covariates, where a log odds ratio of minus infinity is reported as an odds ratio of 0. */
    static Estimates showingZero(double level) {
        return new Estimates(level, /* zeroIsAValue= */ true);
    }

    /** For a regression, where an estimate that is not finite has no value. */
    static Estimates finiteOnly(double level) {
        return new Estimates(level, /* zeroIsAValue= */ false);
    }

    /** Names the intervals: "95% confidence interval". */
    String interval() {
        return confidence + " confidence interval";
    }

    /**
     * Adds the odds ratios as one value, and a table with their limits.
     *
     * @param estimator gives the estimate for each index of the names
     */
    void add(Result.Builder result, Heading heading, List<String> names, IntFunction<LogOddsRatio> estimator) {
        List<LogOddsRatio> found =
                IntStream.range(0, names.size()).mapToObj(estimator).toList();
        result.told(
                        heading.key(),
                        heading.title(),
                        new Value.Sequence(found.stream()
                                .map(estimate -> value(estimate, 0))
                                .toList()))
                .table(Table.ofRows(heading.key(), heading.title(), names.size())
                        .column(heading.rowKey(), Prose.capitalised(heading.rowKey()), i -> Value.of(names.get(i)))
                        .column("odds-ratio", "Odds ratio", i -> value(found.get(i), 0))
                        .column("lower", "Lower " + confidence, i -> value(found.get(i), -z))
                        .column("upper", "Upper " + confidence, i -> value(found.get(i), z))
                        .build());
    }

    /**
     * Adds an odds ratio per unit and its limits, with keys that start with the prefix.
     *
     * @param unit what it is a unit of: "score"
     */
    void addSlope(Result.Builder result, String prefix, String unit, LogOddsRatio slope) {
        result.value(prefix + "odds-ratio", "Odds ratio for one unit of " + unit, value(slope, 0))
                .value(prefix + "lower", "Lower " + confidence + " limit", value(slope, -z))
                .value(prefix + "upper", "Upper " + confidence + " limit", value(slope, z));
        if (Double.isInfinite(slope.log())) {
            result.warning("The odds ratio for one unit of " + unit + " is " + words(slope)
                    + ": all discordant sets point one way.");
        } else if (slope.isFinite() && slope.oddsRatio(z).isEmpty()) {
            result.note("The odds ratio for a whole unit of " + unit + " is too large to show. Give "
                    + (prefix.isEmpty() ? "it" : "--scores") + " in a smaller unit.");
        }
    }

    /** An estimate with its interval, as in "2.1 (1.3 to 3.4)", or else a word for why there is no such figure. */
    String words(LogOddsRatio estimate) {
        if (estimate.isFinite()) {
            return value(estimate, 0).text() + " (" + value(estimate, -z).text() + " to "
                    + value(estimate, z).text() + ")";
        }
        if (Double.isNaN(estimate.log())) {
            return "not determined";
        }
        return estimate.log() > 0 ? "infinite" : "zero";
    }

    private Value value(LogOddsRatio estimate, double standardErrors) {
        OptionalDouble ratio = estimate.oddsRatio(standardErrors);
        return ratio.isPresent() && (zeroIsAValue || estimate.isFinite())
                ? Value.of(ratio.getAsDouble())
                : Value.none(estimate.isFinite() ? "too large" : "not estimable");
    }
}
