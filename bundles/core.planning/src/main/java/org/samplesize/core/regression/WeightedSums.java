package org.samplesize.core.regression;

/** Weighted sums over as many rows as there are weights. */
public final class WeightedSums {
    private WeightedSums() {}

    /** The sum of weight times x. Any entries of x beyond the last weight are ignored. */
    public static double of(double[] weights, double[] x) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * x[i];
        }
        return sum;
    }

    /** The sum of weight times (x - xCentre) (y - yCentre). Any entries beyond the last weight are ignored. */
    public static double of(double[] weights, double[] x, double xCentre, double[] y, double yCentre) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (x[i] - xCentre) * (y[i] - yCentre);
        }
        return sum;
    }
}
