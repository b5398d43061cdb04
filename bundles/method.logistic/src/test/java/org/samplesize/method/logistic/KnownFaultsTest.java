package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.Outcome;

/** Faults that users report in other tools. */
class KnownFaultsTest {
    private static final String UNMATCHED = "unmatched --exposure 0.4 ";
    private static final String LOGISTIC = "logistic --exposure 0.4 --baseline-risk 0.1 ";
    private static final String INTERACTION = "interaction --exposure 0.4 --gene 0.25 ";

    @ParameterizedTest
    @ValueSource(strings = {UNMATCHED, INTERACTION})
    void theRatioIsControlsPerCase(String design) {
        Result three = RUN.result(design + "--odds-ratio 2 --ratio 3");
        assertThat(three.number("controls")).isEqualTo(3 * three.number("cases"));
        assertThat(three.number("cases")).isLessThan(RUN.number("cases", design + "--odds-ratio 2"));
    }

    /** Calling the unexposed exposed inverts the odds ratio and describes the same study. */
    @ParameterizedTest
    @CsvSource({
        "unmatched --ratio 3 --sides 1 --exposure 0.25, unmatched --ratio 3 --sides 1 --exposure 0.75",
        "unmatched --formula fleiss-corrected --exposure 0.25, unmatched --formula fleiss-corrected --exposure 0.75",
        "logistic --exposure 0.25 --baseline-risk 0.2, logistic --exposure 0.75 --baseline-risk 0.5",
        "logistic --exposure-law normal --baseline-risk 0.2, logistic --exposure-law normal --baseline-risk 0.2",
        "interaction --exposure 0.25 --gene 0.3 --ratio 2, interaction --exposure 0.75 --gene 0.3 --ratio 2 --gene-or 4"
    })
    void anOddsRatioBelowOneMirrorsItsInverse(String harmful, String protective) {
        assertThat(RUN.number("total", protective + " --odds-ratio 0.25"))
                .isEqualTo(RUN.number("total", harmful + " --odds-ratio 4"));
    }

    /** One case in a thousand is exposed, and no study can reject without one: 80% power needs over 1,000 cases. */
    @Test
    void theFarTailDoesNotShrinkALopsidedStudy() {
        assertThat(RUN.number("cases", "unmatched --exposure 1e-6 --odds-ratio 1000 --ratio 100"))
                .isGreaterThan(1000);
    }

    /** R's power.prop.test gives 5,152,594,724.66. */
    @Test
    void aSizeMayExceedAnInt() {
        assertThat(RUN.result(UNMATCHED + "--odds-ratio 1.0001 --sides 1").value("cases"))
                .contains(Value.of(5_152_594_725L));
    }

    /** The sizes are those of R's power.prop.test. */
    @ParameterizedTest
    @CsvSource({"0.05, 132.2458633102", "5e-8, 670.5515607739", "1e-15, 1333.291813326"})
    void aGenomeWideLevelIsAccurate(String alpha, double cases) {
        Result result = RUN.result(UNMATCHED + "--odds-ratio 2 --alpha " + alpha);
        assertThat(result.number("unrounded-cases")).isCloseTo(cases, within(1e-7));
        assertThat(result.number("cases")).isEqualTo(Math.ceil(cases));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                UNMATCHED + "--cases 90 --ratio 3",
                LOGISTIC + "--total 500",
                INTERACTION + "--cases 90 --exposure-or 2",
                INTERACTION + "--cases 90 --exposure-or 2 --test likelihood-ratio"
            })
    void powerIsAlphaWithNoEffect(String design) {
        assertThat(RUN.number("power", design + " --odds-ratio 1 --alpha 5e-8")).isCloseTo(5e-8, within(1e-18));
    }

    @ParameterizedTest
    @CsvSource({
        UNMATCHED + "--odds-ratio 1.0000001, limit",
        LOGISTIC + "--odds-ratio 1.0000001, limit",
        INTERACTION + "--odds-ratio 1.0000001 --ratio optimal, limit",
        LOGISTIC + "--odds-ratio 1, --odds-ratio is 1",
        INTERACTION + "--odds-ratio 2 --term gene, --gene-or is 1",
        INTERACTION + "--joint-or 1.8 --exposure-or 1.5 --gene-or 1.2, --joint-or is the product",
        INTERACTION + "--odds-ratio 2 --cases 100 --solve controls, Raise --cases"
    })
    void anUnreachableTargetHasAReasonAndNoSize(String command, String reason) {
        Outcome outcome = RUN.outcome(command);
        assertThat(outcome).isInstanceOf(Outcome.Unattainable.class);
        assertThat(outcome.message()).contains(reason);
    }

    @Test
    void anEffectThatCannotBeDetectedIsNull() {
        Result result = RUN.result(INTERACTION + "--cases 10 --solve effect");
        assertThat(result.value("effect-above")).contains(Value.none());
        assertThat(result.value("effect-below")).contains(Value.none());
    }

    @ParameterizedTest
    @ValueSource(strings = {UNMATCHED, LOGISTIC, INTERACTION})
    void slipsAreRefusedWithTheLikelyValue(String design) {
        RUN.assertRefused(design + "--odds-ratio 2 --alpha 0.95", "Did you mean 0.05?");
        RUN.assertRefused(design + "--odds-ratio 2 --power 80", "Did you mean 0.8?");
        RUN.assertRefused(design + "--odds-ratio 2 --power 0.05", "not above --alpha");
        RUN.assertRefused(design.replace("0.4", "40") + "--odds-ratio 2", "Did you mean 0.4?");
    }

    /** The contract tests show that each input which is accepted moves the result. */
    @ParameterizedTest
    @CsvSource({
        UNMATCHED + "--odds-ratio 2 --cases 50 --power 0.9, --power",
        LOGISTIC + "--odds-ratio 2 --exposure-law normal, --exposure",
        INTERACTION + "--odds-ratio 2 --baseline-risk 0.1, --baseline-risk",
        INTERACTION + "--odds-ratio 2 --prevalence-in sample --baseline-risk 0.1 --ratio 2, --ratio",
        INTERACTION + "--odds-ratio 2 --cases 50 --total 200, --cases",
        INTERACTION + "--odds-ratio 2 --joint-or 3, --odds-ratio",
        INTERACTION + "--odds-ratio 2 --check off --seed 3, --seed"
    })
    void anInputThatWouldBeIgnoredIsRefused(String command, String option) {
        RUN.assertRefused(command, option + " would be ignored");
    }
}
