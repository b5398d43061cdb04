package org.samplesize.method.matched.analysis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.samplesize.method.matched.score.Score;

/** The sets that have the same number of members at each level, with how many of them have their case at each level. */
public final class Composition {
    /** The levels at which these sets have members, in rising order. The other two arrays have an entry for each of them. */
    private final int[] levels;

    private final int[] members;
    private final long[] cases;

    Composition(int[] levels, int[] members, long[] cases) {
        this.levels = levels;
        this.members = members;
        this.cases = cases;
    }

    public long sets() {
        return Arrays.stream(cases).sum();
    }

    public int members(int level) {
        int place = Arrays.binarySearch(levels, level);
        return place < 0 ? 0 : members[place];
    }

    public long cases(int level) {
        int place = Arrays.binarySearch(levels, level);
        return place < 0 ? 0 : cases[place];
    }

    boolean isDiscordant() {
        return levels.length > 1;
    }

    int size() {
        return Arrays.stream(members).sum();
    }

    IntStream levels() {
        return Arrays.stream(levels);
    }

    /** The sets whose case is at one of these levels, without their members at the others. */
    Composition keeping(IntPredicate kept) {
        int[] left = levels().filter(kept).toArray();
        return new Composition(
                left,
                Arrays.stream(left).map(this::members).toArray(),
                Arrays.stream(left).mapToLong(this::cases).toArray());
    }

    /** Adds these sets' score and information at the given log odds ratios, and returns their log likelihood. */
    double addTo(Score score, double[] logOdds) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int level : levels) {
            largest = Math.max(largest, logOdds[level]);
        }
        double[] weights = new double[levels.length];
        double total = 0;
        long sets = 0;
        for (int i = 0; i < levels.length; i++) {
            weights[i] = members[i] * Math.exp(logOdds[levels[i]] - largest);
            total += weights[i];
            sets += cases[i];
        }
        double logTotal = Math.log(total);
        double logLikelihood = 0;
        for (int i = 0; i < levels.length; i++) {
            double expected = sets * weights[i] / total;
            logLikelihood += cases[i] * (logOdds[levels[i]] - largest - logTotal);
            score.addResidual(levels[i], cases[i] - expected);
            for (int j = 0; j < i; j++) {
                score.addWeight(levels[i], levels[j], expected * weights[j] / total);
            }
        }
        return logLikelihood;
    }
}
