package org.samplesize.method.hierarchical.model;

import org.samplesize.core.posterior.Shapes;

/**
 * A beta prior from what is believed about the mean of the clusters' rates (Appendix C of the paper).
 *
 * @param meanLength the length of the 95% prior interval for that mean
 */
public record Elicitation(double mean, long clusters, double meanLength) {
    /** The paper's rounding of twice the normal quantile. */
    private static final double WIDTH = 3.92;

    /**
     * The prior's weight in subjects, a + b, from mean (1 - mean) / (a + b + 1) = clusters (length / 3.92)^2. It is not
     * positive if no beta distribution fits.
     */
    public double weight() {
        return Math.pow(longest() / meanLength, 2) - 1;
    }

    /** The length of the prior interval if every rate were 0 or 1, which no beta prior reaches. */
    public double longest() {
        return WIDTH * Math.sqrt(mean * (1 - mean) / clusters);
    }

    public Shapes prior() {
        return new Shapes(mean * weight(), (1 - mean) * weight());
    }
}
