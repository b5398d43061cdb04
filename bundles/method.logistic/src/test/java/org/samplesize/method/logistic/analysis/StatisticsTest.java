package org.samplesize.method.logistic.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.design.Significance;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Confounders;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Misclassification;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.PrevalenceIn;
import org.samplesize.method.logistic.study.Recording;
import org.samplesize.method.logistic.study.Sampling;
import org.samplesize.method.logistic.study.Study;
import org.samplesize.method.logistic.study.Terms;

class StatisticsTest {

    private static final Sampling CONTROLS = new Sampling(Design.CASE_CONTROL, PrevalenceIn.CONTROLS, Optional.empty());

    private static final Terms EXPOSED = Terms.trend(Exposure.ofLevels(List.of(0.0, 1.0)));

    /** A level of exposure, and a confounder. */
    private static final Rows STUDY = new Rows(
            List.of(new double[] {0, 1, 2, 0, 1, 2, 0, 2}, new double[] {0, 0, 0, 1, 1, 1, 2.5, 2.5}),
            new double[] {4, 6, 3, 7, 9, 8, 2, 5},
            new double[] {20, 9, 2, 11, 5, 3, 1, 1});

    /** The statistics are from R's glm and anova. */
    @ParameterizedTest
    @CsvSource({"WALD, 8.18457129718", "LIKELIHOOD_RATIO, 8.66918904417", "SCORE, 8.62065893164"})
    void theVerdictTurnsAtTheStatisticOfGlm(TestStatistic statistic, double chiSquare) {
        RegressionAnalysis test = new RegressionAnalysis(statistic, Terms.categorical(3));
        Rows farOff = new Rows(STUDY.columns(), STUDY.controls(), STUDY.cases());
        for (Rows start : List.of(STUDY, farOff)) {
            assertThat(rejects(test, start, atCritical(chiSquare - 0.005)).test(STUDY))
                    .isTrue();
            assertThat(rejects(test, start, atCritical(chiSquare + 0.005)).test(STUDY))
                    .isFalse();
        }
    }

    /** Many of these studies are separated, or lack a level. */
    @ParameterizedTest
    @CsvSource({"WALD, 12", "WALD, 60", "LIKELIHOOD_RATIO, 12", "LIKELIHOOD_RATIO, 60", "LIKELIHOOD_RATIO, 300"})
    void stoppingEarlyChangesNoVerdict(TestStatistic statistic, long cases) {
        Confounders confounders =
                new Confounders(List.of(new Confounders.Binary(0.1, 4, 2)), List.of(new Confounders.Normal(2, 0.5)));
        Patterns patterns = confounders.addTo(Patterns.ofLevels(0.85, 0.15), x -> x);
        Patterns population = patterns.plus(i -> 8 / Math.sqrt(cases) * patterns.value(0, i));
        RegressionAnalysis analysis = new RegressionAnalysis(statistic, EXPOSED);
        Predicate<Rows> quick =
                rejects(analysis, CONTROLS.shares(population, 2), Rejection.of(new Significance(0.05, 2), 2, 1));
        Function<UniformRandomProvider, List<Rows>> studies = new Study(
                        new Population(
                                TestedEffect.of(EffectPattern.perUnit(Effect.ratio("odds ratio"), 1)),
                                any -> List.of(population),
                                Exposure.ofLevels(List.of(0.0, 1.0)),
                                0),
                        CONTROLS,
                        new Recording(Misclassification.NONE, Misclassification.NONE, false),
                        analysis)
                .simulation(2, new StudySize(cases, 2 * cases))
                .studies();
        UniformRandomProvider random = new SplittableRandom(cases)::nextLong;
        for (int run = 0; run < 3000; run++) {
            Rows study = studies.apply(random).get(0);
            Rows terms = EXPOSED.of(study);
            GroupedFit full =
                    GroupedFit.at(terms, new double[4]).climbed(1e-8, 200).orElseThrow();
            double chiSquare = statistic == TestStatistic.WALD
                    ? full.information().squaredLengthFrom(3, full.estimates())
                    : GroupedFit.at(terms, new double[3])
                                    .climbed(1e-8, 200)
                                    .orElseThrow()
                                    .deviance()
                            - full.deviance();
            assertThat(quick.test(study))
                    .as("run %d, chi-square %f", run, chiSquare)
                    .isEqualTo(chiSquare > 3.841458820694124);
        }
    }

    @Test
    void theTrendIsThatOfPropTrendTest() {
        assertThat(Math.pow(
                        ScoreSums.of(new Rows(List.of(new double[] {0, 1, 3}), new double[] {10, 14, 9}, new double[] {
                                    40, 26, 6
                                }))
                                .z(0),
                        2))
                .isCloseTo(8.91765185487, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0, 5.26887533443", "0.5, 4.05643731131"})
    void strataAddUpAsInMantelhaenTest(double correction, double chiSquare) {
        ScoreSums sum = Stream.of(new double[] {5, 3, 7, 12}, new double[] {9, 2, 4, 6}, new double[] {1, 4, 2, 20})
                .map(n -> ScoreSums.of(new Rows(
                                List.of(new double[] {1, 0}), new double[] {n[0], n[1]}, new double[] {n[2], n[3]}))
                        .givenMargins(StatUtils.sum(n)))
                .reduce(ScoreSums.ZERO, ScoreSums::plus);
        assertThat(Math.pow(sum.z(correction), 2)).isCloseTo(chiSquare, within(1e-10));
    }

    @Test
    void theTwoTestsMeetAtAFaintEffectOfARareExposure() {
        Patterns patterns = new Confounders(List.of(new Confounders.Binary(0.3, 3, 2)), List.of())
                .addTo(Patterns.ofLevels(1 - 1e-6, 1e-6), x -> x);
        Rows shares = CONTROLS.shares(patterns.plus(i -> 1e-5 * patterns.value(0, i)), 3);
        ToDoubleFunction<TestStatistic> signal =
                statistic -> ((Signal) new RegressionAnalysis(statistic, EXPOSED).formula(expected(shares))).effect();
        assertThat(signal.applyAsDouble(TestStatistic.LIKELIHOOD_RATIO))
                .isCloseTo(signal.applyAsDouble(TestStatistic.WALD), withinPercentage(1e-3));
    }

    private static Expected expected(Rows shares) {
        return new Expected(List.of(shares), List.of(shares), null, 0, Design.CASE_CONTROL);
    }

    private static Predicate<Rows> rejects(Analysis analysis, Rows shares, Rejection test) {
        Analysis.Decision decision =
                analysis.decision(expected(shares), new Analysis.Draws(new StudySize(1, 1), 0, shares.size()), test);
        return study -> decision.rejects().test(List.of(study));
    }

    /** On two degrees of freedom, the chance above x is exp(-x / 2). */
    private static Rejection atCritical(double chiSquare) {
        return Rejection.of(new Significance(Math.exp(-chiSquare / 2), 2), 2, 1);
    }
}
