package org.samplesize.method.sequential.regression;

import org.samplesize.core.regression.Predictor;

/**
 * A predictor, and how much its precision counts towards the target.
 *
 * @param weight the variance of its log odds ratio counts weight^2 times
 */
public record WeightedPredictor(Predictor predictor, double weight) {
    public String name() {
        return predictor.name();
    }

    /** The factor by which the variance of this predictor's coefficient, on the working scale, enters the target. */
    double varianceWeight() {
        return weight * weight / (predictor.unit() * predictor.unit());
    }
}
