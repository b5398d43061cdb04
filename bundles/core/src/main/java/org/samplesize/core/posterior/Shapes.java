package org.samplesize.core.posterior;

import org.samplesize.api.input.Bounds;

/**
 * The shapes of the Beta(a, b) distribution from which the rates of clusters come. The constructor throws
 * {@link IllegalArgumentException} unless both are positive and finite.
 */
public record Shapes(double a, double b) {
    /** Throws an {@link IllegalArgumentException} unless both shapes are positive. */
    public Shapes {
        if (!Bounds.POSITIVE.contains(a) || !Bounds.POSITIVE.contains(b)) {
            throw new IllegalArgumentException("Beta shapes must be positive, not " + a + " and " + b);
        }
    }

    /**
     * The shapes with these natural logarithms. If both are too small for a double they are raised by one factor, since
     * only their ratio then matters.
     */
    public static Shapes ofLogs(double logA, double logB) {
        double lift = Math.max(0, -100 - Math.max(logA, logB));
        return new Shapes(Math.exp(Math.max(-300, logA + lift)), Math.exp(Math.max(-300, logB + lift)));
    }

    /** The shapes at u = log(a / b) and v = log(a + b). The data inform these two coordinates almost separately. */
    public static Shapes at(double u, double v) {
        double logA = v + logShare(u);
        return ofLogs(logA, logA - u);
    }

    /** log(a / (a + b)). Its absolute error is what counts, so the slower log1p would add nothing. */
    static double logShare(double u) {
        return Math.min(u, 0) - Math.log(1 + Math.exp(-Math.abs(u)));
    }

    /** The mean of the clusters' rates, a / (a + b). */
    public double mean() {
        return a / (a + b);
    }

    /** The variance of the clusters' rates. */
    public double variance() {
        return mean() * (b / (a + b)) / (a + b + 1);
    }
}
