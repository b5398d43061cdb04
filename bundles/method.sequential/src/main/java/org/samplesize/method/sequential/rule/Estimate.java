package org.samplesize.method.sequential.rule;

/** An estimate of one log odds ratio with its variance, or a normal prior for it. */
public record Estimate(double mean, double variance) {
    public double standardError() {
        return Math.sqrt(variance);
    }
}
