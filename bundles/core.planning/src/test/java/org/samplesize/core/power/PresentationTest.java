package org.samplesize.core.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/** What a third party's power method gets for its grids and its what-if, against its own single answers. */
class PresentationTest {
    private static final InstalledMethod COHORT = InstalledMethod.standalone(new CohortMethod());

    private static Grid grid(String options) {
        return new Grid(Calculation.of(COHORT, Example.of("", "--check off " + options)), DataFiles.inCurrentFolder());
    }

    private static Sheet sheet(String options) {
        return grid(options).run(CalculationContext.standard());
    }

    private static Value value(String options, String key) {
        return sheet(options).first().value(key).orElseThrow();
    }

    private static WhatIf whatIf(String options) {
        return grid(options)
                .withWhatIf(sheet(options), 2, CalculationContext.standard())
                .whatIf()
                .orElseThrow();
    }

    private static List<String> headings(Table table) {
        return table.columns().stream().map(Table.Column::label).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--ratio 2", "--ratio optimal --exposed-cost 4", "--size-by formula --power 0.9"})
    void whatIfKeepsThePlannedSizeAndFindsTheNewOne(String design) {
        String plan = "--risk 0.1 --risk-ratio 2 " + design;
        String size = " --exposed " + value(plan, "exposed").exact() + " --unexposed "
                + value(plan, "unexposed").exact();
        // The logarithm of 2, doubled, is that of 4. The effect matters most, so its rows come first.
        assertThat(whatIf(plan).table().rows().get(2))
                .containsExactly(
                        Value.of("Risk ratio"),
                        Value.of("2"),
                        Value.of("4"),
                        value("--risk 0.1 --risk-ratio 4" + size, "power"),
                        value("--risk 0.1 --risk-ratio 4 " + design, "exposed"));
    }

    @Test
    void whatIfKeepsTheRatioOfTwoGivenSizes() {
        List<Value> row = whatIf("--risk 0.1 --risk-ratio 2 --exposed 100 --unexposed 300")
                .table()
                .rows()
                .get(2);
        assertThat(row.get(4)).isEqualTo(value("--risk 0.1 --risk-ratio 4 --ratio 3", "exposed"));
    }

    @Test
    void anImpossibleValueLeavesAGapAndTheAmountIsStated() {
        WhatIf found = whatIf("--risk 0.3 --risk-ratio 2");
        assertThat(found.table().rows())
                .anyMatch(row -> row.get(2).text().equals("4") && row.get(3).equals(Value.none()));
        assertThat(found.note()).contains("multiplied by 2", "impossible");
    }

    @Test
    void aGridChartsWhatWasSought() {
        assertThat(sheet("--risk 0.1 --risk-ratio 2:4:1").curves().get(0).y().label())
                .isEqualTo("Exposed subjects");
        assertThat(sheet("--risk 0.1 --risk-ratio 2:4:1 --exposed 50")
                        .curves()
                        .get(0)
                        .y()
                        .label())
                .isEqualTo("Power");
        assertThat(sheet("--risk 0.1 --exposed 100:300:100 --solve effect")
                        .curves()
                        .get(0)
                        .y()
                        .label())
                .isEqualTo("Detectable above 1");
        assertThat(sheet("--risk 0.1 --risk-ratio 2:4:1")
                        .plotting("total")
                        .curves()
                        .get(0)
                        .series()
                        .get(0)
                        .points()
                        .get(0)
                        .y())
                .isEqualTo(398);
    }

    @Test
    void simulatedPowerHasAColumn() {
        assertThat(headings(GridTable.of(sheet("--risk 0.1 --risk-ratio 2:3:1 --exposed 50 --simulate 500"))))
                .containsExactly("Risk ratio", "Power", "Simulated power");
    }

    @Test
    void twoVariedInputsAreCrossed() {
        Table table =
                GridTable.twoWay(sheet("--risk 0.1:0.2:0.1 --risk-ratio 2:4:1")).orElseThrow();
        assertThat(headings(table)).containsExactly("Risk ratio", "10%", "20%");
        assertThat(table.rows().get(1))
                .containsExactly(
                        Value.of("3"),
                        value("--risk 0.1 --risk-ratio 3", "exposed"),
                        value("--risk 0.2 --risk-ratio 3", "exposed"));
    }

    @Test
    void theParagraphCoversEveryScenario() {
        assertThat(sheet("--risk 0.1 --risk-ratio 2:4:0.5").paragraph())
                .contains(
                        "With risk ratios of 2, 2.5, 3, 3.5 and 4, the study needs 199, ",
                        " and " + value("--risk 0.1 --risk-ratio 4", "exposed").text()
                                + " exposed subjects respectively",
                        "For example, with 199 exposed");
    }

    @Test
    void dropoutLeadsTheHeadline() {
        assertThat(sheet("--risk 0.1 --risk-ratio 2 --dropout 0.5").headline())
                .startsWith("Enrol 398 exposed subjects and 398 unexposed subjects (796 in all), to analyse 199");
    }
}
