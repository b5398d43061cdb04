package org.samplesize.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.data.ExposureCoding;
import org.samplesize.method.matched.MatchedTestMethod;
import org.samplesize.testkit.internal.Run;

/** What a method makes of labelled columns. In the pairs of coded.sav, the ratio of the discordant ones is 3. */
class LabelsTest {
    private final Run run = Run.of(new MatchedTestMethod());

    private static String data(String file, String options) {
        return "--data " + Samples.FOLDER.resolve(file) + " " + options;
    }

    private Result coded(String options) {
        return run.result(data("coded.sav", options));
    }

    private static List<Double> oddsRatios(Result result) {
        return ((Value.Sequence) result.value("odds-ratios").orElseThrow())
                .items().stream().map(item -> Double.valueOf(item.exact())).toList();
    }

    /** The odds ratio is that of R's clogit with factor(ward), without the 12 subjects whose exposure is unknown. */
    @ParameterizedTest
    @ValueSource(strings = {"labelled-14.dta", "labelled.sav"})
    void aLabelledCovariateIsCategoriesInTheOrderOfItsCodes(String file) {
        Result result = run.result(data(file, "--adjust-for ward"));
        assertThat(oddsRatios(result).get(0)).isCloseTo(2.183077, within(1e-6));
        assertThat(Run.notes(result)).contains("in the order of their codes: 1 = North, 2 = Centre, 3 = South.");
        assertThat(result.tables().toString()).contains("ward: centre vs north", "ward: south vs north");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--exposure-column exposure",
                "--exposure-column asked",
                "--exposure-column turned --reference no",
                "--exposure-column asked --order 2,yes",
                "--case-column arm --case-label ill",
                "--case-column arm --case-label 1",
                "--case-column backwards --case-label 0",
                "--case-column encoded",
                "--case-column encoded --case-label 1"
            })
    void statusAndExposureAreReadTheRightWayRound(String options) {
        assertThat(oddsRatios(coded(options)).get(0)).isCloseTo(3, within(1e-8));
    }

    @Test
    void aStatusThatCouldMeanEitherIsRefused() {
        run.assertRefused(data("coded.sav", "--case-column arm"), "--case-label");
        run.assertRefused(data("coded.sav", "--case-column backwards"), "opposite of its code", "--case-label");
    }

    @Test
    void codesOrderTheLevelsAndScoreTheTrend() {
        Result byNumbers = coded("--exposure-column dose");
        for (String column : List.of("habit", "twins")) {
            Result byLabels = coded("--exposure-column " + column);
            assertThat(oddsRatios(byLabels)).isEqualTo(oddsRatios(byNumbers));
            assertThat(byLabels.number("trend-odds-ratio")).isEqualTo(byNumbers.number("trend-odds-ratio"));
        }
        assertThat(coded("--exposure-column twins").statement())
                .contains("level None", "level Other (1)", "level Other (5)");
        assertThat(Run.text(coded("--exposure-column habit --reference 5"), "reference"))
                .isEqualTo("Daily");
    }

    @Test
    void aRegressionTakesCodesOfZeroAndOneUnlessTheirLabelsSayTheOpposite() {
        String asOneTerm = "--exposure-type continuous --exposure-column ";
        assertThat(coded(asOneTerm + "exposure").number("odds-ratio")).isCloseTo(3, within(1e-8));
        assertThat(coded(asOneTerm + "asked").number("odds-ratio")).isCloseTo(3, within(1e-8));
        run.assertRefused(data("coded.sav", asOneTerm + "turned"), "categories");
        run.assertRefused(data("coded.sav", asOneTerm + "habit"), "categories");
    }

    @Test
    void aCodeForExposedLeavesACovariatesCategoriesApart() {
        DataTable table = Samples.read("coded.sav");
        Inputs inputs =
                new Signature(List.of(ExposureCoding.EXPOSED_LABEL), List.of()).read(Map.of("exposed-label", "1"));
        ExposureCoding coding = new ExposureCoding(new int[] {0, 1, 24}, Samples.COLUMN, "", inputs);
        DataColumn habit = table.column("habit", Samples.COLUMN);
        assertThat(coding.code(habit, /* isCovariate= */ false).get("habit")).containsExactly(0, 0, 1);
        assertThat(coding.code(habit, /* isCovariate= */ true))
                .containsOnlyKeys("habit: weekly vs rarely", "habit: daily vs rarely");
    }

    @Test
    void aMeasurementWithOneLabelStaysNumbers() {
        DataTable table = Samples.read("coded.sav");
        DataColumn age = table.column("age", Samples.COLUMN);
        assertThat(age.isNumeric()).isTrue();
        assertThat(table.remarks(List.of(age)))
                .anyMatch(note -> note.warning() && note.text().contains("999 = Refused"));
        DataTable without = table.withMissing(List.of("refused"));
        assertThat(Samples.labels(without, "age")).startsWith("?", "31");
        assertThat(without.remarks(List.of(without.column("age", Samples.COLUMN))))
                .isEmpty();
    }
}
