package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.api.Context;
import org.samplesize.core.counts.AcceptedCounts;
import org.samplesize.core.counts.AveragedChance;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Binomials;
import org.samplesize.core.sampling.Replicates;

/**
 * Studies of a binary exposure that are put to the exact conditional test. Given how many sets have each make-up, the number of
 * exposed cases is a sum of binomials, one for each make-up. For pairs, this is the exact McNemar test.
 */
public record ExactStudies(BinarySets population, long sets, double nullOddsRatio, Rejection test) {

    /** The most discordant sets that the drawn studies may be expected to have. */
    public static final double MOST_DISCORDANT = 10_000;

    /**
     * The number of studies to draw starts here, and is halved until they take no more than {@link #WORK_OF_THE_STUDIES}, or
     * reach {@link #FEWEST_STUDIES}. Little is lost, since the larger the studies are, the less their powers differ.
     */
    private static final int MOST_STUDIES = 2000;

    private static final int FEWEST_STUDIES = 31;
    private static final double WORK_OF_THE_STUDIES = 5e7;

    /**
     * The work that an average declares. It is low enough that the engine always accepts the average as a sum, since its true
     * work is kept down by {@link #drawnStudies} and {@link #MOST_DISCORDANT}.
     */
    private static final double WORK_OF_AN_AVERAGE = 1e8;

    private static final double WORK_PER_MAKE_UP = 300;
    private static final double WORK_PER_DISCORDANT_SET = 30;

    /** The score test's formula with a continuity correction, which guides the search for a size and serves for huge studies. */
    public static Signal formula(BinarySets population, double nullOddsRatio) {
        Signal plain = population.signal(nullOddsRatio);
        return new Signal(plain.effect(), plain.nullSd(), plain.sd(), 0.5);
    }

    /** Whether the power would be an average over drawn studies, and those would be too large. */
    public static boolean areTooLarge(BinarySets population, long sets) {
        return !population.arePairs() && sets * population.discordantShare() > MOST_DISCORDANT;
    }

    /**
     * The power. For pairs it is a sum over every outcome, and otherwise a sum given the make-ups, averaged over drawn
     * make-ups.
     */
    public ExactSum sum(Context context, long seed) {
        if (population.arePairs()) {
            return Pairs.of(population.discordantShare(), population.oddsRatio())
                    .exactSum(sets, nullOddsRatio, test);
        } else if (areTooLarge(population, sets)) {
            return ExactSum.NONE;
        }
        return new ExactSum(WORK_OF_AN_AVERAGE, new AveragedChance(() -> {
            SharedStateDiscreteSampler makeUps = GuideTableDiscreteSampler.of(() -> 0, shares());
            SummaryStatistics powers = new SummaryStatistics();
            Replicates.map(
                            context,
                            drawnStudies(),
                            study -> power(drawInOrder(makeUps, Replicates.random(context, seed, study))))
                    .forEach(powers::addValue);
            return powers;
        }));
    }

    /** Draws the make-ups and the cases, and applies the test. */
    public Trial trial() {
        double discordantShare = population.discordantShare();
        double[] shares = shares();
        return new Trial(
                WORK_PER_MAKE_UP * shares.length + WORK_PER_DISCORDANT_SET * sets * discordantShare, random -> {
                    double[] counts = Binomials.split(Binomials.draw(sets, discordantShare, random), shares, random);
                    long exposed = 0;
                    for (int i = 0; i < counts.length; i++) {
                        exposed += Binomials.draw(
                                (long) counts[i],
                                population.makeUps().get(i).caseExposed(population.oddsRatio()),
                                random);
                    }
                    return rejecting(exposedCases(counts, nullOddsRatio)).test(exposed);
                });
    }

    private int drawnStudies() {
        double discordant = sets * population.discordantShare();
        double work = WORK_PER_DISCORDANT_SET * discordant / 2;
        for (double share : shares()) {
            // Each make-up that occurs has its binomial added to the sum of the others, under both odds ratios.
            double count = sets * share;
            work += Math.min(1, count) * (2 * WORK_PER_MAKE_UP + likelyCounts(count) * likelyCounts(discordant));
        }
        int studies = MOST_STUDIES;
        while (studies > FEWEST_STUDIES && studies * work > WORK_OF_THE_STUDIES) {
            studies /= 2;
        }
        return studies;
    }

    /** Roughly how many numbers of exposed cases a sum keeps, for so many discordant sets. */
    private static double likelyCounts(double discordant) {
        return Math.min(discordant + 1, 7 * Math.sqrt(discordant) + 5);
    }

    /**
     * Counts the sets of each make-up, drawing them one after another. A larger study from the same random numbers then
     * begins with the same sets, so the power changes smoothly with the size. The concordant sets before each discordant one
     * are a geometric count, and are skipped.
     */
    private double[] drawInOrder(SharedStateDiscreteSampler makeUps, UniformRandomProvider random) {
        double rate = -Math.log1p(-population.discordantShare());
        DiscreteSampler makeUp = makeUps.withUniformRandomProvider(random);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double[] counts = new double[population.makeUps().size()];
        for (double set = Math.floor(exponential.sample() / rate);
                set < sets;
                set += 1 + Math.floor(exponential.sample() / rate)) {
            counts[makeUp.sample()]++;
        }
        return counts;
    }

    /** The chance that the test rejects, given the number of sets of each make-up. */
    private double power(double[] counts) {
        return exposedCases(counts, population.oddsRatio()).chanceThat(rejecting(exposedCases(counts, nullOddsRatio)));
    }

    private LongPredicate rejecting(CountDistribution.Masses underNull) {
        AcceptedCounts accepted = AcceptedCounts.of(underNull, test);
        return exposed -> !accepted.holds(exposed);
    }

    private CountDistribution.Masses exposedCases(double[] counts, double oddsRatio) {
        List<CountDistribution> parts = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                BinarySets.MakeUp makeUp = population.makeUps().get(i);
                parts.add(CountDistribution.binomial(
                        (long) counts[i], makeUp.caseExposed(oddsRatio), makeUp.caseUnexposed(oddsRatio)));
            }
        }
        return CountDistribution.massesOfSum(parts, AcceptedCounts.negligible(test));
    }

    private double[] shares() {
        return population.makeUps().stream()
                .mapToDouble(BinarySets.MakeUp::share)
                .toArray();
    }
}
