package org.samplesize.method.sequential.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The traits of many simulated studies. Threads may record different studies at once. */
public final class SimulatedStudies {
    /** The mean and variance of a trait over the studies that have it. Both need a count of two or more. */
    public record Summary(int count, double mean, double variance) {
        public double standardError() {
            return Math.sqrt(variance / count);
        }
    }

    /** The value of each trait in each study. It is NaN where there is none, as for an estimate that does not exist. */
    private final double[][] traits;

    SimulatedStudies(int runs) {
        traits = new double[Trait.values().length][runs];
        for (double[] trait : traits) {
            Arrays.fill(trait, Double.NaN);
        }
    }

    @SuppressWarnings("EnumOrdinal") // An index into a private array.
    private double[] of(Trait trait) {
        return traits[trait.ordinal()];
    }

    void set(int study, Trait trait, double value) {
        of(trait)[study] = value;
    }

    public int runs() {
        return traits[0].length;
    }

    public Summary summary(Trait trait) {
        return summary(trait, x -> x);
    }

    public Summary summary(Trait trait, DoubleUnaryOperator function) {
        double[] values =
                Arrays.stream(of(trait)).filter(Double::isFinite).map(function).toArray();
        return new Summary(values.length, StatUtils.mean(values), StatUtils.variance(values));
    }

    /** The final sizes, smallest first. */
    public long[] sortedTotals() {
        return Arrays.stream(of(Trait.TOTAL)).mapToLong(Math::round).sorted().toArray();
    }
}
