package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.hierarchical.Methods.PLAN;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class PlanningTest {
    private static String engine(Result result) {
        return result.value("engine").orElseThrow().text();
    }

    private static void assertAgree(Result first, Result second, double standardError) {
        assertThat(first.number("achieved")).isCloseTo(second.number("achieved"), within(4 * standardError));
    }

    @ParameterizedTest
    @CsvSource({"simulation,2,5", "beta,2,5", "simulation,0.2,3", "beta,0.2,3"})
    void oneClusterAgreesWithTheSumOverItsCounts(String engine, double a, double b) {
        double expected = 0;
        for (int y = 0; y <= 12; y++) {
            BetaDistribution after = new BetaDistribution(a + y, b + 12 - y);
            expected += new BetaBinomial(12, a, b).probability(y)
                    * (after.inverseCumulativeProbability(0.975) - after.inverseCumulativeProbability(0.025));
        }
        Result result = PLAN.result("--clusters 1 --per-cluster 12 --prior " + a + "," + b + " --engine " + engine);
        assertThat(result.number("achieved")).isCloseTo(expected, within(4 * result.number("standard-error")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alc", "acc"})
    void theSumForADifferenceAgreesWithSimulation(String criterion) {
        String options = "--target difference --prior 1,4 --second-prior 3,2 --per-cluster 15 --ratio 0.5 --length 0.4"
                + " --criterion " + criterion;
        Result simulated = PLAN.result(options + " --engine simulation --datasets 2000");
        Result summed = PLAN.result(options);
        assertThat(engine(summed)).isEqualTo("exact");
        assertAgree(simulated, summed, simulated.number("standard-error"));
    }

    @Test
    void threeStagesWithKnownShapesAreTwo() {
        String options = "--clusters 6 --per-cluster 20 --target range --datasets 400 ";
        Result two = PLAN.result(options + "--prior 2,5");
        assertAgree(
                PLAN.result(options + "--hyperprior 2e6,1e6,5e6,1e6"),
                two,
                Math.sqrt(2) * two.number("standard-error"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--prior 0.05,0.05 --clusters 4 --per-cluster 10 --target median",
                "--prior 0.1,5000 --clusters 10 --per-cluster 2000 --target max",
                "--hyperprior 0.5,0.5,0.5,0.001 --clusters 8 --per-cluster 100 --target range",
                "--hyperprior 50,0.001,50,0.001 --clusters 8 --per-cluster 1 --target mean"
            })
    void intervalsHoldTheTruthAsOftenAsTheySay(String options) {
        Result result = PLAN.result(options + " --level 0.8 --datasets 1500 --draws 200");
        assertThat(result.number("hit-rate")).isCloseTo(0.8, within(4 * Math.sqrt(0.16 / 1500)));
    }

    @Test
    void theSizeFoundIsTheFirstThatMeetsTheTarget() {
        String options = "--clusters 5 --prior 3,6 --target min --length 0.15 --datasets 200 --draws 400";
        long size = (long) PLAN.result(options).number("per-cluster");
        assertThat(PLAN.result(options + " --per-cluster " + size).number("achieved"))
                .isLessThanOrEqualTo(0.15);
        assertThat(PLAN.result(options + " --per-cluster " + (size - 1)).number("achieved"))
                .isGreaterThan(0.15);
    }

    @Test
    void theStandardErrorIsTheSpreadOverSeeds() {
        List<Result> results = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> PLAN.result(
                        "--clusters 3 --prior 1,4 --length 0.04 --engine normal --datasets 100 --seed " + seed))
                .toList();
        double[] sizes =
                results.stream().mapToDouble(r -> r.number("per-cluster")).toArray();
        double[] errors =
                results.stream().mapToDouble(r -> r.number("standard-error")).toArray();
        // A standard deviation from 40 values has a standard error of 11%.
        assertThat(Math.sqrt(StatUtils.variance(sizes))).isCloseTo(StatUtils.mean(errors), withinPercentage(34));
    }

    @Test
    void dataSetsAreAddedUntilTheSizeIsWithinThreePercent() {
        Result result = PLAN.result("--clusters 1 --prior 0.05,5 --length 0.002 --engine normal");
        assertThat(result.number("datasets")).isGreaterThan(2000);
        assertThat(result.number("standard-error")).isLessThanOrEqualTo(0.03 * result.number("per-cluster"));
    }

    @Test
    void theNumberOfClustersFollowsTheExpectedVariance() {
        // k = 4 z^2 a b / (W^2 (a + b) (a + b + 1) (a + b + n)), which is 51.35 here.
        assertThat(PLAN.result("--per-cluster 50 --prior 29,10 --length 0.025").number("clusters"))
                .isEqualTo(52);
    }

    @Test
    void saysWhenMoreClustersWouldNotHelp() {
        Outcome outcome = Run.of(new HierarchicalMethod())
                .outcome("--per-cluster 5 --prior 90,90 --target range --length 0.03 --datasets 20 --draws 100");
        assertThat(outcome.status().code()).isEqualTo(3);
        assertThat(outcome.message()).startsWith("More clusters would not help");
    }

    @Test
    void aPriorThatMeetsTheTargetNeedsNoSubjects() {
        Result result = PLAN.result("--clusters 30 --prior 29,10 --length 0.06");
        assertThat(result.number("per-cluster")).isZero();
        assertThat(result.number("achieved"))
                .isCloseTo(2 * 1.96 * Math.sqrt(290.0 / (39 * 39 * 40 * 30)), withinPercentage(0.1));
        assertThat(Run.warnings(result)).anyMatch(text -> text.contains("prior alone"));
        assertThat(result.statement()).startsWith("There is no study").doesNotContain("0 subjects");
    }

    @Test
    void autoLeavesTheBetaApproximationWhereItFails() {
        assertThat(engine(PLAN.result("--clusters 30 --prior 29,10 --per-cluster 5")))
                .isEqualTo("beta");
        assertThat(engine(PLAN.result("--clusters 2 --prior 0.05,0.05 --per-cluster 3 --datasets 200")))
                .isEqualTo("simulation");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--clusters 5 --length 0.1 | --hyperprior or --mean is required",
                "--clusters 5 --length 0.1 --prior 1,1 --hyperprior 1,1,1,1 | --prior and --hyperprior",
                "--length 0.1 --prior 1,1 | --clusters",
                "--clusters 5 --length 2.5 --prior 1,1 | 0.025",
                "--clusters 5 --length 0.1 --prior 1,1 --target range --engine beta | --engine",
                "--clusters 5 --length 0.1 --prior 1,1 --level 0.999 --draws 500 | --draws",
                "--target difference --length 0.01 --prior 1,1 --second-prior 1,1 --engine exact | --engine"
            })
    void refusesWithTheOptionNamed(String options, String said) {
        Outcome outcome = Run.of(new HierarchicalMethod()).outcome(options);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.message()).contains(said);
    }

    @Test
    void aHighLevelDoesNotStartHoursOfDrawsUnasked() {
        Outcome outcome = Run.of(new HierarchicalMethod())
                .outcome(
                        "--clusters 1936 --hyperprior 9,3,9,1 --length 0.1 --datasets 40 --target range --level 0.99998");
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.message()).contains("very long", "--draws");
    }

    @Test
    void manyDataSetsDoNotStopTheCheckOfTheBetaApproximation() {
        assertThat(Run.warnings(PLAN.result("--clusters 30 --hyperprior 57,1,16,3 --per-cluster 58 --datasets 40000")))
                .isEmpty();
    }

    @Test
    void aSearchForClustersThatTheWorkLimitCutShortSaysSo() {
        Outcome outcome = Run.of(new HierarchicalMethod())
                .outcome("--per-cluster 50 --prior 29,10 --target median --length 0.001 --datasets 200000");
        assertThat(outcome.status()).isEqualTo(ExitStatus.UNATTAINABLE);
        assertThat(outcome.message()).contains("5 clusters", "give both --datasets and --draws");
    }

    /** 16 clusters average two middle rates and meet the target; 17 give 0.1013. */
    @Test
    void aMedianOverAnEvenNumberDoesNotPassWhereTheNextOddOneFails() {
        Result result = PLAN.result("--per-cluster 40 --prior 5,9 --target median --length 0.1");
        assertThat(result.number("clusters")).isEqualTo(18);
        assertThat(result.notes()).anyMatch(note -> note.text().contains("16 clusters of 40 subjects, also meets"));
    }

    @Test
    void theFewestClustersAreNoAnswerWhereMoreMissTheTarget() {
        String options = "--per-cluster 30 --prior 1,20 --target max --datasets 100 --draws 200";
        assertThat(PLAN.result(options + " --clusters 1").number("achieved")).isLessThan(0.12);
        assertThat(PLAN.result(options + " --clusters 30").number("achieved")).isGreaterThan(0.12);
        assertThat(Run.of(new HierarchicalMethod())
                        .outcome(options + " --length 0.12")
                        .message())
                .contains("met with 1 cluster, but not with 5,000");
    }

    @Test
    void theHeadlineAndTheParagraphSayWhoseMeanItIs() {
        Result result = PLAN.result("--per-cluster 50 --prior 29,10 --length 0.025");
        assertThat(List.of(result.headline(), result.statement()))
                .allMatch(text -> text.contains("mean of the rates of the study's own clusters"));
    }

    @Test
    void theFrequentistParagraphCitesNoCorrelation() {
        Result result = PLAN.result("--mean 0.2 --icc 0.05 --clusters 20 --length 0.05 --engine frequentist");
        assertThat(result.statement()).doesNotContain("correlation");
        assertThat(Run.warnings(result)).anyMatch(text -> text.contains("ignores --icc"));
    }
}
