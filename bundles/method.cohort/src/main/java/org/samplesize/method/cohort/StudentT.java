package org.samplesize.method.cohort;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.samplesize.core.design.Normal;

/**
 * Student's t distribution, and the power of a test that uses it. The degrees of freedom are at least 1, and need not be
 * whole.
 */
record StudentT(double df) {
    /** Beyond this many degrees of freedom, two terms of the quantile's expansion give it to eight digits. */
    private static final double NEARLY_NORMAL = 1e4;

    /** Densities are integrated until they fall to exp(-20) of their peak. */
    private static final double LOG_NEGLIGIBLE = -20;

    /**
     * The value that is exceeded with this chance, which is below a half. Commons Math's own quantile stops once the chance is
     * within 1e-15, which is too soon for a tiny level.
     */
    double critical(double tail) {
        double z = -Normal.quantile(tail);
        if (df > NEARLY_NORMAL || z < 1e-6) {
            return z + z * (z * z + 1) / (4 * df) + z * ((5 * z * z + 16) * z * z + 3) / (96 * df * df);
        }
        UnivariateFunction excess = logT -> {
            double twoTails = Beta.regularizedBeta(df / (df + Math.exp(2 * logT)), df / 2, 0.5);
            return Math.log(Math.max(Double.MIN_NORMAL, twoTails / 2) / tail);
        };
        return Math.exp(new BrentSolver(1e-13, 1e-13, 0).solve(1000, excess, Math.log(z / 2), -Math.log(tail)));
    }

    /**
     * P(Z + shift &gt; bar S), the upper tail of a noncentral t. Z is standard normal, and S squared is an independent chi-square
     * over its degrees of freedom. The trapezoid rule runs over whichever of the two leaves a smooth integrand.
     */
    double chanceBeyond(double bar, double shift) {
        double sdOfBound = bar / Math.sqrt(2 * df);
        return sdOfBound <= 2 ? overLogVariance(bar, shift) : overNormal(bar, shift);
    }

    /** The variable is v = ln(S^2), whose density is proportional to exp(df (v - e^v + 1) / 2). */
    private double overLogVariance(double bar, double shift) {
        double step = Math.sqrt(2 / df) / 4;
        double sum = 0;
        double weights = 0;
        for (int side = -1; side <= 1; side += 2) {
            double logDensity = 0;
            for (double v = side * step / 2; logDensity > LOG_NEGLIGIBLE; v += side * step) {
                logDensity = df * (v - Math.expm1(v)) / 2;
                double weight = Math.exp(logDensity);
                weights += weight;
                sum += weight * Normal.below(Math.max(-40, Math.min(40, shift - bar * Math.exp(v / 2))));
            }
        }
        return sum / weights;
    }

    private double overNormal(double bar, double shift) {
        double step = 0.05;
        double sum = 0;
        double weights = 0;
        for (double z = -Math.sqrt(-2 * LOG_NEGLIGIBLE); -z * z / 2 > LOG_NEGLIGIBLE || z < 0; z += step) {
            double weight = Math.exp(-z * z / 2);
            double largestS = Math.max(0, Math.min(100, (z + shift) / bar));
            weights += weight;
            sum += weight * Gamma.regularizedGammaP(df / 2, df * largestS * largestS / 2);
        }
        return sum / weights;
    }
}
