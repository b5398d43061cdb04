package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.Normal;

class RealExpectedPowerTest {
    /** Each study draws its own odds ratio, then its subjects, and applies Wald's test on the believed side. */
    @Test
    void itIsThatOfStudiesThatEachDrawTheirEffect() {
        Well19937c random = new Well19937c(1);
        int found = 0;
        for (int study = 0; study < 10_000; study++) {
            double log = (Math.log(0.02 * 0.6) + random.nextGaussian() * Math.log(0.6 / 0.02) / 1.959964) / 2;
            double[] risks = {0.05, 1 / (1 + 19 * Math.exp(-log))};
            double[][] n = new double[2][2];
            for (int subject = 0; subject < 3539; subject++) {
                int exposed = random.nextDouble() < 0.1 ? 1 : 0;
                n[exposed][random.nextDouble() < risks[exposed] ? 1 : 0]++;
            }
            double z = Math.log(n[1][1] * n[0][0] / (n[1][0] * n[0][1]))
                    / Math.sqrt(1 / n[0][0] + 1 / n[0][1] + 1 / n[1][0] + 1 / n[1][1]);
            found += log < 0 && z < -1.959964 ? 1 : 0;
        }
        String command = "logistic --exposure 0.1 --baseline-risk 0.05 --odds-ratio-interval 0.02,0.6 --total 3539";
        assertThat(RUN.number("real-expected-power", command)).isCloseTo(found / 10_000.0, within(0.016));
        assertThat(RUN.warnings(command)).contains("The real expected power is", "below the formula's 80%");
    }

    /** The score test of one stratum is simulated, and the chi-square test, which differs from it by n / (n - 1), is summed. */
    @ParameterizedTest
    @ValueSource(strings = {"0.7,4", "0.3,1.1"})
    void aSimulationAgreesWithTheSums(String interval) {
        String study = " --exposure 0.2 --cases 300 --odds-ratio-interval " + interval;
        Result summed = RUN.result("unmatched" + study);
        Result simulated = RUN.result("stratified" + study);
        assertThat(summed.value("real-expected-power-standard-error")).isEmpty();
        assertThat(simulated.number("real-expected-power"))
                .isCloseTo(
                        summed.number("real-expected-power"),
                        within(4 * simulated.number("real-expected-power-standard-error")));
    }

    /** Fisher's two-sided rule puts more than half of alpha in one tail, so a one-sided test at 2.5% has less power. */
    @Test
    void fishersTestKeepsItsTwoSidedRule() {
        String study = "unmatched --exposure 0.1 --formula fisher --cases 300 --controls 100 ";
        double average = 0;
        for (int slice = 0; slice < 100; slice++) {
            double log = (Math.log(0.2 * 0.4) + Normal.quantile((slice + 0.5) / 100) * Math.log(2) / 1.959964) / 2;
            average += RUN.number("power", study + "--check off --odds-ratio " + Math.exp(log)) / 100;
        }
        Result result = RUN.result(study + "--odds-ratio-interval 0.2,0.4");
        assertThat(result.number("real-expected-power"))
                .isCloseTo(average, within(0.001))
                .isGreaterThan(result.number("expected-power") + 0.01);
    }
}
