package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws each discordant set as its case, the first control who differs, and the controls after that. Concordant sets add
 * nothing to the test and are skipped, so the work grows with the number of discordant sets, not of all sets.
 */
final class SetBySet implements SetSampler {
    private static final double WORK_PER_SUBJECT = 15;

    private final SetDistribution population;

    private final int controls;

    /**
     * The number of concordant sets before each discordant one is geometric. It is drawn as a standard exponential divided
     * by this rate, rounded down.
     */
    private final double rate;

    /**
     * Draws how a discordant set begins, coded as one number: the case's level times the controls in a set, plus the number
     * of controls at that level before the first who is not.
     */
    private final SharedStateDiscreteSampler opening;

    /** For each level of the case, the distribution of the first control who differs from it. */
    private final List<SharedStateDiscreteSampler> differing = new ArrayList<>();

    /** For each level of the case, the distribution of a later control who does not repeat an earlier one. */
    private final List<SharedStateDiscreteSampler> following = new ArrayList<>();

    SetBySet(SetDistribution population, int controls) {
        this.population = population;
        this.controls = controls;
        rate = -Math.log1p(-population.discordantShare(controls));
        double[] openings = new double[population.levels() * controls];
        for (int level = 0; level < population.levels(); level++) {
            int caseLevel = level;
            double[] shares = IntStream.range(0, population.levels())
                    .mapToDouble(h -> population.controlShare(h, caseLevel))
                    .toArray();
            double allAlike = population.caseShare(level);
            for (int alike = 0; alike < controls; alike++) {
                openings[level * controls + alike] = allAlike * population.otherControls(level, alike);
                allAlike *= (shares[level] + alike * population.rho()) / (1 + alike * population.rho());
            }
            following.add(table(shares));
            shares[level] = 0;
            // Where no control can differ, no opening leads here.
            differing.add(population.otherControls(level) > 0 ? table(shares) : following.get(level));
        }
        opening = table(openings);
    }

    static double work(SetDistribution population, int controls, double sets) {
        return WORK_PER_SUBJECT
                * (sets * population.discordantShare(controls) * (controls + 1) + 2 * population.levels());
    }

    @Override
    public void draw(double sets, Tally tally, UniformRandomProvider random) {
        new DrawnStudy(random).addTo(tally, sets);
    }

    /**
     * A sampler whose fine guide table makes nearly every draw a single look-up. Its generator is a dummy, which each study
     * replaces with its own.
     */
    private static SharedStateDiscreteSampler table(double[] weights) {
        return GuideTableDiscreteSampler.of(() -> 0, weights, 16);
    }

    private final class DrawnStudy {
        private final UniformRandomProvider random;
        private final DiscreteSampler openings;
        private final DiscreteSampler[] firstOthers = new DiscreteSampler[population.levels()];
        private final DiscreteSampler[] laterControls = new DiscreteSampler[population.levels()];
        private final int[] drawnLevels = new int[controls];
        private final int[] members = new int[population.levels()];
        private final int[] present = new int[population.levels() + 1];

        DrawnStudy(UniformRandomProvider random) {
            this.random = random;
            openings = opening.withUniformRandomProvider(random);
            Arrays.setAll(firstOthers, level -> differing.get(level).withUniformRandomProvider(random));
            Arrays.setAll(laterControls, level -> following.get(level).withUniformRandomProvider(random));
        }

        void addTo(Tally tally, double sets) {
            ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);

            for (double set = Math.floor(exponential.sample() / rate);
                    set < sets;
                    set += 1 + Math.floor(exponential.sample() / rate)) {
                addDiscordantSet(tally);
            }
        }

        private int nextControl(int caseLevel, int before) {
            double repeatOdds = before * population.rho();
            return repeatOdds > 0 && random.nextDouble() * (1 + repeatOdds) < repeatOdds
                    ? drawnLevels[random.nextInt(before)]
                    : laterControls[caseLevel].sample();
        }

        private void addDiscordantSet(Tally tally) {
            int drawn = openings.sample();
            int caseLevel = drawn / controls;
            int alike = drawn % controls;
            present[0] = caseLevel;
            present[1] = firstOthers[caseLevel].sample();
            members[caseLevel] = 1 + alike;
            members[present[1]] = 1;
            Arrays.fill(drawnLevels, 0, alike, caseLevel);
            drawnLevels[alike] = present[1];
            int count = 2;
            for (int control = alike + 1; control < controls; control++) {
                int level = nextControl(caseLevel, control);
                drawnLevels[control] = level;
                present[count] = level;
                count += members[level]++ == 0 ? 1 : 0;
            }
            tally.add(1, caseLevel, members, present, count);
            for (int i = 0; i < count; i++) {
                members[present[i]] = 0;
            }
        }
    }
}
