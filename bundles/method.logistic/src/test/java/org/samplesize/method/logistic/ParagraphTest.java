package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;

/** What the protocol's paragraph says where two options meet. */
class ParagraphTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unmatched --exposure 0.3 --cases 200 --solve effect --sides 1 | if it is set to look above 1, or an"
                        + " odds ratio of 0.5",
                "interaction --exposure 0.3 --gene 0.4 --scale additive --odds-ratio-interval 1.5,4 | belief about the"
                        + " odds ratio for the interaction",
                "unmatched --exposure 0.3 --odds-ratio 2 --case-sensitivity 0.9 | the true value and case status",
                "unmatched --exposure 0.3 --odds-ratio 2 --r-squared 0.2 --formula fleiss-corrected | continuity"
                        + " correction",
                "trend --exposure 0.3,0.2 --odds-ratio 1.5,3 --cases 200 --solve effect | have in odds ratios of 1.5"
                        + " and 3",
                "trend --exposure 0.3 --scores 0,10 --odds-ratio 2 | 2 for the exposed against the unexposed",
                "trend --exposure 0.3 --scores 0,10 --odds-ratio-interval 1.03,1.1 | belief about the odds ratio for"
                        + " one unit of score",
                "trend --exposure 0.3,0.2 --odds-ratio 2,4 --size-by real | in the number of cases"
            })
    void itSays(String command, String words) {
        assertThat(RUN.result(command).statement()).contains(words);
    }

    @Test
    void eachDetectableEffectHasItsRealPower() {
        String study = "unmatched --exposure 0.1 --cases 60 --ratio 8";
        Result found = RUN.result(study + " --solve effect");
        for (String side : List.of("effect-above", "effect-below")) {
            assertThat(found.statement())
                    .contains(" is "
                            + Prose.percent(RUN.number("real-power", study + " --odds-ratio " + found.number(side))));
        }
    }

    @Test
    void anEffectGivenBesideThemHasItsOwn() {
        String study = "unmatched --exposure 0.1 --cases 60 --ratio 8";
        Result found = RUN.result(study + " --solve effect --odds-ratio 1.2");
        for (String side : List.of("above", "below")) {
            assertThat(found.number("real-power-" + side))
                    .isEqualTo(RUN.number("real-power", study + " --odds-ratio " + found.number("effect-" + side)));
        }
    }

    @Test
    void aRegressionWithCovariatesIsNotOnOneExposure() {
        assertThat(RUN.result("logistic --exposure 0.3 --baseline-risk 0.1 --odds-ratio 2 --r-squared 0.2")
                        .statement())
                .contains("covariates")
                .doesNotContain("one exposure");
    }

    @Test
    void aNumberOfStrataIsNotTakenSilentlyForASize() {
        assertThat(RUN.warnings("stratified --exposure 0.3 --strata 5 --odds-ratio 2"))
                .contains("one stratum", "--strata");
    }
}
