package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.oddsratio.Methods.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;

class EnginesAgreeTest {
    private static final List<String> CRITERIA = List.of(
            "--criterion alc",
            "--criterion alc --norm 2.5",
            "--criterion acc --length 2",
            "--criterion acc --length 2 --norm 3",
            "--criterion mlc",
            "--criterion mcc --length 2",
            "--criterion mwoc --region 0.8",
            "--criterion woc",
            "--criterion pgt1",
            "--criterion pgt2",
            "--criterion assurance --length 2",
            "--criterion utility --width-loss 0.1 --subject-loss 0.0001");

    private static Stream<String> withEachCriterion(String... studies) {
        return Arrays.stream(studies)
                .flatMap(study -> CRITERIA.stream().map(criterion -> study + " " + criterion))
                .filter(options -> !options.matches(".*(--restrict.*(woc|pgt)|--level.*utility).*"));
    }

    static Stream<String> caseControl() {
        return Stream.concat(
                withEachCriterion(
                        "--prior 3,4,4,12 --cases 90 --controls 130",
                        "--prior 3,4,4,12 --cases 60 --controls 45 --interval equal-tailed",
                        "--prior 0.5,0.7,1,2 --cases 70 --controls 70 --scale log",
                        "--prior 0.3,2.5,3,1 --cases 25 --controls 460",
                        "--prior 900,300,5,40 --cases 500 --controls 25 --scale log --level 0.999",
                        "--prior 3,4,4,12 --cases 1 --controls 2",
                        "--prior 3,4,4,12 --analysis-prior 2.5,3,3,2.5 --cases 80 --controls 60",
                        "--prior 30,20,20,30 --analysis-prior 0.5,0.5,0.5,0.5 --cases 50 --controls 70 --scale log",
                        "--prior 1,3,2,2 --analysis-prior 4,40,30,5 --cases 40 --controls 90"),
                Stream.of(
                        "--prior 3,4,4,12 --cases 60000 --controls 1",
                        "--prior 1,1,1,1 --cases 3000 --controls 5",
                        "--prior 3,4,4,12 --analysis-prior 0.5,0.5,0.5,0.5 --cases 150 --controls 90",
                        "--prior 3,4,4,12 --analysis-prior 1,1,1,1 --cases 2000 --controls 12",
                        "--prior 40,40,40,40 --cases 700 --controls 20 --norm 30",
                        "--prior 3,4,4,12 --cases 100 --controls 100 --norm 0.5"));
    }

    @ParameterizedTest
    @MethodSource("caseControl")
    void theExactEngineMatchesTheSumOverEveryTable(String options) {
        double exact = new BruteForce(options).achieved();
        // The gain has a corner where it falls to 0, so docs/odds-ratio.md promises less for utility.
        assertThat(RUN.number("achieved", options))
                .isCloseTo(exact, within(options.contains("utility") ? 1e-4 : 1e-5 * exact));
    }

    /** Past 50,000 in a group, the edge of a set of tables is placed among thinned counts. */
    @ParameterizedTest
    @ValueSource(strings = {"mlc", "assurance --length 7", "mwoc --region 0.8"})
    void stepCriteriaStayCloseInALargeGroup(String criterion) {
        String options = "--prior 3,4,4,12 --cases 60000 --controls 1 --criterion " + criterion;
        assertThat(RUN.number("achieved", options))
                .isCloseTo(new BruteForce(options).achieved(), withinPercentage(0.1));
    }

    static Stream<String> smallOtherDesigns() {
        return withEachCriterion(
                "--prior 3,4,4,12 --design cross-sectional --total 14",
                "--prior 6,4,4,6 --control-prior 5,5,5,5 --design gene-environment --cases 4 --controls 3 --scale log",
                "--prior 6,8,8,24 --cases 30 --controls 20 --restrict above-one",
                "--prior 6,8,8,24 --cases 30 --controls 20 --restrict below-one --scale log");
    }

    @ParameterizedTest
    @MethodSource("smallOtherDesigns")
    void smallStudiesOfOtherDesignsAreSummedExactly(String options) {
        assertThat(RUN.number("achieved", options))
                .isCloseTo(new BruteForce(options).achieved(), withinPercentage(1e-6));
    }

    static Stream<String> sampledDesigns() {
        return withEachCriterion(
                        "--prior 6,8,8,24 --design case-only --cases 42",
                        "--prior 12,8,8,12 --control-prior 10,10,10,10 --design gene-environment --cases 7 --controls 7",
                        "--prior 6,8,8,24 --cases 105 --controls 105 --restrict above-one")
                .filter(options -> !options.contains("mwoc"));
    }

