package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.Optional;

/**
 * One column of a regression. Arithmetic is done on (x - centre) / unit, so that no tolerance depends on the units.
 *
 * @param prior a normal prior on its log odds ratio
 */
public record Predictor(String name, double centre, double unit, Optional<Coefficient> prior) {
    /** Scaled by medians, which a stray code such as 99999 does not move. */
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

    public double scale(double x) {
        return (x - centre) / unit;
    }

    /** On the working scale; 0 without a prior. */
    public double priorPrecision() {
        return prior.map(normal -> 1 / (normal.variance() * unit * unit)).orElse(0.0);
    }

    double priorMean() {
        return prior.map(normal -> normal.mean() * unit).orElse(0.0);
    }
}
