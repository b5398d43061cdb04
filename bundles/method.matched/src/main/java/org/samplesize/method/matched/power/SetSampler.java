package org.samplesize.method.matched.power;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.Trial;
import org.samplesize.method.matched.score.Score;

/** Draws sets of one size. It may be used from several threads. */
interface SetSampler {
    /** Draws this many sets, and hands the discordant ones to the tally. The rest add nothing to a test. */
    void draw(double sets, Tally tally, UniformRandomProvider random);

    /** Receives the sets that are drawn, and keeps what its test needs of them. */
    @FunctionalInterface
    interface Tally {
        /** Takes sets of one kind; see {@link SetSampler#add}. */
        void add(double sets, int caseLevel, int[] members, int[] present, int count);
    }

    /** The work of drawing about so many sets, as {@link Trial} counts it. */
    static double work(SetDistribution population, int controls, double sets) {
        return Math.min(KindsOfSet.work(population, controls), SetBySet.work(population, controls, sets));
    }

    static SetSampler cheapest(SetDistribution population, int controls, double sets) {
        return KindsOfSet.work(population, controls) < SetBySet.work(population, controls, sets)
                ? new KindsOfSet(population, controls)
                : new SetBySet(population, controls);
    }

    /**
     * Adds sets of one kind to a score.
     *
     * @param weights the odds ratio of each level under the null hypothesis
     * @param members how many of a set, the case among them, are at each level
     * @param present the levels that have any, in its first {@code count} places
     */
    static void add(
            Score score, double[] weights, double sets, int caseLevel, int[] members, int[] present, int count) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += members[present[i]] * weights[present[i]];
        }
        double each = 1 / total;
        score.addResidual(caseLevel, sets);
        for (int i = 0; i < count; i++) {
            double share = sets * members[present[i]] * weights[present[i]] * each;
            score.addResidual(present[i], -share);
            for (int j = 0; j < i; j++) {
                score.addWeight(present[i], present[j], share * members[present[j]] * weights[present[j]] * each);
            }
        }
    }
}
