package org.samplesize.core.posterior;

import org.apache.commons.math3.special.Beta;
import org.samplesize.api.input.Bounds;

/**
 * The number of events in n trials whose rate is Beta(a, b): what a prior predicts before the study. The constructor throws
 * {@link IllegalArgumentException} unless n is at least 0 and both shapes are positive and finite.
 */
public record BetaBinomial(long n, double a, double b) {
    /** Throws an {@link IllegalArgumentException} if n is negative or a shape is not positive. */
    public BetaBinomial {
        if (n < 0 || !Bounds.POSITIVE.contains(a) || !Bounds.POSITIVE.contains(b)) {
            throw new IllegalArgumentException("No beta-binomial has n = " + n + ", a = " + a + ", b = " + b);
        }
    }

    /** The probability of exactly this many events, which must be from 0 to n. */
    public double probability(long events) {
        return Math.exp(logProbability((double) events));
    }

    /**
     * The natural logarithm of the probability of a number of events from 0 to n. It is smooth between whole numbers, so
     * that a sum over them can become an integral.
     */
    public double logProbability(double events) {
        return logWays(events, a) + logWays(n - events, b) - logWays((double) n, a + b);
    }

    /** The probability of {@code events + 1} over that of {@code events}. */
    public double stepRatio(double events) {
        return (n - events) * (a + events) / ((events + 1) * (b + n - events - 1));
    }

    /** log(Gamma(x + shape) / (Gamma(shape) x!)), through logBeta, since logGamma would cancel at large x. */
    public static double logWays(double x, double shape) {
        return -Math.log(x + shape) - Beta.logBeta(x + 1, shape);
    }
}
