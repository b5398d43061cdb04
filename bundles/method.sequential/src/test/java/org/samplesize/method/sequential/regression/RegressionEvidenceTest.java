package org.samplesize.method.sequential.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.regression.Predictor;
import org.samplesize.method.sequential.rule.Arm;
import org.samplesize.method.sequential.rule.Basis;

class RegressionEvidenceTest {
    private static WeightedPredictor term(double weight) {
        return new WeightedPredictor(new Predictor("x", 0, 1, Optional.empty()), weight);
    }

    @Property(tries = 200, seed = "1")
    void aBinaryExposureFollowsTheTablesRules(
            @ForAll @IntRange(min = 1, max = 30) int a,
            @ForAll @IntRange(min = 1, max = 30) int b,
            @ForAll @IntRange(min = 1, max = 30) int e,
            @ForAll @IntRange(min = 1, max = 30) int f,
            @ForAll RegressionEvidence.ExposureWeights masses) {
        RegressionEvidence evidence = new RegressionEvidence(List.of(term(1)), Basis.MLE, masses);
        for (int i = 0; i < a + b + e + f; i++) {
            evidence.add(i < a + b, i < a || (i >= a + b && i < a + b + e) ? 1 : 0);
        }
        evidence.refit();
        double s1 = (a + b) / Math.sqrt(a * b);
        double s0 = (e + f) / Math.sqrt(e * f);
        assertThat(evidence.estimates(Basis.MLE).get(0).mean())
                .isCloseTo(Math.log((double) a * f / (b * e)), within(1e-9));
        assertThat(evidence.variance()).isCloseTo(1.0 / a + 1.0 / b + 1.0 / e + 1.0 / f, withinPercentage(1e-4));
        assertThat(evidence.bestFraction()).isCloseTo(s1 / (s1 + s0), within(1e-6));
        assertThat(evidence.bestSplitVariance())
                .isCloseTo(Math.pow(s1 + s0, 2) / (a + b + e + f), withinPercentage(1e-3));
        assertThat(evidence.preferred())
                .isEqualTo(List.of(Arm.CASE, Arm.EITHER, Arm.CONTROL).get(1 + Integer.signum(a * b - e * f)));
    }

    @Property(tries = 30, seed = "2")
    void theBestFractionMinimisesTheProjectedVariance(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RegressionEvidence evidence = new RegressionEvidence(
                List.of(term(1), term(0.5), term(0)), Basis.MLE, RegressionEvidence.ExposureWeights.FITTED);
        for (int i = 0; i < 90; i++) {
            boolean isCase = i % 3 == 0;
            double z = random.nextGaussian();
            evidence.add(isCase, random.nextExponential() * (isCase ? 2.5 : 1), z + random.nextGaussian(), z);
        }
        evidence.refit();
        assertThat(evidence.projectedVariance(30, 60)).isCloseTo(evidence.variance(), withinPercentage(1e-3));
        double best = IntStream.range(10, 991)
                .mapToObj(i -> i / 1000.0)
                .min(Comparator.comparingDouble(r -> evidence.projectedVariance(r, 1 - r)))
                .orElseThrow();
        assertThat(evidence.bestFraction()).isCloseTo(best, within(0.001));
        assertThat(evidence.preferred()).isEqualTo(best > 1.0 / 3 ? Arm.CASE : Arm.CONTROL);
    }

    /** The fit must solve the score equation for the slope, in any units and with a stray value. */
    @ParameterizedTest
    @CsvSource({"1e-9, 0, 3", "1, 1e9, 3", "1e9, 0, 3", "1, 0, 99999999"})
    void unitsAndOutliersDoNotSpoilTheFit(double unit, double origin, double lastCase) {
        double[] x = {0, 1, 0, 0, 0, 1, 1, 1, 0, lastCase};
        double[] values = Arrays.stream(x).map(value -> origin + unit * value).toArray();
        WeightedPredictor term = new WeightedPredictor(Predictor.scaledTo(values, "x", Optional.empty()), 1);
        RegressionEvidence evidence =
                new RegressionEvidence(List.of(term), Basis.MLE, RegressionEvidence.ExposureWeights.EMPIRICAL);
        for (int i = 0; i < x.length; i++) {
            evidence.add(i >= 5, values[i]);
            evidence.refit();
        }
        double beta = evidence.estimates(Basis.MLE).get(0).mean() * unit;
        double gamma = new BrentSolver(1e-12)
                .solve(
                        200,
                        g -> Arrays.stream(x)
                                        .map(v -> 1 / (1 + Math.exp(-g - beta * v)))
                                        .sum()
                                - 5,
                        -20,
                        20);
        double score = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * ((i >= 5 ? 1 : 0) - 1 / (1 + Math.exp(-gamma - beta * x[i]))))
                .sum();
        assertThat(score).isCloseTo(0, within(1e-6));
    }
}
