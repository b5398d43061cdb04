package org.samplesize.method.matched.power;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.power.Trial;
import org.samplesize.method.matched.score.Score;

/** Finds the real power, by applying the planned test to the possible studies of a given number of sets. */
public final class RealStudies {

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

    /** The exact power, which is available for pairs and a binary exposure. */
    public ExactSum sum() {
        if (population.levels() > 2 || population.controls() > 1) {
            return ExactSum.NONE;
        }
        double sign = orientation * (test.unitScores()[1] - test.unitScores()[0]);
        return Pairs.of(population).scoreSum(sets, test.nullOddsRatio(), sign, rejection);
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
        return new TiltedSets(population, test, sets, rejects()).trial(work());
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
        double[] weights = test.nullWeights(population);
        double[] counts = population.sizes().draw(sets, random);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                samplers.get(i)
                        .draw(
                                counts[i],
                                (many, caseLevel, members, present, count) ->
                                        SetSampler.add(score, weights, many, caseLevel, members, present, count),
                                random);
            }
        }
        return score;
    }
}
