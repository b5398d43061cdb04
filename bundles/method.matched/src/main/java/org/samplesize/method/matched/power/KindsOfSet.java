package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.sampling.Binomials;

/** Draws how many sets there are of each kind, at a cost that does not grow with their number. */
final class KindsOfSet implements SetSampler {
    private static final double WORK_PER_KIND = 70;
    private static final double MOST_KINDS = 100_000;

    private final SetDistribution population;
    private final int size;
    private final List<Kind> kinds = new ArrayList<>();
    private final double[] chances;

    /** A case's level, and the number of the set's members at each level. */
    private static final class Kind {
        final int caseLevel;
        final int[] members;
        final int[] present;
        final double chance;

        Kind(int caseLevel, int[] controls, double chance) {
            this.caseLevel = caseLevel;
            this.chance = chance;
            members = controls.clone();
            members[caseLevel]++;
            present = IntStream.range(0, members.length)
                    .filter(level -> members[level] > 0)
                    .toArray();
        }
    }

    KindsOfSet(SetDistribution population, int controls) {
        this.population = population;
        size = controls;
        for (int level = 0; level < population.levels(); level++) {
            list(level, new int[population.levels()], 0, 0, population.caseShare(level));
        }
        // With the likeliest first, the sets run out before the rare kinds are reached.
        kinds.sort(Comparator.comparingDouble(kind -> -kind.chance));
        chances = kinds.stream().mapToDouble(kind -> kind.chance).toArray();
    }

    static double work(SetDistribution population, int controls) {
        int levels = population.levels();
        double kinds = levels * CombinatoricsUtils.binomialCoefficientDouble(controls + levels - 1, levels - 1);
        return kinds > MOST_KINDS ? Double.POSITIVE_INFINITY : WORK_PER_KIND * kinds;
    }

    @Override
    public void draw(double sets, Tally tally, UniformRandomProvider random) {
        handOver(Binomials.split((long) sets, chances, random), tally);
    }

    /** Hands each discordant kind to the tally, with its chance in place of a number of sets. */
    void expect(Tally tally) {
        handOver(chances, tally);
    }

    private void handOver(double[] counts, Tally tally) {
        for (int i = 0; i < counts.length; i++) {
            Kind kind = kinds.get(i);
            if (counts[i] > 0 && kind.present.length > 1) {
                tally.add(counts[i], kind.caseLevel, kind.members, kind.present, kind.present.length);
            }
        }
    }

    /**
     * Lists every way to place the remaining controls at this level and later ones, with its Dirichlet-multinomial chance.
     */
    private void list(int caseLevel, int[] controls, int level, int placed, double chance) {
        int left = size - placed;
        double rho = population.rho();
        double running = chance;
        for (int here = 0; here <= left; here++) {
            controls[level] = here;
            if (level < controls.length - 1) {
                list(caseLevel, controls, level + 1, placed + here, running);
            } else if (here == left && running > 0) {
                kinds.add(new Kind(caseLevel, controls, running));
            }
            double next = (population.controlShare(level, caseLevel) + here * rho) / (1 + (placed + here) * rho);
            running *= next * (placed + here + 1) / (here + 1);
        }
    }
}
