package org.samplesize.method.oddsratio.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Scale;

/**
 * The chance that the log odds ratio lies below a value, given a prior and a table. With ample cells it comes from Cornish and
 * Fisher's expansion in the exact cumulants, which is hundreds of times quicker than the exact posterior.
 */
final class TailChance {

    /** The expansion's error in z falls as one over the square of the smallest cell; from here it is below 0.001. */
    private static final double AMPLE = 12;

    /**
     * This, over the square of the smallest cell, is many times the expansion's error in z. A closer call takes the exact
     * posterior.
     */
    private static final double DOUBT = 10;

    /** Further out than this many standard deviations the expansion bends back, and the chance is under 1e-6. */
    private static final double FAR = 6.5;

    /**
     * A spline of the normal distribution function, since Commons Math's own takes longer than all the rest of the expansion.
     */
    private static final UnivariateFunction NORMAL = normalSpline();

    private final TwoByTwo prior;
    private final double logValue;

    TailChance(TwoByTwo prior, double logValue) {
        this.prior = prior;
        this.logValue = logValue;
    }

    /** The chance that the log odds ratio lies below the value after this table, to about 1e-5. */
    double below(TwoByTwo table) {
        TwoByTwo cells = prior.plus(table);
        if (smallest(cells) < AMPLE) {
            return exactlyBelow(cells);
        }
        double z = deviate(cells);
        return Math.abs(z) >= FAR ? (1 + Math.signum(z)) / 2 : NORMAL.value(z);
    }

    /**
     * Whether the chance of lying below the value is at most this one, decided exactly. The chance must be between 1e-6 and a
     * half, and the deviate is its normal quantile.
     */
    boolean isAtMost(TwoByTwo table, double chance, double deviate) {
        TwoByTwo cells = prior.plus(table);
        double least = smallest(cells);
        if (least >= AMPLE) {
            double gap = deviate(cells) - deviate;
            if (Math.abs(gap) > DOUBT / (least * least) + 1e-9) {
                return gap < 0;
            }
        }
        return exactlyBelow(cells) <= chance;
    }

    private double exactlyBelow(TwoByTwo cells) {
        return OddsRatioPosterior.of(cells).on(Scale.LOG).probabilityBelow(logValue);
    }

    /** The z with Phi(z) the chance. The r-th cumulant of ln Gamma(x) is the r-th derivative of the log gamma function. */
    private double deviate(TwoByTwo cells) {
        double[] k = new double[6];
        k[1] = Math.log(cells.a() / cells.b() * (cells.d() / cells.c()));
        add(k, cells.a(), 1);
        add(k, cells.b(), -1);
        add(k, cells.c(), -1);
        add(k, cells.d(), 1);
        double sd = Math.sqrt(k[2]);
        double w = (logValue - k[1]) / sd;
        if (Math.abs(w) >= FAR) {
            return w;
        }
        double g1 = k[3] / (k[2] * sd);
        double g2 = k[4] / (k[2] * k[2]);
        double g3 = k[5] / (k[2] * k[2] * sd);
        double w2 = w * w;
        return w
                - g1 * (w2 - 1) / 6
                - g2 * w * (w2 - 3) / 24
                + g1 * g1 * w * (4 * w2 - 7) / 36
                - g3 * ((w2 - 6) * w2 + 3) / 120
                + g1 * g2 * ((11 * w2 - 42) * w2 + 15) / 144
                - g1 * g1 * g1 * ((69 * w2 - 187) * w2 + 52) / 648;
    }

    /**
     * Adds one cell's terms to the cumulants, by Stirling's series. The caller has already put the cell's logarithm into the
     * first cumulant.
     */
    private static void add(double[] cumulants, double cell, int sign) {
        double r = 1 / cell;
        double r2 = r * r;
        cumulants[1] -= sign * r * (0.5 + r * (1.0 / 12 - r2 / 120));
        cumulants[2] += r * (1 + r * (0.5 + r * (1.0 / 6 - r2 / 30)));
        cumulants[3] -= sign * r2 * (1 + r * (1 + r / 2));
        cumulants[4] += r2 * r * (2 + r * (3 + 2 * r));
        cumulants[5] -= sign * r2 * r2 * (6 + 12 * r);
    }

    private static double smallest(TwoByTwo cells) {
        return Math.min(Math.min(cells.a(), cells.b()), Math.min(cells.c(), cells.d()));
    }

    private static UnivariateFunction normalSpline() {
        double[] places =
                IntStream.rangeClosed(-140, 140).mapToDouble(i -> i / 20.0).toArray();
        return new SplineInterpolator()
                .interpolate(places, Arrays.stream(places).map(Normal::below).toArray());
    }
}
