package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.conditional.SetMembership;
import org.samplesize.method.matched.analysis.ExactConditionalTest;
import org.samplesize.testkit.internal.Run;

class ExactTestTest {

    private static final Run RUN = Run.of(new MatchedMethod());

    /** A set of three has one or two exposed members, so the whole power is a short sum over the numbers of each. */
    @ParameterizedTest
    @CsvSource({"5, 1, 2", "1, 4, 1", "2, 2, 2"})
    void theAverageOverDrawnStudiesIsNearTheWholeSum(double oddsRatio, double margin, int sides) {
        int sets = 25;
        double exposedCase = 0.3 * oddsRatio / (0.7 + 0.3 * oddsRatio);
        double one = exposedCase * 0.49 + (1 - exposedCase) * 0.42;
        double two = exposedCase * 0.42 + (1 - exposedCase) * 0.09;
        double power = 0;
        for (int ones = 0; ones <= sets; ones++) {
            for (int twos = 0; ones + twos <= sets; twos++) {
                double[] underNull = exposedCases(ones, twos, margin);
                double[] truth = exposedCases(ones, twos, oddsRatio);
                double chance = binomial(sets, one, ones) * binomial(sets - ones, two / (1 - one), twos);
                for (int count = 0; count < truth.length; count++) {
                    double seen = underNull[count];
                    double p = sides == 1
                            ? Arrays.stream(underNull, 0, count + 1).sum()
                            : Arrays.stream(underNull)
                                    .filter(each -> each <= seen * (1 + 1e-7))
                                    .sum();
                    power += p <= 0.05 ? chance * truth[count] : 0;
                }
            }
        }

        Result result = RUN.result("--exposure 0.3 --ratio 2 --sets 25 --formula exact --simulate 4000 --odds-ratio "
                + oddsRatio + " --null-odds-ratio " + margin + " --sides " + sides);

        assertThat(result.number("power"))
                .isEqualTo(result.number("real-power"))
                .isCloseTo(power, within(4 * result.number("real-power-standard-error")));
        assertThat(result.number("simulated-power")).isCloseTo(power, within(4 * result.number("standard-error")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1e-12})
    void theLevelNeverExceedsAlpha(double alpha) {
        assertThat(RUN.number(
                        "real-level",
                        "--exposure 0.3 --odds-ratio 3 --ratio-mix 0.3,0.3,0.4 --correlation 0.2 --sets 300 --formula"
                                + " exact --alpha "
                                + alpha))
                .isBetween(alpha / 4, alpha);
    }

    @Test
    void fewDrawnStudiesSizeALargeStudyAsSimulatedTestsDo() {
        Result result = RUN.result("--exposure 0.3 --odds-ratio 1.25 --ratio 3 --formula exact --simulate 10000");

        assertThat(result.number("real-power-standard-error")).isLessThan(0.001);
        assertThat(result.number("simulated-power")).isCloseTo(0.8, within(4 * result.number("standard-error")));
    }

    @Test
    void anAveragedPowerHasItsErrorWithoutTheCheck() {
        assertThat(RUN.number(
                        "standard-error",
                        "--exposure 0.2 --odds-ratio 3 --ratio 3 --sets 40 --formula exact --check off"))
                .isBetween(0.0005, 0.003);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--exposure 0.3 --odds-ratio 1.01 --ratio 2",
                "--exposure 0.3,0.2 --odds-ratio 2,3",
                "--exposure-law normal --odds-ratio 2"
            })
    void whatTheExactTestCannotPlanIsRefused(String study) {
        RUN.assertRefused(study + " --formula exact", "--formula");
    }

    /** The expected values are from R's binom.test. */
    @ParameterizedTest
    @CsvSource({"15, 6, 0.0783538818359375", "5, 5, 1", "200, 0, 1.2446030555722283e-60"})
    void theExactPOfPairsIsThatOfTheBinomialTest(int caseOnly, int controlOnly, double expected) {
        IntPredicate isExposed = subject -> (subject % 2 == 0) == (subject / 2 < caseOnly);
        assertThat(ExactConditionalTest.pValue(SetMembership.even(caseOnly + controlOnly, 2), isExposed)
                        .orElseThrow())
                .isCloseTo(expected, withinPercentage(1e-9));
    }

    @Test
    void theExactPHasALimitOnDiscordantSubjects() {
        IntPredicate isExposed = subject -> subject % 4 == 0 || subject % 4 == 3;
        assertThat(ExactConditionalTest.pValue(SetMembership.even(50_000, 2), isExposed))
                .isPresent();
        assertThat(ExactConditionalTest.pValue(SetMembership.even(50_001, 2), isExposed))
                .isEmpty();
    }

    private static double[] exposedCases(int ones, int twos, double oddsRatio) {
        double[] chances = new double[ones + twos + 1];
        for (int i = 0; i <= ones; i++) {
            for (int j = 0; j <= twos; j++) {
                chances[i + j] += binomial(ones, oddsRatio / (oddsRatio + 2), i)
                        * binomial(twos, 2 * oddsRatio / (2 * oddsRatio + 1), j);
            }
        }
        return chances;
    }

    private static double binomial(int trials, double chance, int count) {
        return CombinatoricsUtils.binomialCoefficientDouble(trials, count)
                * Math.pow(chance, count)
                * Math.pow(1 - chance, trials - count);
    }
}
