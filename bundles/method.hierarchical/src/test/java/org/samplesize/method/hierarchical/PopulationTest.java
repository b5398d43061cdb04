package org.samplesize.method.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.hierarchical.Methods.PLAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class PopulationTest {

    private static final String SCHOOLS = "--target population-mean --mean 0.2 --icc 0.1 --mean-weight 10 ";

    @TempDir
    Path folder;

    /** For an interval of 0.06 around 0.2, a simple sample is 683 subjects, and the design effect is 1 + 0.05 (n - 1). */
    @ParameterizedTest
    @CsvSource({
        "--per-cluster 30, 56 clusters of 30 subjects",
        "--clusters 40, 40 clusters of 111 subjects",
        "--clusters 20, at least 35 clusters"
    })
    void aSurveyWithoutATargetIsToldThePopulationsSize(String size, String words) {
        String survey = "--mean 0.2 --icc 0.05 --length 0.06 " + size;
        assertThat(Run.warnings(PLAN.result(survey)))
                .anyMatch(text -> text.contains("own clusters") && text.contains(words));
        assertThat(Run.warnings(PLAN.result(survey + " --target mean")))
                .noneMatch(text -> text.contains("own clusters"));
    }

    /** The chance is that of 6,000 studies in R, each with its posterior on a grid; the tolerance is 3 standard errors. */
    @Test
    void aPlanThatLeansOnItsPriorGivesItsChanceAtTheStatedValues() {
        Result plan = PLAN.result("--target population-mean --mean 0.2 --icc 0.05 --mean-weight 10 --per-cluster 30"
                + " --clusters 50 --length 0.06 --datasets 1000");
        assertThat(plan.number("chance-of-length")).isCloseTo(0.199, within(0.041));
        assertThat(Run.warnings(plan)).anyMatch(text -> text.contains("the usual formula gives an interval 0.063"));
        assertThat(plan.statement()).contains("If the mean rate is 20% and the correlation 0.05, the chance");
    }

    @Test
    void sizesFollowTheirCoefficientOfVariation() {
        Result plan =
                PLAN.result("--prior 2,6 --clusters 5 --size-cv 0.5 --per-cluster 40 --dropout 0.5 --engine normal");
        assertThat(plan.value("cluster-sizes").orElseThrow().exact()).isEqualTo("17,26,35,48,74");
        assertThat(plan.number("enrol-total")).isEqualTo(400);
        assertThat(plan.number("design-effect")).isCloseTo(1 + 49.0 / 9, within(1e-9));
    }

    /** With two stages, a cluster of n has an expected posterior variance of the prior's times (a + b) / (a + b + n). */
    @Test
    void unequalClustersHaveTheirExpectedVariance() {
        double variance = 0.25 / 201 * 200 * (1.0 / 220 + 1.0 / 280 + 1.0 / 700) / 9;
        assertThat(PLAN.result("--prior 100,100 --relative-sizes 1,4,25 --per-cluster 200")
                        .number("achieved"))
                .isCloseTo(2 * 1.959964 * Math.sqrt(variance), withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SCHOOLS + "--clusters 8 --size-cv 1",
                "--target population-mean --hyperprior 0.5,1,2,0.1 --clusters 3"
            })
    void intervalsHoldThePopulationsMean(String design) {
        Result plan = PLAN.result(design + " --per-cluster 20 --datasets 4000");
        assertThat(plan.number("hit-rate")).isCloseTo(0.95, within(0.011));
        assertThat(plan.number("floor")).isLessThan(plan.number("achieved"));
    }

    @Test
    void subjectsThatCostNothingAreStillNoMoreThanNeeded() {
        String survey =
                "--target population-mean --mean 0.02 --icc 0.02 --mean-weight 50 --length 0.02 --seed 3 --datasets 300 ";
        Result plan = PLAN.result(survey + "--cluster-cost 1000000 --subject-cost 0.01");
        assertThat(PLAN.result(survey + "--clusters " + (long) plan.number("clusters") + " --per-cluster "
                                + (long) (plan.number("per-cluster") / 3))
                        .number("achieved"))
                .isGreaterThan(0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mean 0.01 --icc 0.02 --mean-weight 20 --per-cluster 30 --clusters 30 | leans on the prior",
                "--mean 0.2 --icc 0.05 --mean-weight 10 --per-cluster 2 --clusters 40 --size-cv 2 | a mean of 2.4, not 2",
                "--mean 0.2 --icc 0.05 --mean-weight 10 --per-cluster 30 --length 0.3 --size-cv 3 | none were tried"
            })
    void aPlanSaysWhatItRestsOn(String options, String words) {
        assertThat(PLAN.result("--target population-mean --datasets 1000 " + options)
                        .notes()
                        .toString())
                .contains(words);
    }

    @Test
    void theUsualFormulaAgreesWhereThePriorCountsForLittle() {
        Result plan = PLAN.result(
                "--target population-mean --mean 0.4 --icc 0.05 --mean-weight 40 --clusters 800 --per-cluster 20 --datasets 200");
        assertThat(plan.number("usual-length")).isCloseTo(2 * 1.959964 * Math.sqrt(0.24 * 1.95 / 16_000), within(1e-7));
        assertThat(plan.number("achieved")).isCloseTo(plan.number("usual-length"), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.17, ''", "40, 0.2, ' --criterion acc'", "2, 0.16, ' --size-cv 0.6'"})
    void noDesignOnTheGridIsCheaper(int clusterCost, String length, String further) {
        String question = SCHOOLS + "--datasets 60 --length " + length + further + " --cluster-cost " + clusterCost;
        Result best = PLAN.result(question);
        assertThat(PLAN.result(question + sizes(best.number("clusters"), best.number("per-cluster")))
                        .value("meets-target"))
                .contains(Value.of(true));
        assertThat(best.number("clusters")).isBetween(best.number("clusters-lowest"), best.number("clusters-highest"));
        for (int clusters = 2; clusters * (clusterCost + 1) < best.number("cost"); clusters++) {
            for (int size = 1;
                    clusters * (clusterCost + size) < best.number("cost") * (further.contains("cv") ? 0.98 : 1);
                    size++) {
                assertThat(PLAN.result(question + sizes(clusters, size)).value("meets-target"))
                        .as("%d clusters of %d", clusters, size)
                        .contains(Value.of(false));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mean 0.2 --icc 0.1 --target population-mean --clusters 9 | --hyperprior",
                SCHOOLS + "--clusters 9 --engine simulation | --engine",
                "--prior 2,6 --clusters 5 --size-cv 2 | at least 6 --clusters",
                "--prior 2,6 --clusters 5 --relative-sizes 1,2 | --relative-sizes has 2",
                "--prior 2,6 --clusters 5 --size-cv 0.5 --engine frequentist | --size-cv",
                "--prior 2,6 --cluster-cost 5 | --clusters",
                "--mean 0.2 --clusters 5 | --icc"
            })
    void aCombinationWithoutMeaningIsRefused(String options, String words) {
        Outcome outcome = Run.of(new HierarchicalMethod()).outcome(options + " --length 0.1");
        assertThat(outcome).isInstanceOf(Outcome.Refused.class);
        assertThat(outcome.message()).contains(words);
    }

    @Test
    void aRowForEachPatientIsTheSamePilot() throws IOException {
        Path patients = Files.writeString(
                folder.resolve("patients.csv"),
                "cluster,outcome\n" + "1.1,yes\n".repeat(3) + "1.10,no\n".repeat(9) + "1.1,no\n".repeat(5)
                        + "north,Yes\nNorth ,no\nNorth,\n");
        Path clusters = Files.writeString(folder.resolve("clusters.csv"), "events,trials\n3,8\n0,9\n1,2\n");
        Result counted = Run.of(new PilotMethod()).result("--hyperprior 2,1,2,0.3 --draws 1000 --data " + patients);
        assertThat(counted.quantities())
                .isEqualTo(Run.of(new PilotMethod())
                        .result("--hyperprior 2,1,2,0.3 --draws 1000 --data " + clusters)
                        .quantities());
        assertThat(Run.warnings(counted)).anyMatch(warning -> warning.contains("Left out for a missing value: 1 row"));
    }

    private static String sizes(double clusters, double size) {
        return " --clusters " + (long) clusters + " --per-cluster " + (long) size;
    }
}
