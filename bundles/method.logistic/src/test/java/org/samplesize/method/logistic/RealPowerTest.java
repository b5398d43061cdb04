package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;

class RealPowerTest {
    /** The power and level come from R's fisher.test on every table. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 3, 12, 40, 0.05, 2, 0.351315098501, 0.033958307549",
        "0.5, 4, 20, 20, 0.05, 2, 0.409456898033, 0.020447087263",
        "0.1, 0.2, 60, 25, 0.1, 1, 0.428571448390, 0.051268285625",
        "0.5, 50, 3, 3, 0.05, 1, 0.117790291818, 0.015625000000",
        "0.02, 9, 15, 150, 0.001, 2, 0.128623222999, 0.000219045642",
        "0.9, 5, 45, 30, 0.05, 1, 0.211313985985, 0.024907372773"
    })
    void fishersPowerIsThatOfEveryTable(
            String exposure,
            String oddsRatio,
            int cases,
            int controls,
            String alpha,
            int sides,
            double power,
            double level) {
        Result result = RUN.result(
                "unmatched --formula fisher --simulate 20000 --exposure " + exposure + " --odds-ratio " + oddsRatio
                        + " --cases " + cases + " --controls " + controls + " --alpha " + alpha + " --sides " + sides);
        assertThat(result.number("power")).isCloseTo(power, within(1e-9));
        assertThat(result.number("real-level")).isCloseTo(level, within(1e-9));
        assertThat(result.number("simulated-power")).isCloseTo(power, within(4 * result.number("standard-error")));
    }

    /** Each power is of 20,000 studies drawn subject by subject and fitted by R's glm. */
    @ParameterizedTest
    @CsvSource({"25, 0.4, 3, 0.53055", "150, 0.1, 2, 0.72455", "1500, 0.005, 2.5, 0.8298", "60, 0.5, 20, 0.99945"})
    void aNormalExposureHasThePowerOfGlm(int total, String risk, String oddsRatio, double power) {
        Result result = RUN.result("logistic --exposure-law normal --simulate 20000 --total " + total
                + " --baseline-risk " + risk + " --odds-ratio " + oddsRatio);
        assertThat(result.number("simulated-power"))
                .isCloseTo(power, within(3.5 * Math.sqrt(2 * power * (1 - power) / 20_000)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "logistic --exposure 0.1 --baseline-risk 0.3 --odds-ratio 0.2 --total 90 --sides 1",
                "logistic --exposure 0.5 --baseline-risk 0.1 --odds-ratio 30 --total 14",
                "unmatched --exposure 0.05 --odds-ratio 0.1 --cases 150 --controls 40 --sides 1",
                "unmatched --exposure 0.3 --odds-ratio 4 --cases 12 --controls 90 --formula fleiss-corrected"
            })
    void aSumAgreesWithASimulation(String command) {
        Result result = RUN.result(command + " --simulate 200000");
        assertThat(result.value("real-power-standard-error")).isEmpty();
        assertThat(result.number("real-power"))
                .isCloseTo(result.number("simulated-power"), within(4 * result.number("standard-error")));
    }

    @Test
    void anOddsRatioPerUnitIsItsPowerPerStandardDeviation() {
        String design = "logistic --exposure-law normal --baseline-risk 0.2 --total 400 --solve effect --check off";
        assertThat(Math.pow(RUN.number("effect-above", design + " --exposure-sd 250"), 250))
                .isCloseTo(RUN.number("effect-above", design), within(1e-8));
    }

    @Test
    void theAdditiveNullIsASumOfExcesses() {
        String design = "interaction --exposure 0.3 --gene 0.4 --exposure-or 1.1 --gene-or 2.2 --scale additive ";
        assertThat(RUN.outcome(design + "--joint-or 2.3")).isInstanceOf(Outcome.Unattainable.class);
        Result found = RUN.result(design + "--cases 5000 --solve effect");
        assertThat(found.number("real-level")).isCloseTo(0.05, within(0.01));
        for (String side : List.of("effect-above", "effect-below")) {
            assertThat(RUN.number("power", design + "--cases 5000 --odds-ratio " + found.number(side)))
                    .isCloseTo(0.8, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--test likelihood-ratio", "--term gene", "--exposure-or 0.4 --gene-or 0.6"})
    void theAdditiveScaleRefusesWhatItCannotTest(String options) {
        Outcome outcome =
                RUN.outcome("interaction --exposure 0.3 --gene 0.4 --odds-ratio 2 --scale additive " + options);
        assertThat(outcome).isInstanceOf(Outcome.Refused.class);
        assertThat(outcome.message()).contains("--scale additive");
    }

    /** The four risks are 2/5, 4/7, 2/3 and 4/5. */
    @Test
    void theAdditiveScaleWarnsOfACommonDisease() {
        assertThat(RUN.warnings(
                        "interaction --exposure 0.3 --gene 0.4 --exposure-or 2 --gene-or 3 --odds-ratio 1 --scale additive"
                                + " --prevalence-in sample --baseline-risk 0.4"))
                .contains("not rare", "-0.09524, not 2");
    }

    @ParameterizedTest
    @CsvSource({
        "--exposure 0.05 --odds-ratio 6 --cases 22 --formula fisher, 0.8",
        "--exposure 0.02 --odds-ratio 0.1 --cases 230 --size-by real, 0.55"
    })
    void controlsAreFoundWhereOnlyTheRealPowerReachesTheTarget(String design, double power) {
        assertThat(RUN.number("real-power", "unmatched " + design + " --solve controls --power " + power))
                .isGreaterThanOrEqualTo(power);
    }

    @Test
    void aSearchOfTooManyLongSumsIsSimulatedAndASumConfirmsIt() {
        String study = "adjusted --exposure 0.0075 --odds-ratio 2 --sensitivity 0.03 --ratio 0.013";
        long cases = (long) RUN.number("cases", study + " --power 0.3 --size-by real");
        // Three standard errors of 10,000 studies.
        assertThat(RUN.number("real-power", study + " --cases " + cases)).isCloseTo(0.3, within(0.014));
    }

    @Test
    void anEffectThatOnlyTheRealTestDetectsIsWarnedOf() {
        assertThat(RUN.warnings("interaction --exposure 0.1 --gene 0.1 --exposure-or 2 --gene-or 2 --cases 800"
                        + " --solve effect --scale additive"))
                .contains("no detectable odds ratio above 0.75, but the real power");
    }

    @Test
    void aRatioNearOneKeepsItsDigits() {
        assertThat(RUN.result("logistic --exposure-law normal --exposure-sd 1000 --baseline-risk 0.1"
                                + " --total 3000 --solve effect")
                        .statement())
                .contains("an odds ratio of 1.00017 or 0.99983 ");
    }
}
