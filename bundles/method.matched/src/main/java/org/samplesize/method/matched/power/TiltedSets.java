package org.samplesize.method.matched.power;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.tilt.Tilt;
import org.samplesize.core.tilt.Tilts;
import org.samplesize.method.matched.score.Score;

/**
 * Matched sets drawn from tilted populations, for a significance level too small for plain simulation. Only discordant sets
 * are drawn in full, so a study's likelihood has one factor for each of their members, and one for each concordant set
 * whatever its level.
 */
final class TiltedSets {
    private final SetDistribution population;
    private final PlannedAnalysis test;
    private final long sets;
    private final Predicate<Score> rejects;
    /** For each tilt, the logarithm of the factor by which it changes a set's chance of being concordant. */
    private final Map<Tilt, Double> concordanceChanges = new ConcurrentHashMap<>();

    TiltedSets(SetDistribution population, PlannedAnalysis test, long sets, Predicate<Score> rejects) {
        this.test = test;
        this.population = population;
        this.sets = sets;
        this.rejects = rejects;
    }

    /**
     * The importance sampler for this test.
     *
     * @param work the cost of drawing and testing one study
     */
    TiltedTrial trial(double work) {
        int controls = population.controls();
        double[] shares = IntStream.range(0, population.levels())
                .mapToDouble(population::controlShare)
                .toArray();
        List<double[]> terms = List.of(MatrixUtils.createRealMatrix(test.codes(population, 0))
                .transpose()
                .getData());
        Tilts.Stratum everybody = new Tilts.Stratum(
                new Rows(terms, MathArrays.ebeMultiply(shares, test.nullWeights(population)), shares).atRatio(controls),
                new StudySize(sets, sets * controls));
        return Tilts.trial(List.of(everybody), terms.size(), test.significance().alpha(), work, tilt -> {
            SetSampler sampler = SetSampler.cheapest(tilted(tilt.get(0)), controls, (double) sets);
            return random -> {
                DiscordantSets study = new DiscordantSets();
                sampler.draw((double) sets, study, random);
                return rejects.test(study.score)
                        ? Optional.of(other -> study.logRatio(other.get(0)))
                        : Optional.empty();
            };
        });
    }

    private SetDistribution tilted(Tilt tilt) {
        Rows shares = tilt.shares();
        return new SetDistribution(
                MathArrays.normalizeArray(shares.controls(), 1),
                MathArrays.ebeDivide(shares.cases(), shares.controls()),
                population.sizes(),
                0);
    }

    private double concordanceChange(Tilt tilt) {
        return logConcordant(tilted(tilt)) - logConcordant(population);
    }

    /**
     * The log of the chance that a set is concordant. Where that chance is too small for a double, no such set is ever
     * drawn, so any finite value will do.
     */
    private static double logConcordant(SetDistribution source) {
        return Math.log1p(-Math.min(1 - 1e-16, source.discordantShare()));
    }

    /** The discordant sets of one study: their score, and their cases and controls at each level. */
    private final class DiscordantSets implements SetSampler.Tally {
        private final Score score = new Score(population.levels());
        private final double[] cases = new double[population.levels()];
        private final double[] subjects = new double[population.levels()];
        private final double[] weights = test.nullWeights(population);
        private double discordant;

        @Override
        public void add(double many, int caseLevel, int[] members, int[] present, int count) {
            SetSampler.add(score, weights, many, caseLevel, members, present, count);
            discordant += many;
            cases[caseLevel] += many;
            for (int i = 0; i < count; i++) {
                subjects[present[i]] += many * members[present[i]];
            }
        }

        double logRatio(Tilt tilt) {
            double sum =
                    (sets - discordant) * concordanceChanges.computeIfAbsent(tilt, TiltedSets.this::concordanceChange);
            for (int level = 0; level < cases.length; level++) {
                sum += tilt.logRatio(level, cases[level], subjects[level] - cases[level]);
            }
            return sum;
        }
    }
}
