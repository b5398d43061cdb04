package org.samplesize.method.logistic.analysis;

import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.core.power.Signal;
import org.samplesize.core.regression.Rows;

/**
 * The score test of a dose between cases and controls, summed over strata: Cochran and Armitage's with one stratum, and
 * Cochran, Mantel and Haenszel's with doses of 0 and 1. With w = n1 n0 / (n1 + n0) and the doses' means m and variances s,
 *
 * <pre>E = sum w (m1 - m0)    V0 = sum w s    V1 = sum w^2 (s1 / n1 + s0 / n0)</pre>
 */
public record ScoreSums(double excess, double nullVariance, double variance) {

    public static final ScoreSums ZERO = new ScoreSums(0, 0, 0);

    /** The sums of one stratum, whose only column is the dose. They are 0 unless it has both cases and controls. */
    static ScoreSums of(Rows stratum) {
        double[] doses = stratum.column(0);
        double[] cases = stratum.cases();
        double[] controls = stratum.controls();
        double n1 = StatUtils.sum(cases);
        double n0 = StatUtils.sum(controls);
        if (n1 == 0 || n0 == 0) {
            return ZERO;
        }
        // Sums over pairs of doses, unlike differences of moments, are exactly 0 where all subjects have one dose.
        double gap = 0;
        double s1 = 0;
        double s0 = 0;
        double s = 0;
        for (int i = 1; i < doses.length; i++) {
            for (int j = 0; j < i; j++) {
                double step = doses[i] - doses[j];
                gap += step * (cases[i] * controls[j] - cases[j] * controls[i]);
                s1 += step * step * cases[i] * cases[j];
                s0 += step * step * controls[i] * controls[j];
                s += step * step * (cases[i] + controls[i]) * (cases[j] + controls[j]);
            }
        }
        double n = n1 + n0;
        double w = n1 * n0 / n;
        return new ScoreSums(gap / n, w * s / (n * n), w * w * (s1 / (n1 * n1 * n1) + s0 / (n0 * n0 * n0)));
    }

    public ScoreSums plus(ScoreSums other) {
        return new ScoreSums(excess + other.excess, nullVariance + other.nullVariance, variance + other.variance);
    }

    /** The same sums with V0 that of the hypergeometric distribution, for a stratum of this size. */
    public ScoreSums givenMargins(double size) {
        return size > 1 ? new ScoreSums(excess, nullVariance * size / (size - 1), variance) : this;
    }

    /** The formula for the power, if these are the sums of the expected shares of all subjects. */
    public Signal signal(double correction) {
        return new Signal(Math.abs(excess), Math.sqrt(nullVariance), Math.sqrt(variance), correction);
    }

    /**
     * The statistic, if these are the sums of one study's counts. It is NaN, which does not reject, if no stratum is
     * informative.
     */
    public double z(double correction) {
        return Math.signum(excess) * Math.max(0, Math.abs(excess) - correction) / Math.sqrt(nullVariance);
    }
}
