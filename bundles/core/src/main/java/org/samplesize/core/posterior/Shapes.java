package org.samplesize.core.posterior;

import org.samplesize.api.input.Bounds;

/** The shapes of the Beta(a, b) law from which the rates of clusters come. */
public record Shapes(double a, double b) {
    public Shapes {
        if (!Bounds.POSITIVE.contains(a) || !Bounds.POSITIVE.contains(b)) {
            throw new IllegalArgumentException("Beta shapes must be positive, not " + a + " and " + b);
        }
    }

    /** Shapes too small for a double are raised together, since only their ratio then matters. */
    public static Shapes ofLogs(double logA, double logB) {
        double lift = Math.max(0, -100 - Math.max(logA, logB));
        return new Shapes(Math.exp(Math.max(-300, logA + lift)), Math.exp(Math.max(-300, logB + lift)));
    }

    /** From u = log(a / b) and v = log(a + b), which the data inform almost separately. */
    public static Shapes at(double u, double v) {
        double logA = v + logShare(u);
        return ofLogs(logA, logA - u);
    }

    /** log(a / (a + b)). Its absolute error is what counts, so the slower log1p would add nothing. */
    static double logShare(double u) {
        return Math.min(u, 0) - Math.log(1 + Math.exp(-Math.abs(u)));
    }

    public double mean() {
        return a / (a + b);
    }

    public double variance() {
        return mean() * (b / (a + b)) / (a + b + 1);
    }
}
