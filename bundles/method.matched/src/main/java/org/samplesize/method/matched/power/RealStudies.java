package org.samplesize.method.matched.power;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.BinomialMasses;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.method.matched.score.Score;

/** Finds the real power, by applying the planned test to the possible studies of a given number of sets. */
public final class RealStudies {
    private static final double WORK_PER_PAIR_COUNT = 15;

    private final SetDistribution population;
    private final PlannedAnalysis test;
    private final long sets;
    private final Rejection rejection;
    private final double orientation;

    /** The orientation is -1 if the score falls as the effect that is claimed rises, and otherwise 1. */
    public RealStudies(
            SetDistribution population, PlannedAnalysis test, long sets, Rejection rejection, double orientation) {
        this.population = population;
        this.test = test;
        this.sets = sets;
        this.rejection = rejection;
        this.orientation = orientation;
    }

    /**
     * The exact power, which is available for pairs and a binary exposure. It sums over the number of discordant pairs, and
     * then over the number of those in which the case is the one exposed.
     */
    public ExactSum sum() {
        if (population.levels() > 2 || population.controls() > 1) {
            return ExactSum.NONE;
        }
        double usable = population.sizes().usable();
        double caseOnly = usable * population.caseShare(1) * population.controlShare(0, 1);
        double controlOnly = usable * population.caseShare(0) * population.controlShare(1, 0);
        double discordant = Math.min(1, caseOnly + controlOnly);
        double sign = orientation * (test.unitScores()[1] - test.unitScores()[0]);
        double counts = BinomialMasses.span(sets, discordant, 1 - discordant)
                * BinomialMasses.span((long) (sets * discordant) + 10, caseOnly / discordant, controlOnly / discordant);
        return new ExactSum(WORK_PER_PAIR_COUNT * counts, () -> {
            BinomialMasses pairs = new BinomialMasses(sets, discordant, 1 - discordant);
            double chance = 0;
            for (long n = Math.max(1, pairs.first()); n < pairs.end(); n++) {
                BinomialMasses exposed = new BinomialMasses(n, caseOnly / discordant, controlOnly / discordant);
                double scale = sign / Math.sqrt((double) n);
                for (long b = exposed.first(); b < exposed.end(); b++) {
                    chance += rejection.rejects((2 * b - n) * scale) ? pairs.at(n) * exposed.at(b) : 0;
                }
            }
            return chance;
        });
    }

    public Trial trial() {
        List<SetSizes.Size> sizes = population.sizes().sizes();
        List<SetSampler> samplers = sizes.stream()
                .map(size -> SetSampler.cheapest(population, size.controls(), sets * size.share()))
                .toList();
        Predicate<Score> rejects = rejects();
        return new Trial(work(), random -> rejects.test(draw(samplers, random)));
    }

    /**
     * Importance sampling, for a significance level too small for plain simulation. It needs sets of one size, whose
     * members are independent.
     */
    public TiltedTrial tilted() {
        if (!population.sizes().equals(SetSizes.even(population.controls())) || population.correlation() > 0) {
            return TiltedTrial.NONE;
        }
        return new TiltedSets(population, sets, rejects()).trial(test, work());
    }

    private double work() {
        return population.sizes().sizes().stream()
                        .mapToDouble(size -> SetSampler.work(population, size.controls(), sets * size.share()))
                        .sum()
                + 200
                + Math.pow(population.levels(), 3);
    }

    private Predicate<Score> rejects() {
        int df = test.df(population);
        if (df == 1) {
            double[] scores = test.unitScores();
            return score -> {
                double information = score.informationAlong(scores);
                return information > 0 && rejection.rejects(orientation * score.along(scores) / Math.sqrt(information));
            };
        }
        double[] criticalByRank = IntStream.rangeClosed(0, df)
                .mapToDouble(rank -> rank == 0
                        ? Double.POSITIVE_INFINITY
                        : ChiSquare.critical(test.significance().alpha(), rank))
                .toArray();
        return score -> {
            ChiSquare found = score.test();
            return found.statistic() > criticalByRank[found.df()];
        };
    }

    private Score draw(List<SetSampler> samplers, UniformRandomProvider random) {
        Score score = new Score(population.levels());
        double[] counts = population.sizes().draw(sets, random);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                samplers.get(i)
                        .draw(
                                counts[i],
                                (many, caseLevel, members, present, count) ->
                                        SetSampler.add(score, many, caseLevel, members, present, count),
                                random);
            }
        }
        return score;
    }
}
