package org.samplesize.core.regression;

/** Weighted sums over as many rows as there are weights. */
public final class WeightedSums {
    private WeightedSums() {}

    public static double of(double[] weights, double[] x) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * x[i];
        }
        return sum;
    }

    public static double of(double[] weights, double[] x, double xCentre, double[] y, double yCentre) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (x[i] - xCentre) * (y[i] - yCentre);
        }
        return sum;
    }
}
