package org.samplesize.method.logistic.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.sampling.BinomialInversion;

class ModelTest {
    private static UniformRandomProvider random() {
        return new SplittableRandom(1)::nextLong;
    }

    private static Cells counts(double lastControls) {
        return new Cells(new double[] {50, 41, 20, 33}, new double[] {61, 35, 24, lastControls});
    }

    /** Z and the change in deviance are those of R's glm. */
    @ParameterizedTest
    @CsvSource({
        "INTERACTION, 9, 1.980383108147, 4.064516261631",
        "EXPOSURE, 9, 1.194536900554, 1.432353086834",
        "GENE, 0, 0.0461899592616, 0.002133049376864",
        "INTERACTION, 0, 0, 22.79673303986"
    })
    void statisticsAreThoseOfAFittedModel(Term term, double lastControls, double z, double deviance) {
        assertThat(TermTest.WALD.statistic(counts(lastControls), term)).isCloseTo(z, within(1e-7));
        assertThat(TermTest.LIKELIHOOD_RATIO.statistic(counts(lastControls), term))
                .isCloseTo(Math.sqrt(deviance), within(1e-9));
    }

    @Test
    void theTwoTestsMeetAtAFaintEffect() {
        double oddsRatio = 1 + 1e-7;
        Cells shares = Factors.of(0.3, 0.1, 2).inControls(new OddsRatios(2, 3, oddsRatio), 2);
        assertThat(LikelihoodRatio.signedRoot(shares, Term.INTERACTION))
                .isCloseTo(shares.wald(Term.INTERACTION), withinPercentage(1e-4));
    }

    @Property(tries = 300, seed = "5")
    void theJointLawHasTheGivenMarginsAndAssociation(
            @ForAll @DoubleRange(min = -14, max = 5) double exposureLogit,
            @ForAll @DoubleRange(min = -14, max = 5) double geneLogit,
            @ForAll @DoubleRange(min = -7, max = 7) double logAssociation,
            @ForAll @DoubleRange(min = 0.05, max = 50) double ratio) {
        double exposure = 1 / (1 + Math.exp(-exposureLogit));
        double gene = 1 / (1 + Math.exp(-geneLogit));
        Cells cells = Factors.of(exposure, gene, Math.exp(logAssociation)).inSample(new OddsRatios(2, 0.1, 30), ratio);
        double[] law = IntStream.range(0, 4)
                .mapToDouble(i -> cells.cases(i) + cells.controls(i))
                .toArray();
        assertThat(law[1] + law[3]).isCloseTo(exposure, withinPercentage(1e-7));
        assertThat(law[2] + law[3]).isCloseTo(gene, withinPercentage(1e-7));
        assertThat(Math.log(law[0] * law[3] / (law[1] * law[2]))).isCloseTo(logAssociation, within(1e-9));
        assertThat(cells.ratio()).isCloseTo(ratio, withinPercentage(1e-9));
    }

    /** The variances are from R's adaptive quadrature. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1.5, 4.487964430729",
        "0.01, 3, 65.92126821922",
        "1e-6, 1000, 1650.709157971",
        "0.9, 0.001, 300.018262551"
    })
    void aNormalExposureIsIntegratedAtAnySlope(double risk, double oddsRatio, double variance) {
        assertThat(OneExposure.normal(risk, oddsRatio).unitVariance()).isCloseTo(variance, withinPercentage(1e-8));
    }

    @Test
    void theSpreadOfWaldsStatisticIsThatOfSimulatedStudies() {
        OneExposure study = OneExposure.binary(0.1, 0.05, 6);
        TwoByTwo table = study.shares();
        UniformRandomProvider random = random();
        SummaryStatistics z = new SummaryStatistics();
        long n = 1_000_000;
        for (int run = 0; run < 40_000; run++) {
            long exposed = BinomialInversion.count(n, 0.1, random.nextDouble());
            double a = (double) BinomialInversion.count(exposed, table.a() / 0.1, random.nextDouble());
            double b = (double) BinomialInversion.count(n - exposed, 0.05, random.nextDouble());
            double c = exposed - a;
            double d = n - exposed - b;
            z.addValue(Math.log(a * d / (b * c)) / Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d));
        }
        assertThat(study.spread()).isCloseTo(z.getStandardDeviation(), withinPercentage(1.5));
        Cells cells = new Cells(
                new double[] {table.b(), table.a(), 1e-12, 1e-12}, new double[] {table.d(), table.c(), 1e-12, 1e-12});
        assertThat(TermTest.WALD.spread(cells, Term.EXPOSURE, false)).isCloseTo(study.spread(), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"12, 0.3", "20, 0.5", "100, 0.89", "700, 0.2", "2000000000, 1e-8"})
    void binomialCountsFollowTheirLaw(int n, double p) {
        int draws = 400_000;
        BinomialDistribution law = new BinomialDistribution(n, p);
        int least = law.inverseCumulativeProbability(1e-4);
        int most = law.inverseCumulativeProbability(1 - 1e-4);
        long[] seen = new long[most - least + 1];
        UniformRandomProvider random = random();
        for (int i = 0; i < draws; i++) {
            seen[(int) Math.max(least, Math.min(most, Binomials.draw(n, p, random))) - least]++;
        }
        double[] expected = new double[seen.length];
        Arrays.setAll(expected, i -> draws * law.probability(least + i));
        expected[0] = draws * law.cumulativeProbability(least);
        expected[most - least] = draws * (1 - law.cumulativeProbability(most - 1));
        assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(0.001);
    }
}
