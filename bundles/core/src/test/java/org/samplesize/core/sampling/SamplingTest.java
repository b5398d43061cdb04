package org.samplesize.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Context;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.core.posterior.Scale;
import org.samplesize.core.run.CalculationContext;

class SamplingTest {
    private static final Context CONTEXT = CalculationContext.standard();

    private static UniformRandomProvider random() {
        return Replicates.random(CONTEXT, 7, 0);
    }

    /** Kolmogorov's bound at the 0.1% level is 1.95 / sqrt(n). */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.9, 1, 1.5, 4, 300})
    void gammaDrawsHaveTheirDistribution(double shape) {
        Gammas gammas = new Gammas(random());
        int count = 400_000;
        double[] draws = DoubleStream.generate(() -> gammas.gamma(shape))
                .limit(count)
                .sorted()
                .toArray();
        GammaDistribution law = new GammaDistribution(null, shape, 1);
        for (int i = 500; i < count; i += 1000) {
            assertThat(law.cumulativeProbability(draws[i]))
                    .isCloseTo((double) i / count, within(1.95 / Math.sqrt(count)));
        }
    }

    @Test
    void tinyShapesGiveBetasWithTheRightMean() {
        Gammas gammas = new Gammas(random());
        double mean = DoubleStream.generate(() -> gammas.beta(0.001, 0.003))
                .limit(100_000)
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0.25, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "33,74,19,97,RATIO,HPD",
        "33,74,19,97,RATIO,EQUAL_TAILED",
        "0.5,20,6,16,LOG,HPD",
        "2,3,9,4,LOG,EQUAL_TAILED"
    })
    void drawsAgreeWithTheExactPosterior(double a, double b, double c, double d, Scale scale, IntervalKind kind) {
        TwoByTwo cells = new TwoByTwo(a, b, c, d);
        Posterior exact = OddsRatioPosterior.of(cells).on(scale);
        Posterior drawn = SortedDraws.of(OddsRatioSampler.of(cells, random()).draws(1_000_000, scale));
        double length = exact.interval(0.95, kind).length();
        assertThat(drawn.interval(0.95, kind).length()).isCloseTo(length, withinPercentage(0.5));
        assertThat(drawn.coverage(length, kind)).isCloseTo(0.95, within(0.001));
        assertThat(drawn.gain(0.1, kind)).isCloseTo(exact.gain(0.1, kind), within(0.002));
        assertThat(drawn.variance()).isCloseTo(exact.variance(), withinPercentage(1.5));
        assertThat(drawn.probabilityBelow(exact.quantile(0.3))).isCloseTo(0.3, within(0.002));
    }

    @Property(seed = "4")
    void bucketsSortAsArraysDoes(@ForAll double[] values, @ForAll boolean positive) {
        double[] input = Arrays.stream(values)
                .map(x -> positive ? Math.abs(x) + 1e-9 : x)
                .toArray();
        assertThat(BucketSort.sorted(input))
                .containsExactly(Arrays.stream(input).sorted().toArray());
    }

    @ParameterizedTest
    @CsvSource({"1,0.3", "30,0.5", "1000,0.01", "300,0.4", "3000,0.93", "6000,0.3", "2000000,0.001"})
    void inversionMatchesTheBinomialQuantile(int n, double p) {
        BinomialDistribution law = new BinomialDistribution(null, n, p);
        UniformRandomProvider random = random();
        long misses = DoubleStream.generate(random::nextDouble)
                .limit(5000)
                .filter(u -> BinomialInversion.count(n, p, u) != law.inverseCumulativeProbability(u))
                .count();
        assertThat(misses).isLessThanOrEqualTo(n * p * (1 - p) > 1000 ? 1 : 0);
    }

    @Test
    void replicatesDoNotDependOnTheThreads() {
        Function<Integer, List<Long>> run = threads -> Replicates.simulate(
                CalculationContext.standard().withThreads(threads), "", 3, 200, (unit, random) -> random.nextLong());
        assertThat(run.apply(5)).isEqualTo(run.apply(1)).doesNotHaveDuplicates();
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        Context context = CalculationContext.standard().withThreads(4);
        assertThatThrownBy(() -> Replicates.map(context, 1000, unit -> 1 / (unit - 700)))
                .isInstanceOf(ArithmeticException.class);
    }
}
