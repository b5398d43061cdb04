package org.samplesize.method.sequential.regression;

/** Weighted sums over as many rows as there are weights. */
final class Sums {
    private Sums() {}

    static double of(double[] weights, double[] x) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * x[i];
        }
        return sum;
    }

    static double of(double[] weights, double[] x, double xCentre, double[] y, double yCentre) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (x[i] - xCentre) * (y[i] - yCentre);
        }
        return sum;
    }
}
