package org.samplesize.core.exposure;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;

/**
 * The levels of an exposure, with the reference first.
 *
 * @param shares the share of people at each level, which add up to 1
 * @param scores the dose of each level, for a trend
 */
public record Levels(List<Double> shares, List<Double> scores) {

    /** Copies both lists. */
    public Levels {
        shares = List.copyOf(shares);
        scores = List.copyOf(scores);
    }

    static Levels evenlyScored(List<Double> shares) {
        return new Levels(
                shares,
                IntStream.range(0, shares.size()).asDoubleStream().boxed().toList());
    }

    /** From the shares of the other levels. The reference's is found in decimals: in doubles, 0.7 + 0.2 + 0.1 is less than 1. */
    static Levels besideReference(List<Double> others) {
        double rest = others.stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::subtract)
                .doubleValue();
        return evenlyScored(Stream.concat(Stream.of(rest), others.stream()).toList());
    }

    /** The unexposed and the exposed, with scores 0 and 1. */
    public static Levels binary(double exposed) {
        return besideReference(List.of(exposed));
    }

    /** The levels that {@link LevelOptions} give, or {@link EffectOptions#EXPOSURE} in a method for a binary exposure. */
    public static Levels from(Inputs inputs) {
        Levels even = Inheritance.genotypes(inputs).orElseGet(() -> besideReference(statedShares(inputs)));
        return inputs.find(LevelOptions.SCORES)
                .map(given -> new Levels(even.shares, given))
                .orElse(even);
    }

    /**
     * Those levels as a clause for a protocol: "30% of controls are assumed to be exposed".
     *
     * @param people whom the shares describe, to follow "of": "controls"
     */
    public static String words(Inputs inputs, String people) {
        if (inputs.isGiven(Inheritance.ALLELE_FREQUENCY)) {
            return "among " + people + ", " + Inheritance.words(inputs);
        }
        List<String> shares =
                statedShares(inputs).stream().map(Prose::statedPercent).toList();
        return Prose.all(shares) + " of " + people + " are assumed to be "
                + (shares.size() == 1
                        ? "exposed"
                        : "at the " + shares.size() + " levels of exposure other than the reference");
    }

    /** The number of levels, the reference included. */
    public int count() {
        return shares.size();
    }

    /** The shares, in a new array. */
    public double[] shareArray() {
        return shares.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Each score less the reference's. */
    public List<Double> steps() {
        return scores.stream().map(score -> score - scores.get(0)).toList();
    }

    private static List<Double> statedShares(Inputs inputs) {
        return inputs.find(EffectOptions.EXPOSURE).map(List::of).orElseGet(() -> inputs.get(LevelOptions.EXPOSURE));
    }

    static double range(List<Double> scores) {
        return Collections.max(scores) - Collections.min(scores);
    }
}
