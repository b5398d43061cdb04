package org.samplesize.method.matched.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Significance;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.ChiSquareSum;
import org.samplesize.core.power.SetSizes;

class FormulaTest {
    private static final PlannedAnalysis SCORE = new PlannedAnalysis(List.of(), new Significance(0.05, 2), 1);

    @Property(tries = 80, seed = "1")
    void theMomentsAreThoseOfEverySet(
            @ForAll @IntRange(min = 2, max = 4) int levels,
            @ForAll @IntRange(min = 1, max = 5) int controls,
            @ForAll boolean correlated,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] weights = random.doubles(levels, 0.02, 1).toArray();
        double[] shares = Arrays.stream(weights)
                .map(weight -> weight / Arrays.stream(weights).sum())
                .toArray();
        double[] ratios = DoubleStream.concat(
                        DoubleStream.of(1), random.doubles(levels - 1, -6, 6).map(Math::exp))
                .toArray();
        SetDistribution population =
                new SetDistribution(shares, ratios, SetSizes.even(controls), correlated ? random.nextDouble(0.9) : 0);
        double[][] codes = SCORE.codes(population, 0);
        List<EverySet> sets = EverySet.of(population);
        RealVector a = new ArrayRealVector(random.doubles(levels - 1, -2, 2).toArray());
        Function<EverySet, RealVector> linear = set -> set.score(codes)
                .subtract(set.covariance(codes, level -> 1).operate(a).mapDivide(2));
        RealVector centre = vectorMean(sets, linear);

        SetMoments moments = new SetMoments(population, codes);
        assertThat(moments.mean())
                .containsExactly(vectorMean(sets, set -> set.score(codes)).toArray(), within(1e-12));
        assertMean(moments.information(), sets, set -> set.covariance(codes, level -> 1));
        if (!correlated) {
            assertMean(moments.conditionalCovariance(), sets, set -> set.covariance(codes, population::oddsRatio));
        }
        assertMean(
                moments.deltaCovariance(a.toArray()),
                sets,
                linear.andThen(centre::subtract).andThen(gap -> gap.outerProduct(gap)));
        assertThat(population.discordantShare())
                .isCloseTo(
                        sets.stream()
                                .filter(set -> Set.copyOf(set.members()).size() > 1)
                                .mapToDouble(EverySet::chance)
                                .sum(),
                        within(1e-12));
    }

    @Property(tries = 60, seed = "2")
    void dupontsFormulaWithoutCorrelationIsEquation21(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double share,
            @ForAll @DoubleRange(min = -4, max = 4) double logRatio,
            @ForAll @IntRange(min = 1, max = 100) int controls) {
        SetDistribution population = new SetDistribution(
                new double[] {1 - share, share}, new double[] {1, Math.exp(logRatio)}, SetSizes.even(controls), 0);
        assertThat(Formula.DUPONT.power(population, SCORE).at(20, SCORE.rejection()))
                .isCloseTo(Formula.NORMAL.power(population, SCORE).at(20, SCORE.rejection()), within(1e-10));
    }

    @Property(tries = 60, seed = "3")
    void correlatedPairsHaveTheOddsRatioAndCorrelationAsked(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double share,
            @ForAll @DoubleRange(min = -4, max = 4) double logRatio,
            @ForAll @DoubleRange(min = 0, max = 0.99) double phi) {
        SetDistribution pair = new SetDistribution(
                new double[] {1 - share, share}, new double[] {1, Math.exp(logRatio)}, SetSizes.even(1), phi);
        double[] cells =
                EverySet.of(pair).stream().mapToDouble(EverySet::chance).toArray();
        assertThat(cells[1] + cells[3]).isCloseTo(share, within(1e-12));
        assertThat(Math.log(cells[2] / cells[1])).isCloseTo(logRatio, within(1e-8));
        assertThat((cells[0] * cells[3] - cells[1] * cells[2])
                        / Math.sqrt(share * (1 - share) * pair.caseShare(0) * pair.caseShare(1)))
                .isCloseTo(phi, within(1e-10));
    }

    /** The last two rows have a first term far below the least double. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 1, 0, 6",
        "0.87, 5, 1.1, 4, 6",
        "0.05, 30, 3, 0.5, 9",
        "0.002, 2500, 1, 1, 6",
        "0.001, 40000, 2, 9, 70"
    })
    void rubensSeriesAgreesWithQuadrature(double w1, double ncp1, double w2, double ncp2, double x) {
        // Over the normal behind the first term; the sine takes away the square root at each end.
        double reach = Math.sqrt(x / w1);
        double below = new SimpsonIntegrator(1e-11, 1e-13, 14, 30)
                .integrate(
                        10_000_000,
                        angle -> {
                            double gap = reach * Math.sin(angle) - Math.sqrt(ncp1);
                            double rest = Math.sqrt(x / w2) * Math.cos(angle);
                            return Math.exp(-gap * gap / 2)
                                    / Math.sqrt(2 * Math.PI)
                                    * reach
                                    * Math.cos(angle)
                                    * (Normal.below(rest - Math.sqrt(ncp2)) - Normal.below(-rest - Math.sqrt(ncp2)));
                        },
                        -Math.PI / 2,
                        Math.PI / 2);
        assertThat(ChiSquareSum.above(
                        List.of(new ChiSquareSum.Term(w1, 1, ncp1), new ChiSquareSum.Term(w2, 1, ncp2)), x))
                .isCloseTo(1 - below, within(1e-8));
    }

    @Test
    void criticalValuesHoldFarIntoTheTail() {
        assertThat(ChiSquare.critical(1e-15, 2)).isCloseTo(-2 * Math.log(1e-15), within(1e-9));
        assertThat(ChiSquare.critical(0.05, 29))
                .isCloseTo(new ChiSquaredDistribution(29).inverseCumulativeProbability(0.95), within(1e-7));
    }

    private static RealVector vectorMean(List<EverySet> sets, Function<EverySet, RealVector> value) {
        return sets.stream()
                .map(set -> value.apply(set).mapMultiply(set.chance()))
                .reduce(RealVector::add)
                .orElseThrow();
    }

    private static void assertMean(RealMatrix found, List<EverySet> sets, Function<EverySet, RealMatrix> value) {
        RealMatrix mean = sets.stream()
                .map(set -> value.apply(set).scalarMultiply(set.chance()))
                .reduce(RealMatrix::add)
                .orElseThrow();
        assertThat(found.subtract(mean).getNorm()).isLessThan(1e-11 * mean.getNorm());
    }
}
