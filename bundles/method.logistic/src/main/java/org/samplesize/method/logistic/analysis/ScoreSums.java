package org.samplesize.method.logistic.analysis;

import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.counts.FixedMargins;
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

    /**
     * The sums of a 2x2 table against any odds ratio. The null fit has the table's totals, that odds ratio, and the cells A, B, C
     * and D where the table has a, b, c and d. With g = V0 (1/C + 1/D),
     *
     * <pre>E = a - A     V0 = 1 / (1/A + 1/B + 1/C + 1/D)     V1 = (1 - g)^2 a b / n1 + g^2 c d / n0</pre>
     */
    static ScoreSums against(TwoByTwo table, double nullOddsRatio) {
        FixedMargins margins = FixedMargins.of(table, nullOddsRatio);
        if (margins.isDegenerate()) {
            return ZERO;
        }
        TwoByTwo fit = margins.fitted();
        double ofCases = 1 / fit.a() + 1 / fit.b();
        double ofControls = 1 / fit.c() + 1 / fit.d();
        double nullVariance = 1 / (ofCases + ofControls);
        // This equals a - A, and keeps its digits where nearly every case is exposed.
        double excess = (table.a() * table.d() - nullOddsRatio * table.b() * table.c())
                / (table.a() + fit.d() + nullOddsRatio * (table.b() + fit.c()));
        double variance = Math.pow(nullVariance * ofCases, 2) * table.a() * table.b() / table.cases()
                + Math.pow(nullVariance * ofControls, 2) * table.c() * table.d() / table.controls();
        return new ScoreSums(excess, nullVariance, variance);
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
