package org.samplesize.core.sampling;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/**
 * A binomial count from one uniform number. Keeping that number while n changes moves the count smoothly with n, as a
 * size search with common random numbers needs. Commons Math's inverse bisects the whole range, at some twenty times
 * the cost, and stops at an int.
 */
public final class BinomialInversion {
    /** Above this variance the corrected normal quantile is exact for all but 1 uniform in 10,000. */
    private static final double NEARLY_NORMAL = 1000;

    private BinomialInversion() {}

    /**
     * The smallest count whose cumulative probability reaches {@code uniform}. Where the variance is above 1,000, about one
     * count in 10,000 may differ from that.
     *
     * @param n the number of trials, 0 or more
     * @param p the chance of success, from 0 to 1
     * @param uniform a number from 0 to 1
     */
    public static long count(long n, double p, double uniform) {
        if (p > 0.5) {
            return n - count(n, 1 - p, 1 - uniform);
        } else if (n == 0 || p <= 0) {
            return 0;
        }
        double odds = p / (1 - p);
        if (n * p < 40) {
            double mass = Math.exp(n * Math.log1p(-p));
            return walk(n, odds, uniform, 0, mass, mass);
        }
        double variance = n * p * (1 - p);
        double sd = Math.sqrt(variance);
        double z = Math.max(-8.3, Math.min(8.3, Math.sqrt(2) * Erf.erfInv(2 * uniform - 1)));
        // Cornish and Fisher's expansion, with the continuity correction.
        double cubic = ((-2 + 14 * p * (1 - p)) * z + (-1 - 2 * p * (1 - p)) * z * z * z) / (72 * sd);
        double rough = n * p + sd * z + (2 + 2 * p + (1 - 2 * p) * z * z) / 6 + cubic;
        long k = Math.max(0, Math.min(n - 1, (long) rough));
        if (variance > NEARLY_NORMAL) {
            return k;
        }
        double logMass =
                k * Math.log(p) + (n - k) * Math.log1p(-p) - Math.log(n + 1.0) - Beta.logBeta(k + 1.0, n - k + 1.0);
        double cumulative = 1 - Beta.regularizedBeta(p, k + 1.0, (double) (n - k));
        return walk(n, odds, uniform, k, Math.exp(logMass), cumulative);
    }

    private static long walk(
            long n, double odds, double uniform, long start, double startMass, double startCumulative) {
        long k = start;
        double mass = startMass;
        double cumulative = startCumulative;
        while (k > 0 && cumulative - mass >= uniform && mass > 1e-18) {
            cumulative -= mass;
            mass *= k / (odds * (n - k + 1));
            k--;
        }
        while (k < n && cumulative < uniform && (mass > 1e-18 || k < n * odds / (1 + odds))) {
            mass *= odds * (n - k) / (k + 1);
            cumulative += mass;
            k++;
        }
        return k;
    }
}
