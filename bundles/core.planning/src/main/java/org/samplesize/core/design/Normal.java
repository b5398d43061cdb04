package org.samplesize.core.design;

import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution, with full relative accuracy far into its tails. Commons Math's quantile forms 1 - p first,
 * which at p = 1e-15 keeps one digit of p.
 */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private Normal() {}

    /** The upper tail, P(Z &gt; z). */
    public static double above(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    /** The lower tail, P(Z &lt; z). */
    public static double below(double z) {
        return above(-z);
    }

    /** The z with P(-z &lt; Z &lt; z) = level: an interval of this level reaches z standard deviations either way. */
    public static double central(double level) {
        return ROOT_TWO * Erf.erfInv(level);
    }

    /**
     * The z with P(Z &lt; z) = p. For a far upper point, negate the quantile of the small tail, which keeps its digits.
     *
     * @throws IllegalArgumentException unless p is from 1e-300 to below 1
     */
    public static double quantile(double p) {
        if (!(p >= 1e-300 && p < 1)) {
            throw new IllegalArgumentException("No normal quantile at " + p);
        } else if (p > 0.5) {
            return -quantile(1 - p);
        }
        double z = p > 1e-15 ? ROOT_TWO * Erf.erfInv(2 * p - 1) : -Math.sqrt(-2 * Math.log(p));
        // Newton's method on the logarithm of the tail, which is concave, restores the digits lost in 2p - 1.
        double step = p < 1e-3 ? 1 : 0;
        while (Math.abs(step) > 1e-9) {
            double logTail = Math.log(below(z));
            step = (logTail - Math.log(p)) * Math.exp(logTail + z * z / 2 + LOG_ROOT_TWO_PI);
            z -= step;
        }
        return z;
    }
}
