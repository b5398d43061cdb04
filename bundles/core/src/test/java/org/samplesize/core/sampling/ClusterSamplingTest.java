package org.samplesize.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.run.CalculationContext;

class ClusterSamplingTest {
    private static final Context CONTEXT = CalculationContext.standard();

    private static double range(double[] rates) {
        return StatUtils.max(rates) - StatUtils.min(rates);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "0.05,3", "0.3,0.6", "2.5,0.7", "1.2,40", "110,35"})
    void ratesFollowTheirBetaLaw(double a, double b) {
        double[] rates = new double[100_000];
        new ClusterRates(Replicates.random(CONTEXT, 1, 0)).fill(a, b, rates, 0, rates.length);
        double distance = new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new BetaDistribution(a, b), rates);
        // The 0.1% point of Kolmogorov's distribution.
        assertThat(distance * Math.sqrt(rates.length)).isLessThan(1.95);
    }

    @Test
    void drawsOfTheShapesDoNotSnapToTheGrid() {
        // With equal rates and no data, a / (a + b) is Beta(40, 60).
        ShapePosterior posterior =
                ShapePosterior.quick(new Hyperprior(40, 2, 60, 2), ClusterCounts.of(new long[1], new long[1]));
        UniformRandomProvider random = Replicates.random(CONTEXT, 1, 0);
        SortedDraws draws = SortedDraws.of(
                DoubleStream.generate(() -> posterior.draw(random).mean())
                        .limit(500_000)
                        .toArray());
        BetaDistribution law = new BetaDistribution(40, 60);
        for (double p : new double[] {0.005, 0.025, 0.1, 0.4, 0.75, 0.975}) {
            assertThat(draws.quantile(p)).isCloseTo(law.inverseCumulativeProbability(p), within(0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({"2,1,2,0.1,1", "57,1,16,3,1", "1,0.5,2,0.02,0"})
    void theChainsAgreeWithTheQuadrature(double pa, double qa, double pb, double qb, long times) {
        Hyperprior prior = new Hyperprior(pa, qa, pb, qb);
        long[] events = LongStream.of(0, 3, 9, 14, 2, 40).map(y -> y * times).toArray();
        ClusterCounts counts = ClusterCounts.of(events, new long[] {12, 20, 31, 25, 9, 300});
        ClusterChains.Traces traces =
                new ClusterChains(4, 1000, 50_000).run(prior, counts, ClusterSamplingTest::range, CONTEXT, 1);

        ShapePosterior posterior = ShapePosterior.fine(prior, counts);
        double meanOfA = 0;
        double meanOfB = 0;
        for (ShapePosterior.Node node : posterior.nodes()) {
            meanOfA += node.weight() * node.shapes().a();
            meanOfB += node.weight() * node.shapes().b();
        }
        UniformRandomProvider random = Replicates.random(CONTEXT, 2, 0);
        Gammas gammas = new Gammas(random);
        double[] ranges = new double[100_000];
        double[] rates = new double[counts.size()];
        for (int draw = 0; draw < ranges.length; draw++) {
            Shapes shapes = posterior.draw(random);
            Arrays.setAll(rates, i -> gammas.beta(shapes.a() + events[i], shapes.b() + counts.trials(i) - events[i]));
            ranges[draw] = range(rates);
        }

        assertThat(List.of(traces.a(), traces.b(), traces.summary()))
                .allSatisfy(trace -> assertThat(trace.rHat()).isLessThan(1.01));
        assertThat(StatUtils.mean(traces.a().draws())).isCloseTo(meanOfA, withinPercentage(2));
        assertThat(StatUtils.mean(traces.b().draws())).isCloseTo(meanOfB, withinPercentage(2));
        SortedDraws chained = SortedDraws.of(traces.summary().draws());
        for (double p : new double[] {0.025, 0.5, 0.975}) {
            assertThat(chained.probabilityBelow(SortedDraws.of(ranges).quantile(p)))
                    .isCloseTo(p, within(0.02 * Math.sqrt(p * (1 - p))));
        }
    }

    @Test
    void rHatFollowsItsFormula() {
        // The halves have means 1, 3, 5 and 7, whose variance is 20/3, and each has variance 2.
        Trace trace = Trace.of(List.of(new double[] {0, 2, 2, 4}, new double[] {4, 6, 6, 8}));
        assertThat(trace.rHat()).isCloseTo(Math.sqrt(0.5 + 10.0 / 3), within(1e-12));
    }

    @Test
    void rHatExposesChainsWithoutBurnIn() {
        ClusterCounts counts = ClusterCounts.of(new long[] {50, 52}, new long[] {55, 55});
        ClusterChains.Traces traces =
                new ClusterChains(4, 0, 10).run(new Hyperprior(57, 1, 16, 3), counts, StatUtils::mean, CONTEXT, 1);
        assertThat(traces.a().rHat()).isGreaterThan(1.1);
    }
}
