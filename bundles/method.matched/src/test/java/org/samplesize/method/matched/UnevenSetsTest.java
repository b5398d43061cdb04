package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class UnevenSetsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--exposure 0.3 --odds-ratio 1.5 --ratio-mix 0.7,0,0,0,0,0,0,0.3 --correlation 0.3",
                "--exposure 0.2,0.1 --odds-ratio 1.5,2 --ratio 4 --control-dropout 0.7",
                "--exposure 0.2,0.1 --slope -0.3 --test trend --sides 1 --ratio-mix 0.5,0.5 --control-dropout 0.2",
                "--exposure 0.3 --odds-ratio 1.5 --control-dropout 0.4",
                "--exposure-law normal --odds-ratio 0.7 --sides 1 --ratio-mix 0.6,0,0,0.4 --control-dropout 0.3"
            })
    void theFormulaHasThePowerOfSimulatedStudies(String design) {
        Result plan = plan(design + " --simulate 100000");
        assertThat(plan.number("simulated-power")).isCloseTo(plan.number("power"), within(0.01));
        assertThat(plan.number("real-power")).isCloseTo(plan.number("power"), within(0.01));
    }

    /** The statistic of N sets is N M times a noncentral beta variable; the chances are from R's pbeta. */
    @Test
    void aNormalExposureHasItsExactPower() {
        Result plan = plan("--exposure-law normal --odds-ratio 1.8 --ratio 3 --sets 30 --simulate 400000");
        assertThat(plan.number("simulated-power")).isCloseTo(0.7860929132, within(0.002));
        assertThat(plan.number("real-level")).isCloseTo(0.04943378941, within(0.007));
    }

    @Test
    void aLostControlLeavesAMix() {
        assertThat(plan("--exposure 0.3 --odds-ratio 2 --sets 90 --ratio-mix 0,1 --control-dropout 0.5")
                        .number("usable-sets"))
                .isCloseTo(67.5, within(1e-9));
        assertThat(plan("--exposure 0.3 --odds-ratio 2 --sets 10 --ratio-mix 0.2,0.3,0.5")
                        .number("controls"))
                .isEqualTo(23);
    }

    @Test
    void theControlsFoundAllowForTheirLoss() {
        String design = "--exposure 0.3 --odds-ratio 2 --sets 110 --control-dropout 0.3";
        long controls = (long) plan(design + " --solve controls").number("ratio");
        assertThat(plan(design + " --ratio " + controls).number("power")).isGreaterThanOrEqualTo(0.8);
        assertThat(plan(design + " --ratio " + (controls - 1)).number("power")).isLessThan(0.8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--exposure 0.3 --ratio-mix 0.5,0.3 | adds up to 0.8",
                "--exposure 0.3 --ratio-mix 0.5,0.5 --ratio 2 | --ratio-mix",
                "--exposure 0.3 --ratio-mix 0.5,0.5 --sets 50 --solve controls | --ratio-mix",
                "--exposure 0.3 --control-dropout 0.1 --formula dupont | --control-dropout",
                "--exposure 0.3 --formula lachin | needs --exposure-law normal",
                "--exposure 0.3 --r-squared 0.1 | --r-squared",
                "--exposure-law normal --correlation 0.1 | --correlation",
                "--exposure-law normal --test trend | --test trend",
                "--exposure-law normal --exposure 0.3 | --exposure would be ignored"
            })
    void aCombinationWithoutMeaningIsRefused(String options, String words) {
        Outcome outcome = Run.of(new MatchedMethod()).outcome(options + " --odds-ratio 2");
        assertThat(outcome).isInstanceOf(Outcome.Refused.class);
        assertThat(outcome.message()).contains(words);
    }

    private static Result plan(String options) {
        return Run.of(new MatchedMethod()).result(options);
    }

    /** R's survival::coxph, with the covariate fitted, gave 82.2% in 1,000 such studies, with a standard error of 1.2 points. */
    @Test
    void theCheckFitsTheCovariateThatTheFormulaOnlyAllowsFor() {
        Result result = ((Outcome.Answered) InstalledMethod.standalone(new MatchedMethod())
                        .run(
                                Example.of(
                                                "",
                                                "--exposure-law normal --odds-ratio 2.9 --r-squared 0.55 --sides 1"
                                                        + " --alpha 0.001 --sets 54 --ratio 3")
                                        .options(),
                                CalculationContext.standard()))
                .result();
        assertThat(result.number("real-power")).isCloseTo(0.822, within(0.03));
        assertThat(result.notes()).anyMatch(note -> note.text().contains("below the formula's 91.6%"));
    }
}
