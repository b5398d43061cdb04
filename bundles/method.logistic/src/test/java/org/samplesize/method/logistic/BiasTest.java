package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;

class BiasTest {

    /** The records show 24% of cases exposed and 18% of controls, though the exposure protects. */
    private static final String REVERSED = " --exposure 0.3 --odds-ratio 0.8 --sensitivity 0.6 --case-sensitivity 0.95";

    @ParameterizedTest
    @ValueSource(strings = {"unmatched", "stratified", "adjusted", "unmatched --formula fisher"})
    void aReversedEffectHasNoSizeAndNoOneSidedPower(String method) {
        Outcome outcome = RUN.outcome(method + REVERSED);
        assertThat(outcome).isInstanceOf(Outcome.Unattainable.class);
        assertThat(outcome.message()).contains("Misclassification reverses");

        Result oneSided = RUN.result(method + REVERSED + " --cases 300 --sides 1");
        assertThat(oneSided.number("power")).isLessThan(0.001);
        assertThat(oneSided.number("real-power")).isLessThan(0.001);
        assertThat(RUN.warnings(method + REVERSED + " --cases 300")).contains("would mislead", "biased");
    }

    @Test
    void aTestThatRejectsAnywayDetectsNothing() {
        assertThat(RUN.outcome(
                                "unmatched --exposure 0.3 --sensitivity 0.6 --case-sensitivity 0.95 --cases 2000 --solve effect")
                        .message())
                .contains("none can be called detectable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stratified --exposure 0.2,0.4 --odds-ratio 1.5 --sensitivity 0.7 --case-sensitivity 0.9",
                "adjusted --exposure 0.3 --odds-ratio 1.5 --confounder 0.4 --confounder-or 2 --sensitivity 0.7"
                        + " --case-sensitivity 0.9",
                "interaction --exposure 0.3 --gene 0.3 --exposure-or 4 --association-or 4 --odds-ratio 2"
                        + " --specificity 0.8 --cases 3000",
                "interaction --exposure 0.4 --gene 0.3 --exposure-or 3 --gene-or 3 --odds-ratio 2 --design"
                        + " case-only --prevalence-in population --baseline-risk 0.1 --cases 500"
            })
    void theFormulasNullRateIsTheRealLevel(String command) {
        Result result = RUN.result(command);
        assertThat(result.number("null-rejection-rate")).isCloseTo(result.number("real-level"), within(0.025));
        assertThat(RUN.warnings(command)).contains("biased").doesNotContain("lower --alpha");
    }

    @Test
    void equalErrorsLeaveTheLevelAlone() {
        String command =
                "adjusted --exposure 0.3 --odds-ratio 2 --confounder 0.4 --confounder-or 3 --association-or 6 --sensitivity 0.7";
        assertThat(RUN.number("null-rejection-rate", command)).isCloseTo(0.05, within(1e-9));
        assertThat(RUN.warnings(command)).isEmpty();
    }

    @Test
    void anUncheckedPowerIsDoubtedWhereTheTestsDiffer() {
        assertThat(RUN.warnings("adjusted --exposure 0.1 --odds-ratio 0.2 --ratio 4 --check off"))
                .contains("By the formula for the Wald test");
    }

    /** R's glm on the expected data gives 0.72 for one level. */
    @Test
    void aTrendAgainstEveryOddsRatioIsWarnedOf() {
        String command =
                "adjusted --exposure 0.3,0.2 --odds-ratio 10,2 --confounder 0.4 --confounder-or 20 --association-or"
                        + " 10 --sides 1 --check off";
        assertThat(RUN.number("trend-or", command)).isCloseTo(0.72, within(0.005));
        assertThat(RUN.warnings(command)).contains("The fitted trend falls");
    }
}
