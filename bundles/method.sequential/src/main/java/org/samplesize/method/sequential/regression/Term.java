package org.samplesize.method.sequential.regression;

import java.util.Arrays;
import java.util.Optional;
import org.samplesize.method.sequential.rule.Estimate;

/**
 * One column of the regression. Arithmetic is done on (x - centre) / unit, so that no tolerance depends on the units.
 *
 * @param weight its entry in the diagonal matrix B: the variance of its log odds ratio counts weight^2 times
 * @param prior a normal prior on its log odds ratio
 */
public record Term(String name, double centre, double unit, double weight, Optional<Estimate> prior) {
    /** Scaled by medians, which a stray code such as 99999 does not move. */
    public static Term scaledTo(double[] values, String name, double weight, Optional<Estimate> prior) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double centre = sorted[sorted.length / 2];
        double[] distances = Arrays.stream(values)
                .map(x -> Math.abs(x - centre))
                .filter(distance -> distance > 1e-30)
                .sorted()
                .toArray();
        return new Term(name, centre, distances.length == 0 ? 1 : distances[distances.length / 2], weight, prior);
    }

    public double scale(double x) {
        return (x - centre) / unit;
    }

    /** What a variance on the working scale counts for. */
    double varianceWeight() {
        return weight * weight / (unit * unit);
    }

    double priorMean() {
        return prior.map(normal -> normal.mean() * unit).orElse(0.0);
    }

    double priorPrecision() {
        return prior.map(normal -> 1 / (normal.variance() * unit * unit)).orElse(0.0);
    }
}
