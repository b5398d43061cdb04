package org.samplesize.method.logistic.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.counts.FixedMargins;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Expected;

/**
 * The sums of the Cochran-Mantel-Haenszel test against an odds ratio other than 1. Each stratum's exposed cases are set
 * against their exact mean and variance given its totals. The table that is fitted to those totals gives only approximate
 * moments, whose bias adds up over many small strata.
 */
final class StrataAgainstMargin {

    static final double WORK_PER_STRATUM = 200;

    /** Above this variance, the fitted table's bias is negligible and the exact sum is long. */
    private static final double LARGE = 10_000;

    private final double nullOddsRatio;

    /** A cache of the exact moments, since the simulated studies of one design meet the same totals again and again. */
    private final Map<FixedMargins, Moments> known = new ConcurrentHashMap<>();

    private record Moments(double mean, double variance) {}

    StrataAgainstMargin(double nullOddsRatio) {
        this.nullOddsRatio = nullOddsRatio;
    }

    /** The excess of exposed cases in one study, and its variance under the null hypothesis. */
    ScoreSums of(List<Rows> study) {
        ScoreSums sum = ScoreSums.ZERO;
        for (Rows stratum : study) {
            TwoByTwo table = Expected.table(stratum);
            Moments moments = moments(FixedMargins.of(table, nullOddsRatio));
            sum = sum.plus(new ScoreSums(table.a() - moments.mean(), moments.variance(), 0));
        }
        return sum;
    }

    private Moments moments(FixedMargins margins) {
        double variance = margins.variance();
        if (variance > LARGE) {
            return new Moments(margins.fitted().a(), variance);
        }
        return known.computeIfAbsent(margins, unused -> {
            CountDistribution.Masses masses = margins.distribution().masses();
            return new Moments(masses.mean(), masses.variance());
        });
    }
}
