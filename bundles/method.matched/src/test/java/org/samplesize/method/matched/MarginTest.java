package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.testkit.internal.Run;

class MarginTest {

    private static final Run RUN = Run.of(new MatchedMethod());

    /** The formula for a margin lists the sets, and the one without a margin does not, so each checks the other. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--exposure 0.3 --odds-ratio 2 --ratio 4 --correlation 0.3 | 1e-6",
                "--exposure 0.1 --odds-ratio 0.4 --ratio 5 --control-dropout 0.4 | 1e-6",
                "--exposure-law normal --odds-ratio 1.4 --ratio 3 --control-dropout 0.5 | 2e-3"
            })
    void aMarginNextToOneGivesThePowerWithoutIt(String design, double tolerance) {
        String study = design + " --sets 110 --check off";
        assertThat(RUN.number("power", study + " --null-odds-ratio 1.0000001"))
                .isCloseTo(RUN.number("power", study), within(tolerance));
    }

    @Test
    void aTinyLevelOfANormalExposureIsThatOfTheSumsOfSquares() {
        String study = "--exposure-law normal --odds-ratio 2 --sets 60 --ratio 2 --alpha 1e-6";
        assertThat(RUN.number("real-level", study + " --null-odds-ratio 1.0000001"))
                .isCloseTo(RUN.number("real-level", study), withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--scores 0,2 --null-odds-ratio 1.5", "--scores 2,0 --null-odds-ratio 0.6666666666666666"})
    void theMarginIsForOneUnitOfScore(String scored) {
        String study = "--exposure 0.3 --odds-ratio 1 --sets 100 --sides 1 ";
        assertThat(RUN.number("real-power", study + "--test trend " + scored))
                .isCloseTo(RUN.number("real-power", study + "--null-odds-ratio 2.25"), within(1e-9));
    }

    /** With 30% of controls exposed and an odds ratio of 3.5, 60% of cases are: the shares are 0.6 * 0.7 and 0.4 * 0.3. */
    @ParameterizedTest
    @ValueSource(strings = {"power", "real-power"})
    void discordantSharesAreThoseOfTheSameExposure(String key) {
        assertThat(RUN.number(key, "--discordant 0.42,0.12 --sets 40"))
                .isCloseTo(RUN.number(key, "--exposure 0.3 --odds-ratio 3.5 --sets 40"), within(1e-10));
    }

    /** With so many pairs the sum is too long, and the test is as good as normal. */
    @Test
    void aTinyLevelOfManyPairsIsAlpha() {
        assertThat(RUN.number("real-level", "--discordant 0.3,0.2 --null-odds-ratio 1.49 --sets 10000000 --alpha 1e-8"))
                .isCloseTo(1e-8, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--exposure 0.3",
                "--odds-ratio 2",
                "--correlation 0.2",
                "--ratio optimal",
                "--ratio-mix 1",
                "--control-dropout 0.1",
                "--formula dupont",
                "--exposure-law normal",
                "--solve effect --sets 50",
                "--solve controls --sets 50",
                "--effectiveness 0.5"
            })
    void discordantSharesRefuseEveryOtherDescription(String other) {
        RUN.assertRefused("--discordant 0.2,0.1 " + other, "--discordant", other.split(" ", -1)[0]);
    }

    @Test
    void aNormalExposureIsAnsweredUpToItsSteepestMarginAndRefusedBeyond() {
        assertThat(RUN.number(
                        "power", "--exposure-law normal --odds-ratio 50 --null-odds-ratio 49 --sets 10 --check off"))
                .isBetween(0.0, 1.0);
        RUN.assertRefused("--exposure-law normal --odds-ratio 2 --null-odds-ratio 1e5", "--null-odds-ratio");
    }

    @Test
    void moreThanTwoLevelsRefuseAMargin() {
        RUN.assertRefused(
                "--exposure 0.3,0.2 --odds-ratio 2,3 --test trend --null-odds-ratio 1.2",
                "--null-odds-ratio",
                "--exposure");
    }
}
