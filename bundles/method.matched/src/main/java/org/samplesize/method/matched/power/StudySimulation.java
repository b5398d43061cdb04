package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.api.Context;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.matched.score.ChiSquare;
import org.samplesize.method.matched.score.Score;

/**
 * Draws studies and applies the planned test to each. Concordant sets add nothing to the test, so they are skipped
 * and not drawn: a rare exposure in a million sets costs no more than a common one in a hundred.
 */
public final class StudySimulation {
    /** The most work in one simulation, in subjects drawn. */
    private static final double MOST_WORK = 4e9;

    private static final double WORK_PER_UNIT = 1e6;

    private final Population population;
    private final PlannedTest test;
    private final long sets;
    private final int levels;
    private final double[] criticalByRank;
    private final double[] scores;
    private final double direction;
    /** The number of concordant sets before each discordant one is geometric: an exponential over this, rounded down. */
    private final double rate;

    public StudySimulation(Population population, PlannedTest test, long sets) {
        this.population = population;
        this.test = test;
        this.sets = sets;
        levels = population.levels();
        int df = test.df(population);
        criticalByRank = IntStream.rangeClosed(0, df)
                .mapToDouble(rank -> rank == 0
                        ? Double.POSITIVE_INFINITY
                        : ChiSquare.critical(test.significance().alpha(), rank))
                .toArray();
        scores = df == 1 ? test.unitScores() : new double[0];
        direction = new SetMoments(population, test.codes(population, 0)).mean()[0] < 0 ? -1 : 1;
        rate = -Math.log1p(-population.discordantShare());
    }

    /** The most studies that are simulated at this size. */
    public long mostRuns() {
        return (long) (MOST_WORK / workPerStudy());
    }

    public SimulatedPower run(long runs, long seed, Context context) {
        long perUnit = Math.max(1, (long) (WORK_PER_UNIT / workPerStudy()));
        int units = (int) ((runs + perUnit - 1) / perUnit);
        List<Long> rejections = Replicates.simulate(context, "Simulating studies", seed, units, (unit, random) -> {
            Sampler sampler = new Sampler(random);
            return LongStream.range(unit * perUnit, Math.min(runs, (unit + 1) * perUnit))
                    .filter(run -> rejects(sampler.study()))
                    .count();
        });
        return new SimulatedPower(rejections.stream().mapToLong(Long::longValue).sum(), runs);
    }

    private double workPerStudy() {
        return sets * population.discordantShare() * (population.controls() + 1) + 20 + Math.pow(levels, 3) / 10;
    }

    private boolean rejects(Score score) {
        if (scores.length == 0) {
            ChiSquare found = score.test();
            return found.statistic() > criticalByRank[found.df()];
        }
        double information = score.informationAlong(scores);
        double z = information > 0 ? score.along(scores) / Math.sqrt(information) : 0;
        return test.significance().sides() == 2
                ? z * z > criticalByRank[1]
                : direction * z > test.significance().critical();
    }

    /** One thread's samplers. A discordant set is its case, the first control who differs, and the controls after that. */
    private final class Sampler {
        private final int controls = population.controls();
        private final UniformRandomProvider random;
        private final ContinuousSampler exponential;
        /** The case's level times M, plus the number of controls at that level before the first who is not. */
        private final DiscreteSampler opening;

        private final DiscreteSampler[] differing = new DiscreteSampler[levels];
        private final DiscreteSampler[] following = new DiscreteSampler[levels];
        private final int[] drawnLevels = new int[controls];
        private final int[] members = new int[levels];
        private final int[] present = new int[levels + 1];

        Sampler(UniformRandomProvider random) {
            this.random = random;
            exponential = ZigguratSampler.Exponential.of(random);
            double[] openings = new double[levels * controls];
            for (int level = 0; level < levels; level++) {
                int caseLevel = level;
                double[] shares = IntStream.range(0, levels)
                        .mapToDouble(h -> population.controlShare(h, caseLevel))
                        .toArray();
                double allAlike = population.caseShare(level);
                for (int alike = 0; alike < controls; alike++) {
                    openings[level * controls + alike] = allAlike * population.otherControls(level, alike);
                    allAlike *= (shares[level] + alike * population.rho()) / (1 + alike * population.rho());
                }
                following[level] = sampler(random, shares);
                shares[level] = 0;
                // Where no control can differ, no opening leads here.
                differing[level] = population.otherControls(level) > 0 ? sampler(random, shares) : following[level];
            }
            opening = sampler(random, openings);
        }

        /** A fine guide table makes nearly every draw a single look-up. */
        private static DiscreteSampler sampler(UniformRandomProvider random, double[] weights) {
            return GuideTableDiscreteSampler.of(random, weights, 16);
        }

        Score study() {
            Score score = new Score(levels);
            for (double set = skip(); set < sets; set += 1 + skip()) {
                addDiscordantSet(score);
            }
            return score;
        }

        private double skip() {
            return Math.floor(exponential.sample() / rate);
        }

        private int nextControl(int caseLevel, int before) {
            double repeatOdds = before * population.rho();
            return repeatOdds > 0 && random.nextDouble() * (1 + repeatOdds) < repeatOdds
                    ? drawnLevels[random.nextInt(before)]
                    : following[caseLevel].sample();
        }

        private void addDiscordantSet(Score score) {
            int drawn = opening.sample();
            int caseLevel = drawn / controls;
            int alike = drawn % controls;
            present[0] = caseLevel;
            present[1] = differing[caseLevel].sample();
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
            double each = 1.0 / (controls + 1);
            score.addResidual(caseLevel, 1);
            for (int i = count - 1; i >= 0; i--) {
                double share = members[present[i]] * each;
                members[present[i]] = 0;
                score.addResidual(present[i], -share);
                for (int j = 0; j < i; j++) {
                    score.addWeight(present[i], present[j], share * members[present[j]] * each);
                }
            }
        }
    }
}
