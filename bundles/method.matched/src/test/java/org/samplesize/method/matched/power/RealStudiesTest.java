package org.samplesize.method.matched.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.Trial;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.matched.score.Score;

class RealStudiesTest {
    private static void assertSimulates(SetDistribution population, PlannedAnalysis test, long sets, double exact) {
        RealStudies studies = new RealStudies(
                population, test, sets, Rejection.of(test.significance(), test.meanScore(population), 0), 1);
        Trial trial = studies.trial();
        SimulatedPower found = new SimulatedPower(
                Replicates.count(CalculationContext.standard(), "", 1, 0, 100_000, trial.rejects()), 100_000);
        assertThat(found.power()).isCloseTo(exact, within(3.5 * found.standardError()));
        if (population.controls() == 1) {
            assertThat(studies.sum().chance().getAsDouble()).isCloseTo(exact, within(1e-6));
        }
    }

    /** Both samplers against the mean score and information of one set, summed over every way that it can fall. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 0.4", "true, 0.4"})
    void bothSamplersDrawTheLawOfASet(boolean byKind, double phi) {
        SetDistribution population =
                new SetDistribution(new double[] {0.6, 0.3, 0.1}, new double[] {1, 2, 9}, SetSizes.even(3), phi);
        double[][] codes = {{0}, {0.25}, {1}};
        int sets = 2_000_000;
        Score score = new Score(3);
        (byKind ? new KindsOfSet(population, 3) : new SetBySet(population, 3))
                .draw(
                        sets,
                        (many, caseLevel, members, present, count) -> SetSampler.add(
                                score,
                                DoubleStream.generate(() -> 1)
                                        .limit(members.length)
                                        .toArray(),
                                many,
                                caseLevel,
                                members,
                                present,
                                count),
                        new SplittableRandom(1)::nextLong);
        List<EverySet> every = EverySet.of(population);
        double[] scores = {0, 0.25, 1};
        assertThat(score.along(scores) / sets)
                .isCloseTo(
                        every.stream()
                                .mapToDouble(
                                        set -> set.chance() * set.score(codes).getEntry(0))
                                .sum(),
                        within(1e-3));
        assertThat(score.informationAlong(scores) / sets)
                .isCloseTo(
                        every.stream()
                                .mapToDouble(set -> set.chance()
                                        * set.covariance(codes, level -> 1).getEntry(0, 0))
                                .sum(),
                        within(3e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 2, 0, 100, 2", "0.1, 3, 0.5, 247, 2", "0.000001, 0.3, 0, 20000000, 1"})
    void pairsHaveTheExactPowerOfMcNemarsTest(double share, double ratio, double phi, int sets, int sides) {
        SetDistribution pairs =
                new SetDistribution(new double[] {1 - share, share}, new double[] {1, ratio}, SetSizes.even(1), phi);
        List<EverySet> cells = EverySet.of(pairs);
        BinomialDistribution discordant = new BinomialDistribution(
                null, sets, cells.get(1).chance() + cells.get(2).chance());
        double exact = 0;
        for (int n = 1; n <= Math.min(sets, 150); n++) {
            BinomialDistribution caseExposed = new BinomialDistribution(null, n, ratio / (1 + ratio));
            for (int b = 0; b <= n; b++) {
                double z = (2 * b - n) / Math.sqrt(n);
                boolean rejects = sides == 2 ? Math.abs(z) > 1.959964 : z * Math.signum(ratio - 1) > 1.644854;
                exact += rejects ? discordant.probability(n) * caseExposed.probability(b) : 0;
            }
        }
        assertSimulates(pairs, new PlannedAnalysis(List.of(), new Significance(0.05, sides), 1), sets, exact);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 0.4", "true, 0.4"})
    void twoSetsHaveThePowerOfEveryWayTheyCanFall(boolean trend, double phi) {
        SetDistribution population =
                new SetDistribution(new double[] {0.6, 0.3, 0.1}, new double[] {1, 2, 9}, SetSizes.even(3), phi);
        PlannedAnalysis test =
                new PlannedAnalysis(trend ? List.of(0.0, 1.0, 4.0) : List.of(), new Significance(0.15, 2), 1);
        double[][] codes = test.codes(population, 0);
        double exact = 0;
        for (EverySet first : EverySet.of(population)) {
            for (EverySet second : EverySet.of(population)) {
                RealVector score = first.score(codes).add(second.score(codes));
                RealMatrix information = first.covariance(codes, level -> 1).add(second.covariance(codes, level -> 1));
                SingularValueDecomposition parts = new SingularValueDecomposition(information);
                boolean rejects = information.getNorm() > 1e-9
                        && new ChiSquaredDistribution(null, parts.getRank())
                                        .cumulativeProbability(score.dotProduct(
                                                parts.getSolver().solve(score)))
                                > 0.85;
                exact += rejects ? first.chance() * second.chance() : 0;
            }
        }
        assertSimulates(population, test, 2, exact);
    }
}
