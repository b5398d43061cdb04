package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Confounders that are independent of one another given the exposure's score x. */
public record Confounders(List<Binary> binary, List<Normal> normal) {

    public static final Confounders NONE = new Confounders(List.of(), List.of());

    /** The association is the odds ratio of having the confounder, for one unit of x. */
    public record Binary(double share, double oddsRatio, double association) {}

    /** z = rho s + sqrt(1 - rho^2) e, where s is x standardised. The odds ratio is per standard deviation. */
    public record Normal(double oddsRatio, double correlation) {}

    /** A normal variable with variance 1 given x, whose mean is so many times s. */
    private record Scaled(double meanPerS, double logOddsRatio) {}

    public boolean isEmpty() {
        return binary.isEmpty() && normal.isEmpty();
    }

    /** How many patterns each value of the exposure becomes. */
    public double patternsEach() {
        return collapsed().stream()
                .mapToDouble(z -> Nodes.forSlope(z.logOddsRatio()).count())
                .reduce(Math.pow(2, binary.size()), (a, b) -> a * b);
    }

    /**
     * How many normal confounders {@link #addTo} leaves out. A real analysis still adjusts for them, which costs a little
     * power.
     */
    public int noise() {
        return normal.size() - collapsed().size();
    }

    /** What the normal confounders add to the log odds ratio for one unit of s. */
    public double slopePerS() {
        return collapsed().stream()
                .mapToDouble(z -> z.meanPerS() * z.logOddsRatio())
                .sum();
    }

    /** The log odds ratio per standard deviation of the normal confounders' joint effect, given x. */
    public double normalStrength() {
        return Math.sqrt(scaled().stream()
                .mapToDouble(z -> z.logOddsRatio() * z.logOddsRatio())
                .sum());
    }

    /** The exposure's patterns, split by each confounder in turn. The score gives x from the exposure's variable. */
    public Patterns addTo(Patterns exposure, DoubleUnaryOperator score) {
        double mean = exposure.mean(score);
        double sd = Math.sqrt(exposure.mean(value -> Math.pow(score.applyAsDouble(value) - mean, 2)));
        Patterns all = exposure;
        for (Binary z : binary) {
            double slope = Math.log(z.association());
            all = all.withBinary(z.share(), value -> slope * score.applyAsDouble(value), Math.log(z.oddsRatio()));
        }
        for (Scaled z : collapsed()) {
            all = all.withNormal(
                    Nodes.forSlope(z.logOddsRatio()),
                    value -> z.meanPerS() * (score.applyAsDouble(value) - mean) / sd,
                    z.logOddsRatio());
        }
        return all;
    }

    private List<Scaled> scaled() {
        return normal.stream()
                .map(z -> {
                    double rest = Math.sqrt(1 - z.correlation() * z.correlation());
                    return new Scaled(z.correlation() / rest, Math.log(z.oddsRatio()) * rest);
                })
                .toList();
    }

    /**
     * Replaces three or more normal confounders by two that give every test the same power. Rotating independent standard
     * normal variables changes no test. So one axis can point along the vector of their means, and a second along what is left of
     * the vector of their log odds ratios. Every other axis is then unrelated to both exposure and outcome.
     */
    private List<Scaled> collapsed() {
        List<Scaled> all = scaled();
        if (all.size() <= 2) {
            return all;
        }
        double length = Math.sqrt(
                all.stream().mapToDouble(z -> z.meanPerS() * z.meanPerS()).sum());
        double along = length == 0
                ? 0
                : all.stream().mapToDouble(z -> z.meanPerS() * z.logOddsRatio()).sum() / length;
        return List.of(
                new Scaled(length, along),
                new Scaled(0, Math.sqrt(Math.max(0, Math.pow(normalStrength(), 2) - along * along))));
    }
}
