package org.samplesize.core.regression;

import java.util.List;

/** Independent normal priors on the slopes of a regression. The intercept, which is coefficient 0, always has a flat prior. */
final class NormalPriors {
    /** No priors, so that a fit maximises the likelihood alone. */
    static final NormalPriors FLAT = new NormalPriors(List.of());

    private final double[] means;
    private final double[] precisions;

    /** Takes each predictor's prior on the working scale. A predictor without one gets a precision of 0. */
    NormalPriors(List<Predictor> predictors) {
        means = predictors.stream().mapToDouble(Predictor::priorMean).toArray();
        precisions = predictors.stream().mapToDouble(Predictor::priorPrecision).toArray();
    }

    /** Whether the prior on a slope, counted from 0, is flat. */
    boolean isFlat(int slope) {
        return slope >= precisions.length || precisions[slope] == 0;
    }

    /** The log density of the priors at these coefficients, without its constant. */
    double logDensity(double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < means.length; j++) {
            double distance = coefficients[j + 1] - means[j];
            sum -= precisions[j] * distance * distance / 2;
        }
        return sum;
    }

    /** Turns the likelihood's information matrix and score at these coefficients into those of the posterior. */
    void addTo(double[][] information, double[] score, double[] coefficients) {
        for (int j = 0; j < means.length; j++) {
            information[j + 1][j + 1] += precisions[j];
            score[j + 1] -= precisions[j] * (coefficients[j + 1] - means[j]);
        }
    }
}
