package org.samplesize.core.exposure;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;

/** The levels of an exposure, the reference first: each one's share and its score. */
public record Levels(List<Double> shares, List<Double> scores) {

    public Levels {
        shares = List.copyOf(shares);
        scores = List.copyOf(scores);
    }

    static Levels evenlyScored(List<Double> shares) {
        return new Levels(
                shares,
                IntStream.range(0, shares.size()).asDoubleStream().boxed().toList());
    }

    /** From the shares of all levels but the reference. Its own is decimal: in doubles, 0.7 + 0.2 + 0.1 is less than 1. */
    static Levels besideReference(List<Double> others) {
        double rest = others.stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::subtract)
                .doubleValue();
        return evenlyScored(Stream.concat(Stream.of(rest), others.stream()).toList());
    }

    public static Levels binary(double exposed) {
        return besideReference(List.of(exposed));
    }

    /** The levels that {@link LevelOptions} give. */
    public static Levels from(Inputs inputs) {
        Levels even = Inheritance.genotypes(inputs).orElseGet(() -> besideReference(inputs.get(LevelOptions.EXPOSURE)));
        return inputs.find(LevelOptions.SCORES)
                .map(given -> new Levels(even.shares, given))
                .orElse(even);
    }

    /** For a protocol, on the levels that {@link LevelOptions} give. The people follow "of": "controls". */
    public static String words(Inputs inputs, String people) {
        if (inputs.isGiven(Inheritance.ALLELE_FREQUENCY)) {
            return "among " + people + ", " + Inheritance.words(inputs);
        }
        List<String> shares = inputs.get(LevelOptions.EXPOSURE).stream()
                .map(Prose::statedPercent)
                .toList();
        return Prose.all(shares) + " of " + people + " are assumed to be "
                + (shares.size() == 1
                        ? "exposed"
                        : "at the " + shares.size() + " levels of exposure other than the reference");
    }

    public int count() {
        return shares.size();
    }

    public double[] shareArray() {
        return shares.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Each score less the reference's. */
    public List<Double> steps() {
        return scores.stream().map(score -> score - scores.get(0)).toList();
    }

    static double range(List<Double> scores) {
        return Collections.max(scores) - Collections.min(scores);
    }
}
