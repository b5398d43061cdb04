package org.samplesize.core.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.TwoByTwo;

class OddsRatioPosteriorTest {
    /** With A = D = B = C = 1, P(psi <= x) = x (x - 1 - log x) / (x - 1)^2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.3, 2, 50, 1e5})
    void matchesTheClosedFormUnderUniformPriors(double x) {
        Posterior psi = OddsRatioPosterior.of(new TwoByTwo(1, 1, 1, 1)).on(Scale.RATIO);
        assertThat(psi.probabilityBelow(x)).isCloseTo(x * (x - 1 - Math.log(x)) / Math.pow(x - 1, 2), within(1e-11));
    }

    /** One gamma over another is a scaled F variable. */
    @ParameterizedTest
    @CsvSource({"0.01,3", "0.5,0.5", "2.5,40", "9.99,10.01", "3000,7", "1e6,2e6"})
    void matchesTheFDistribution(double a, double b) {
        Posterior ratio =
                OddsRatioPosterior.ofShapes(new double[] {a}, new double[] {b}).on(Scale.RATIO);
        FDistribution f = new FDistribution(null, 2 * a, 2 * b);
        for (double p : new double[] {0.005, 0.3, 0.5, 0.9, 0.9999}) {
            assertThat(f.cumulativeProbability(ratio.quantile(p) * b / a)).isCloseTo(p, within(2e-9));
        }
    }

    /** P(p1 > p0) as an integral of one beta density against the other's distribution function. */
    @Test
    void theChanceAboveOneMatchesQuadrature() {
        BetaDistribution cases = new BetaDistribution(null, 33, 74);
        BetaDistribution controls = new BetaDistribution(null, 19, 97);
        double integral = IntStream.range(1, 2000)
                .mapToDouble(i -> cases.density(i / 2000.0) * controls.cumulativeProbability(i / 2000.0) / 2000)
                .sum();
        assertThat(OddsRatioPosterior.of(new TwoByTwo(33, 74, 19, 97)).probabilityAboveOne())
                .isCloseTo(integral, within(1e-10));
    }

    @Provide
    Arbitrary<Posterior> posteriors() {
        Arbitrary<Double> cell = Arbitraries.doubles().between(-2.5, 14).map(Math::exp);
        return Combinators.combine(
                        cell,
                        cell,
                        cell,
                        cell,
                        Arbitraries.of(Scale.class),
                        Arbitraries.integers().between(0, 3))
                .as((a, b, c, d, scale, cut) -> {
                    OddsRatioPosterior whole = OddsRatioPosterior.of(new TwoByTwo(a, b, c, d));
                    double above = whole.probabilityAboveOne();
                    boolean cuts = cut < 2 && above > 0.001 && above < 0.999;
                    return (cuts ? whole.cutAtOne(cut == 0).orElseThrow() : whole).on(scale);
                });
    }

    @Property(tries = 300, seed = "1")
    void theHpdIntervalHoldsItsLevelAndNoneIsShorter(
            @ForAll("posteriors") Posterior posterior, @ForAll @DoubleRange(min = 0.5, max = 0.99) double level) {
        Interval best = posterior.interval(level, IntervalKind.HPD);
        assertThat(posterior.probabilityBelow(best.upper()) - posterior.probabilityBelow(best.lower()))
                .isCloseTo(level, within(1e-7));
        for (double share : new double[] {1e-4, 0.01, 0.1, 0.3, 0.45, 0.5, 0.55, 0.7, 0.9, 0.99}) {
            double tail = share * (1 - level);
            assertThat(best.length())
                    .isLessThan((posterior.quantile(tail + level) - posterior.quantile(tail)) * (1 + 1e-6));
        }
    }

    @Property(tries = 300, seed = "2")
    void coverageInvertsLength(
            @ForAll("posteriors") Posterior posterior,
            @ForAll @DoubleRange(min = 0.5, max = 0.99) double level,
            @ForAll IntervalKind kind) {
        assertThat(posterior.coverage(posterior.interval(level, kind).length(), kind))
                .isCloseTo(level, within(1e-6));
    }

    @Property(tries = 60, seed = "3")
    void theGainIsTheBestOverAllLevels(@ForAll("posteriors") Posterior posterior, @ForAll IntervalKind kind) {
        double loss = 0.4 / posterior.interval(0.8, kind).length();
        double best = IntStream.range(1, 500)
                .mapToDouble(i ->
                        i / 500.0 - loss * posterior.interval(i / 500.0, kind).length())
                .max()
                .orElseThrow();
        assertThat(posterior.gain(loss, kind)).isBetween(best - 1e-6, best + 2e-3);
    }

    @Test
    void aWindowFarWiderOrNarrowerThanThePosteriorCoversAllOrNothing() {
        Posterior tight =
                OddsRatioPosterior.of(new TwoByTwo(1e7, 1e6, 1e6, 1e6)).on(Scale.RATIO);
        Posterior huge = OddsRatioPosterior.of(new TwoByTwo(1e8, 3, 3, 1e8)).on(Scale.RATIO);
        for (IntervalKind kind : IntervalKind.values()) {
            assertThat(tight.coverage(3, kind)).isCloseTo(1, within(1e-11));
            assertThat(huge.coverage(3, kind)).isCloseTo(0, within(1e-11));
        }
    }

    @Test
    void theVarianceMatchesTheMoments() {
        Posterior psi = OddsRatioPosterior.of(new TwoByTwo(3, 4, 4, 12)).on(Scale.RATIO);
        assertThat(psi.variance()).isCloseTo(3.0 * 4 * 12 * 13 / (3 * 2 * 3 * 2) - 4 * 4, within(1e-10));
        assertThat(OddsRatioPosterior.of(new TwoByTwo(1, 1, 1, 1)).on(Scale.LOG).variance())
                .isCloseTo(4 * Math.PI * Math.PI / 6, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "0.5,0.5", "0.3,8", "8,0.3", "1.02,40", "31,71", "4000,9", "2e5,3e5"})
    void aBetaIntervalHoldsItsLevelAndNoneIsShorter(double a, double b) {
        BetaDistribution beta = new BetaDistribution(null, a, b, 1e-14);
        Interval best = BetaPosterior.of(a, b).interval(0.9, IntervalKind.HPD);
        assertThat(beta.probability(best.lower(), best.upper())).isCloseTo(0.9, within(1e-7));
        for (double tail = 0; tail < 0.1; tail += 0.005) {
            double length = beta.inverseCumulativeProbability(tail + 0.9) - beta.inverseCumulativeProbability(tail);
            assertThat(best.length()).isLessThan(length + 1e-8);
        }
        assertThat(BetaPosterior.of(a, b).coverage(best.length(), IntervalKind.HPD))
                .isCloseTo(0.9, within(1e-7));
    }

    @Test
    void theBetaBinomialSumsToOneAndHasItsMean() {
        BetaBinomial law = new BetaBinomial(200, 0.7, 3);
        assertThat(LongStream.rangeClosed(0, 200).mapToDouble(law::probability).sum())
                .isCloseTo(1, within(1e-12));
        assertThat(LongStream.rangeClosed(0, 200)
                        .mapToDouble(k -> k * law.probability(k))
                        .sum())
                .isCloseTo(200 * 0.7 / 3.7, within(1e-10));
        assertThat(law.stepRatio(17)).isCloseTo(law.probability(18) / law.probability(17), within(1e-12));
    }
}
