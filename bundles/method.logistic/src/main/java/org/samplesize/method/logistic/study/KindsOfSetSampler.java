package org.samplesize.method.logistic.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.sampling.Binomials;

/**
 * Draws how many matched sets there are of each kind, at a cost that does not grow with their number. A kind is the case's
 * covariate pattern together with the controls' patterns, in any order. A study has one set of each kind that was drawn, with
 * that kind's number of sets as the count in each of its rows. The cases' rows come first, and then the controls' set by set.
 */
final class KindsOfSetSampler implements Sampler.OfPatterns {

    private static final double MOST_KINDS = 20_000;

    /** With more kinds than this for each set, few sets are alike, and drawing the subjects is quicker. */
    private static final double MOST_KINDS_PER_SET = 4;

    private static final double WORK_PER_KIND = 40;
    private static final double WORK_PER_ROW = 15;

    private final Rows shares;
    private final long sets;
    private final int controlsEach;

    /** For each kind, the patterns of its case and then of its controls. */
    private final List<int[]> kinds = new ArrayList<>();

    private final double[] chances;

    KindsOfSetSampler(Rows shares, StudySize size) {
        this.shares = shares;
        sets = size.cases();
        controlsEach = (int) Math.round(size.ratio());
        DoubleStream.Builder found = DoubleStream.builder();
        double[] cases = MathArrays.normalizeArray(shares.cases(), 1);
        double[] controls = MathArrays.normalizeArray(shares.controls(), 1);
        for (int pattern = 0; pattern < cases.length; pattern++) {
            int[] members = new int[controlsEach + 1];
            members[0] = pattern;
            list(members, 1, 0, cases[pattern], controls, found);
        }
        chances = found.build().toArray();
    }

    /** Whether sets of this size, drawn from these patterns, are of few enough kinds to be listed. */
    static boolean suits(Rows shares, StudySize size) {
        int controlsEach = (int) Math.round(size.ratio());
        double kinds = shares.size()
                * CombinatoricsUtils.binomialCoefficientDouble(controlsEach + shares.size() - 1, controlsEach);
        return kinds <= Math.min(MOST_KINDS, MOST_KINDS_PER_SET * size.cases());
    }

    @Override
    public PatternSampler.Drawn drawWithPatterns(UniformRandomProvider random) {
        double[] counts = Binomials.split(sets, chances, random);
        int[] drawn = IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .toArray();
        int[] patterns = new int[drawn.length * (controlsEach + 1)];
        double[] cases = new double[patterns.length];
        double[] controls = new double[patterns.length];
        for (int set = 0; set < drawn.length; set++) {
            int firstControl = drawn.length + set * controlsEach;
            patterns[set] = kinds.get(drawn[set])[0];
            System.arraycopy(kinds.get(drawn[set]), 1, patterns, firstControl, controlsEach);
            cases[set] = counts[drawn[set]];
            Arrays.fill(controls, firstControl, firstControl + controlsEach, counts[drawn[set]]);
        }
        return new PatternSampler.Drawn(new Rows(shares.columnsAt(patterns), cases, controls), patterns);
    }

    @Override
    public double work() {
        return WORK_PER_KIND * chances.length + WORK_PER_ROW * rows();
    }

    @Override
    public double rows() {
        return (controlsEach + 1)
                * Arrays.stream(chances)
                        .map(chance -> -Math.expm1(-sets * chance))
                        .sum();
    }

    /**
     * Lists every way to fill the places from {@code place} on, with the controls' patterns never falling, and gives each its
     * multinomial chance.
     *
     * @param repeats how many controls so far have the pattern of the last one
     */
    private void list(
            int[] members, int place, int repeats, double chance, double[] controls, DoubleStream.Builder found) {
        if (place == members.length) {
            kinds.add(members.clone());
            found.add(chance);
            return;
        }
        int least = place == 1 ? 0 : members[place - 1];
        for (int pattern = least; pattern < controls.length; pattern++) {
            int alike = pattern == least ? repeats + 1 : 1;
            members[place] = pattern;
            list(members, place + 1, alike, chance * controls[pattern] * place / alike, controls, found);
        }
    }
}
