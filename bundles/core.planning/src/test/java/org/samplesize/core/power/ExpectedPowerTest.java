package org.samplesize.core.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** A third party's method has expected power without asking for it. */
class ExpectedPowerTest {
    private static Outcome run(String options) {
        return InstalledMethod.standalone(new CohortMethod())
                .run(Example.of("", "--risk 0.01 --check off " + options).options(), CalculationContext.standard());
    }

    private static Result answer(String options) {
        Outcome outcome = run(options);
        assertThat(outcome).isInstanceOf(Outcome.Answered.class);
        return ((Outcome.Answered) outcome).result();
    }

    /** The midpoint rule over the believed side, on the method's own one-sided power at each effect. */
    @ParameterizedTest
    @CsvSource({"1.1, 3.6, 3000", "0.3, 1.2, 8000", "0.8, 2, 2000000"})
    void itIsTheAverageOfTheOneSidedPowers(double lower, double upper, long exposed) {
        double mean = Math.log(lower * upper) / 2;
        NormalDistribution belief = new NormalDistribution(null, mean, Math.log(upper / lower) / (2 * 1.959964));
        int steps = 2000;
        double step = (mean + Math.signum(mean) * 7 * belief.getStandardDeviation()) / steps;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double x = (i + 0.5) * step;
            sum += Math.abs(step)
                    * belief.density(x)
                    * answer("--sides 1 --alpha 0.025 --exposed " + exposed + " --risk-ratio " + Math.exp(x))
                            .number("power");
        }
        assertThat(answer("--exposed " + exposed + " --odds-ratio-interval " + lower + "," + upper)
                        .number("expected-power"))
                .isCloseTo(sum, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({"overall, expected-power", "conditional, conditional-expected-power"})
    void theSizeIsTheFirstThatReachesTheTarget(String chance, String key) {
        Result result = answer("--odds-ratio-interval 0.9,4 --chance " + chance);
        assertThat(result.number(key)).isGreaterThanOrEqualTo(0.8);
        assertThat(answer("--odds-ratio-interval 0.9,4 --exposed " + ((long) result.number("exposed") - 1))
                        .number(key))
                .isLessThan(0.8);
    }

    @Test
    void anIntervalThatLeansNeitherWayIsRefused() {
        assertThat(run("--odds-ratio-interval 0.5,2").status()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
