package org.samplesize.method.sequential.regression;

import org.samplesize.core.regression.Predictor;

/**
 * A predictor, and how much its precision counts towards the target.
 *
 * @param weight its entry in the diagonal matrix B: the variance of its log odds ratio counts weight^2 times
 */
public record WeightedPredictor(Predictor predictor, double weight) {
    public String name() {
        return predictor.name();
    }

    /** What a variance on the working scale counts for. */
    double varianceWeight() {
        return weight * weight / (predictor.unit() * predictor.unit());
    }
}
