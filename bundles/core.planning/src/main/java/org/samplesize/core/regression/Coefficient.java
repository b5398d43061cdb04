package org.samplesize.core.regression;

/** An estimate of one log odds ratio with its variance, or a normal prior for it. */
public record Coefficient(double mean, double variance) {
    public double standardError() {
        return Math.sqrt(variance);
    }
}