    /** A median can only be one table's value, so it may miss by the gap between two of them as well. */
    @ParameterizedTest
    @MethodSource("sampledDesigns")
    void sampledTablesAgreeWithTheSumWithinTheirStandardError(String options) {
        Result sampled = RUN.result(options);
        double exact = new BruteForce(options).achieved();
        double slack = exact * (options.matches(".*m[lc]c.*") ? 2e-3 : 1e-9);
        assertThat(sampled.number("achieved")).isCloseTo(exact, within(4 * sampled.number("standard-error") + slack));
        assertThat(sampled.number("standard-error")).isLessThan(0.01 * Math.max(exact, 0.5));
    }

    /** The edge of the region is followed through real counts, so it lies a little outside the whole tables. */
    @ParameterizedTest
    @ValueSource(strings = {"ratio", "log"})
    void theEdgeOfASampledRegionBoundsItsTables(String scale) {
        String options =
                "--prior 6,8,8,24 --design case-only --cases 80 --criterion mwoc --region 0.8 --scale " + scale;
        double exact = new BruteForce(options).achieved();
        assertThat(RUN.number("achieved", options)).isBetween(0.995 * exact, 1.06 * exact);
    }

    static Stream<String> simulated() {
        return withEachCriterion(
                "--prior 12,16,16,48 --cases 60 --controls 80",
                "--prior 12,16,16,48 --cases 40 --controls 40 --scale log --interval equal-tailed --restrict above-one");
    }

    /** Beside the sampling error stands the known bias of the best window, under 1% at these draws. */
    @ParameterizedTest
    @MethodSource("simulated")
    void theSimulationEngineAgreesWithTheExactOne(String options) {
        Result simulated = RUN.result(options + " --engine simulation --tables 1500 --draws 5000");
        double exact = RUN.number("achieved", options);
        assertThat(simulated.number("achieved"))
                .isCloseTo(exact, within(4 * simulated.number("standard-error") + 0.01 * exact));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--regression-form inverse-square",
                "--regression-form log-log",
                "--regression-form root",
                "--criterion acc",
                "--criterion mlc"
            })
    void theRegressionEngineFindsNearlyTheExactSize(String variant) {
        String options = "--prior 12,16,16,48 --length 1 ";
        double exact = RUN.result(options + (variant.contains("criterion") ? variant : ""))
                .number("cases");
        assertThat(RUN.result(options + variant + " --engine regression --tables 500 --draws 2000")
                        .number("cases"))
                .isCloseTo(exact, withinPercentage(10));
    }

    /** For k = 2 on the log scale, E[1/(p q)] = (a + b - 1)(a + b - 2) / ((a - 1)(b - 1)). */
    @Test
    void theFormulaMatchesItsClosedForm() {
        double variance = 6.0 * 5 / (2 * 3) / 107 + 15.0 * 14 / (3 * 11) / 216;
        assertThat(RUN.number(
                        "achieved",
                        "--prior 3,4,4,12 --engine formula --scale log --norm 2 --cases 100 --controls 200"))
                .isCloseTo(2 * 1.959963984540054 * Math.sqrt(variance), within(1e-9));
        double sum = 22 * (1 / 2.0 + 1 / 3.0 + 1 / 3.0 + 1 / 11.0) / 123;
        assertThat(RUN.number(
                        "achieved",
                        "--prior 3,4,4,12 --engine formula --scale log --norm 2 --design cross-sectional --total 100"))
                .isCloseTo(2 * 1.959963984540054 * Math.sqrt(sum), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --design cross-sectional"})
    void aHugeStudyReachesTheLargeSampleFormula(String design) {
        String options = "--prior 6,8,8,24" + design + (design.isEmpty() ? " --cases" : " --total") + " 100000000";
        assertThat(RUN.number("achieved", options))
                .isCloseTo(
                        RUN.number("achieved", options + " --engine formula"),
                        withinPercentage(design.isEmpty() ? 1e-4 : 0.1));
    }

    @Test
    void theStandardErrorOfASampledSizeIsItsSpreadOverSeeds() {
        List<Result> runs = IntStream.rangeClosed(1, 16)
                .mapToObj(seed -> RUN.result(
                        "--prior 3,4,4,12 --length 3 --design case-only --criterion acc --tables 300 --seed " + seed))
                .toList();
        double[] sizes = runs.stream().mapToDouble(run -> run.number("cases")).toArray();
        double claimed = runs.stream()
                .mapToDouble(run -> run.number("standard-error"))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(StatUtils.variance(sizes))).isBetween(claimed / 1.7, claimed * 1.7);
    }
}
