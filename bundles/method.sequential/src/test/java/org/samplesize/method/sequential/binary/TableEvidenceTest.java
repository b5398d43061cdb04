package org.samplesize.method.sequential.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.regression.Coefficient;
import org.samplesize.method.sequential.rule.Basis;

class TableEvidenceTest {
    private static TableEvidence table(long a, long b, long e, long f, JointPrior prior) {
        TableEvidence evidence = new TableEvidence(Basis.POSTERIOR, Optional.of(prior));
        evidence.add(true, a, b);
        evidence.add(false, e, f);
        return evidence;
    }

    @Provide
    Arbitrary<List<Integer>> cells() {
        return Arbitraries.oneOf(
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.integers().between(0, 60))
                .list()
                .ofSize(4);
    }

    @Test
    void theApproximationIgnoresAnArmWithAnEmptyCell() {
        TableEvidence evidence = table(2, 5, 0, 9, JointPrior.of(-1, 0.5, 1.5, 0.8, -0.3));
        assertThat(evidence.estimates(Basis.LAPLACE).get(0).mean()).isCloseTo(0.46, within(0.005));
        assertThat(evidence.estimates(Basis.POSTERIOR).get(0).mean()).isCloseTo(0.97, within(0.005));
    }

    /** Under a flat prior an arm's log odds are log Gamma(a) - log Gamma(b). */
    @ParameterizedTest
    @CsvSource({"3,17,14,6", "2,500,40,2", "1000000000,3,20,999999999", "1000000000,900000000,800000000,700000000"})
    void aVaguePriorGivesTheLogGammaMoments(long a, long b, long e, long f) {
        Coefficient exact = table(a, b, e, f, JointPrior.of(0, 0, 1e6, 1e6, 0))
                .estimates(Basis.POSTERIOR)
                .get(0);
        double[] x = LongStream.of(a, b, e, f).asDoubleStream().toArray();
        double mean = Gamma.digamma(x[0]) - Gamma.digamma(x[1]) - Gamma.digamma(x[2]) + Gamma.digamma(x[3]);
        assertThat(exact.mean()).isCloseTo(mean, within(1e-5));
        assertThat(exact.variance())
                .isCloseTo(Arrays.stream(x).map(Gamma::trigamma).sum(), withinPercentage(0.002));
    }

    @Test
    void aModeFarFromTheDataIsFound() {
        // The controls fix lambda at 0, so the prior puts beta at -50,000 with variance 7,500.
        // Down there the exposed case's likelihood is e^beta, which raises the mean by that variance.
        Coefficient exact = table(1, 1, 1_000_000_000, 1_000_000_000, JointPrior.of(10, 0, 0.01, 100, 0.5))
                .estimates(Basis.POSTERIOR)
                .get(0);
        assertThat(exact.mean()).isCloseTo(-42_500, withinPercentage(0.1));
        assertThat(exact.variance()).isCloseTo(7500, withinPercentage(0.1));
    }

    @Property(tries = 25, seed = "1")
    void exactMomentsAgreeWithAFineGrid(
            @ForAll("cells") List<Integer> t,
            @ForAll @DoubleRange(min = 0.4, max = 3) double sd,
            @ForAll @DoubleRange(min = -0.9, max = 0.9) double correlation) {
        double[] sums = new double[3];
        for (int i = -170; i <= 170; i++) {
            for (int j = -170; j <= 170; j++) {
                double lambda = i / 10.0;
                double beta = j / 10.0;
                double u = (lambda + 1) / 2;
                double v = (beta - 0.5) / sd;
                double density = Math.exp(t.get(0) * (lambda + beta)
                        - (t.get(0) + t.get(1)) * Math.log(1 + Math.exp(lambda + beta))
                        + t.get(2) * lambda
                        - (t.get(2) + t.get(3)) * Math.log(1 + Math.exp(lambda))
                        - (u * u - 2 * correlation * u * v + v * v) / (2 * (1 - correlation * correlation)));
                sums[0] += density;
                sums[1] += density * beta;
                sums[2] += density * beta * beta;
            }
        }
        Coefficient exact = table(t.get(0), t.get(1), t.get(2), t.get(3), JointPrior.of(-1, 0.5, 2, sd, correlation))
                .estimates(Basis.POSTERIOR)
                .get(0);
        double mean = sums[1] / sums[0];
        assertThat(exact.mean()).isCloseTo(mean, within(1e-4));
        assertThat(exact.variance()).isCloseTo(sums[2] / sums[0] - mean * mean, withinPercentage(0.01));
    }

    @Property(tries = 500, seed = "2")
    void theQuickFloorIsNeverAboveTheVariance(
            @ForAll("cells") List<Integer> t,
            @ForAll @DoubleRange(min = -10, max = 10) double mean,
            @ForAll @DoubleRange(min = -3, max = 3) double logLambdaSd,
            @ForAll @DoubleRange(min = -3, max = 3) double logBetaSd,
            @ForAll @DoubleRange(min = -0.99, max = 0.99) double correlation) {
        ExactPosterior posterior = new ExactPosterior(
                new TwoByTwo(t.get(0), t.get(1), t.get(2), t.get(3)),
                JointPrior.of(mean / 3, mean, Math.exp(logLambdaSd), Math.exp(logBetaSd), correlation));
        assertThat(posterior.varianceFloor()).isLessThan(posterior.moments().variance());
    }
}
