package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.scenario.Grid;

/** Combinations without a meaning, and the habits of other tools. */
class RefusalTest {

    private static final String ADJUSTED = "adjusted --exposure 0.3 --odds-ratio 2 ";
    private static final String GENE = "interaction --exposure 0.4 --allele-frequency 0.3 ";
    private static final String PILOT = "adjusted --pilot example:pilot.csv --odds-ratio 1.1 --exposure-column age ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ADJUSTED
                        + "--confounder 0.4,0.2 --confounder-or 3 | --confounder-or has 1 value but --confounder has 2",
                ADJUSTED
                        + "--normal-confounder-or 2 --correlation 0.1,0.2 | --correlation has 2 values but"
                        + " --normal-confounder-or has 1",
                ADJUSTED + "--confounder 0.4 | --confounder-or",
                ADJUSTED + "--design cohort | --baseline-risk",
                ADJUSTED + "--design cohort --overall-risk 0.1 --ratio 2 | --ratio would be ignored",
                ADJUSTED + "--overall-risk 0.1 | --overall-risk would be ignored",
                ADJUSTED + "--slope 1 | --odds-ratio and --slope cannot",
                ADJUSTED + "--sensitivity 0.4 --specificity 0.6 | --sensitivity and --specificity add up",
                ADJUSTED + "--specificity 0.6 --case-sensitivity 0.3 | --case-sensitivity and --specificity add up",
                "adjusted --exposure 0.3,0.2 --odds-ratio 2,3 --coding categorical --sides 1 | --sides 1",
                "adjusted --exposure 0.3,0.2 --odds-ratio 2,3 --sensitivity 0.9 | --sensitivity",
                "adjusted --exposure-law normal --risk-ratio 2 --design cohort --overall-risk 0.1 | --risk-ratio",
                "adjusted --exposure-law normal --odds-ratio 500 | below 50",
                "adjusted --allele-frequency 0.2 --odds-ratio 2,4 | takes one",
                "trend --allele-frequency 0.2 --risk-ratio 4 --baseline-risk 0.1 | --risk-ratio makes a risk of 1",
                "logistic --exposure 0.1 --risk-ratio 3 --overall-risk 0.5 | --risk-ratio makes a risk of 1",
                "unmatched --exposure 0.3 --risk-ratio 2 | --baseline-risk",
                "unmatched --exposure 0.3 --odds-ratio 2 --formula fisher --r-squared 0.1 | --r-squared",
                "stratified --exposure 0.3,0.2 --odds-ratio 2 --strata 1,2,3 | --strata has 3 values but --exposure has 2",
                PILOT + "--design cohort --baseline-risk 0.05 | age is never near 0",
                PILOT + "--sensitivity 0.9 | --sensitivity is for a binary exposure",
                PILOT + "--confounder 0.2 --confounder-or 2 | --confounder would be ignored",
                GENE + "--joint-or 3 | --joint-or",
                GENE + "--odds-ratio 2 --test null-variance | null-variance",
                GENE + "--odds-ratio 2 --scale additive | --scale additive",
                GENE + "--odds-ratio 2 --gene-sensitivity 0.9 | --gene-sensitivity",
                GENE + "--odds-ratio 2 --design case-only --association-or 2 | --association-or",
                GENE + "--odds-ratio 2 --design case-only --ratio 2 | --ratio",
                GENE + "--odds-ratio 2 --design case-only --cases 90 --solve controls | --solve controls",
                GENE + "--odds-ratio 2 --design case-only --term gene | --term"
            })
    void aCombinationWithoutMeaningIsRefusedByName(String command, String words) {
        RUN.assertRefused(command, words);
    }

    @Test
    void tooManyPatternsPointToAPilot() {
        String twenty = String.join(",", Collections.nCopies(20, "0.5"));
        RUN.assertRefused(ADJUSTED + "--confounder " + twenty + " --confounder-or " + twenty, "2,000,000", "--pilot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"trend", "adjusted"})
    void oddsRatiosWithoutATrendHaveNoSize(String method) {
        assertThat(RUN.outcome(method + " --exposure 0.5,0.25 --odds-ratio 2,1").message())
                .contains("no trend");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unmatched --p0 0.3 --p1 0.4 --ratio 1:4 --confidence 95 | unmatched --exposure 0.3 --case-exposure"
                        + " 0.4 --ratio 4 --alpha 0.05",
                "logistic --p0 0.1 --p1 0.15 --exposure 0.3 --r2 0.1 | logistic --baseline-risk 0.1 --risk-ratio"
                        + " 1.5 --exposure 0.3 --r-squared 0.1",
                "trend --maf 0.3 --OR 1.2:1.4:0.1 --alpha 0.05/500000 | trend --allele-frequency 0.3 --odds-ratio"
                        + " 1.2:1.4:0.1 --alpha 0.05 --tests 500000",
                "adjusted --design cohort --exposure 0.3 --p0 10% --p1 0.2 | adjusted --design cohort --exposure"
                        + " 0.3 --baseline-risk 0.1 --risk-ratio 2",
                "stratified --p0 0.3,0.2 --or 2 --ratio 2:3 --confidence 99% | stratified --exposure 0.3,0.2"
                        + " --odds-ratio 2 --ratio 1.5 --alpha 0.01"
            })
    void aHabitGetsALineThatRuns(String typed, String line) {
        assertThatThrownBy(() -> grid(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith("Type: samplesize " + line);
        assertThat(grid(line).run(CalculationContext.standard()).scenarios())
                .allMatch(scenario -> scenario.result().isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "unmatched --maf 0.3 --odds-ratio 2, trend",
        ADJUSTED + "--r2 0.1, --correlation",
        ADJUSTED + "--or 3, --odds-ratio"
    })
    void aHabitWithoutAnEquivalentGetsAdviceAlone(String typed, String advice) {
        assertThatThrownBy(() -> grid(typed)).hasMessageContaining(advice).hasMessageNotContaining("Type:");
    }

    private static Grid grid(String command) {
        return new Grid(RUN.calculation(command), DataFiles.inCurrentFolder());
    }

    @ParameterizedTest
    @ValueSource(strings = {"trend", "adjusted", "unmatched"})
    void aRiskRatioNeedsARisk(String method) {
        RUN.assertRefused(method + " --exposure 0.2 --risk-ratio 1.5", "--baseline-risk");
    }
}
