package org.samplesize.core.regression;

/**
 * An estimate of one log odds ratio, or a normal prior for it.
 *
 * @param mean the estimate or prior mean, for one of the user's units
 * @param variance its variance, in the square of those units
 */
public record Coefficient(double mean, double variance) {
    /** The square root of the variance. */
    public double standardError() {
        return Math.sqrt(variance);
    }
}
