package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which subjects are in each matched set, and which are cases. Subjects are numbered set by set, and a set may have several
 * cases.
 */
public final class SetMembership {

    private final int[] starts;
    private final BitSet cases;

    /**
     * Keeps both arguments without a copy, so the caller must not change them.
     *
     * @param starts the first subject of each set, and then the number of subjects
     */
    public SetMembership(int[] starts, BitSet cases) {
        this.starts = starts;
        this.cases = cases;
    }

    /** Sets of one size, each of which starts with its one case. */
    public static SetMembership even(int sets, int size) {
        int[] starts = new int[sets + 1];
        BitSet cases = new BitSet(sets * size);
        for (int set = 0; set < sets; set++) {
            cases.set(set * size);
            starts[set + 1] = (set + 1) * size;
        }
        return new SetMembership(starts, cases);
    }

    public int sets() {
        return starts.length - 1;
    }

    public int subjects() {
        return starts[sets()];
    }

    public IntStream members(int set) {
        return IntStream.range(starts[set], starts[set + 1]);
    }

    public int start(int set) {
        return starts[set];
    }

    public int size(int set) {
        return starts[set + 1] - starts[set];
    }

    public boolean isCase(int subject) {
        return cases.get(subject);
    }

    public int cases(int set) {
        int count = 0;
        for (int i = starts[set]; i < starts[set + 1]; i++) {
            count += cases.get(i) ? 1 : 0;
        }
        return count;
    }

    int firstCase(int set) {
        return cases.nextSetBit(starts[set]);
    }

    public boolean hasOneCaseEach() {
        return cases.cardinality() == sets();
    }

    /**
     * Each subject's value less the median of its set. What is constant within sets then becomes exactly 0, and an outlier
     * does not move the other members' values.
     */
    public double[] within(IntToDoubleFunction value) {
        double[] differences = new double[subjects()];
        Arrays.setAll(differences, value);
        double[] sorted = differences.clone();
        for (int set = 0; set < sets(); set++) {
            Arrays.sort(sorted, starts[set], starts[set + 1]);
            double median = sorted[starts[set] + size(set) / 2];
            for (int i = starts[set]; i < starts[set + 1]; i++) {
                differences[i] -= median;
            }
        }
        return differences;
    }

    /** How many sets have members who differ in this value. */
    public long discordant(IntToDoubleFunction value) {
        double[] differences = within(value);
        return IntStream.range(0, sets())
                .filter(set -> members(set).anyMatch(i -> differences[i] != 0))
                .count();
    }

    /** The steps of one evaluation of the exact likelihood: each set's size times the smaller of its two groups. */
    public double steps() {
        return IntStream.range(0, sets())
                .mapToDouble(set -> (double) size(set) * Math.min(cases(set), size(set) - cases(set)))
                .sum();
    }
}
