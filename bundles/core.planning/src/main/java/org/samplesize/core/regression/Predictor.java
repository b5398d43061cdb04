package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.Optional;

/**
 * One column of a regression. Arithmetic is done on the working scale (x - centre) / unit, so that no tolerance depends on
 * the user's units.
 *
 * @param name what results call it
 * @param centre a typical value
 * @param unit a typical distance from the centre, above 0
 * @param prior a normal prior on its log odds ratio, in the user's units; empty for a flat prior
 */
public record Predictor(String name, double centre, double unit, Optional<Coefficient> prior) {
    /**
     * A predictor whose centre is the median of these values, and whose unit is the median distance from it of those that
     * differ. A stray code such as 99999 moves neither. There must be at least one value; if all are equal, the unit is 1.
     */
    public static Predictor scaledTo(double[] values, String name, Optional<Coefficient> prior) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double centre = sorted[sorted.length / 2];
        double[] distances = Arrays.stream(values)
                .map(x -> Math.abs(x - centre))
                .filter(distance -> distance > 1e-30)
                .sorted()
                .toArray();
        return new Predictor(name, centre, distances.length == 0 ? 1 : distances[distances.length / 2], prior);
    }

    /** A value in the user's units, put on the working scale. */
    public double scale(double x) {
        return (x - centre) / unit;
    }

    /** One over the prior's variance, on the working scale. It is 0 without a prior. */
    public double priorPrecision() {
        return prior.map(normal -> 1 / (normal.variance() * unit * unit)).orElse(0.0);
    }

    double priorMean() {
        return prior.map(normal -> normal.mean() * unit).orElse(0.0);
    }
}
