package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** The level that tilted studies give, against a sum over every table. */
class TinyLevelTest {
    private static final double CRITICAL = 4.891638;

    private static void assertLevel(String command, double exact) {
        Result result = RUN.result(command + " --alpha 1e-6");
        assertThat(result.number("real-level-standard-error")).isLessThan(0.15 * exact);
        assertThat(result.number("real-level"))
                .isCloseTo(exact, within(3.5 * result.number("real-level-standard-error")));
    }

    private static double binomial(int n, double p, int k) {
        return new BinomialDistribution(null, n, p).probability(k);
    }

    /** Each way in which n subjects can fall among three levels, as its chance, sum of scores and sum of squared scores. */
    private static List<double[]> scores(int n, double one, double two) {
        List<double[]> all = new ArrayList<>();
        for (int twos = 0; twos <= Math.min(n, 25); twos++) {
            for (int ones = 0; ones <= Math.min(n - twos, 70); ones++) {
                all.add(new double[] {
                    binomial(n, two, twos) * binomial(n - twos, one / (1 - two), ones), ones + 2 * twos, ones + 4 * twos
                });
            }
        }
        return all;
    }

    @Test
    void aTrendInARareExposureRejectsFarTooOften() {
        double exact = 0;
        List<double[]> ofControls = scores(400, 0.04, 0.005);
        for (double[] cases : scores(40, 0.04, 0.005)) {
            for (double[] controls : ofControls) {
                double mean = (cases[1] + controls[1]) / 440;
                double variance = 40 * 400 / 440.0 * ((cases[2] + controls[2]) / 440 - mean * mean);
                exact += Math.abs(cases[1] - 40 * mean) > CRITICAL * Math.sqrt(variance) ? cases[0] * controls[0] : 0;
            }
        }
        String command = "trend --exposure 0.04,0.005 --odds-ratio 3,9 --cases 40 --controls 400";
        assertLevel(command, exact);
        assertThat(RUN.warnings(command + " --alpha 1e-6")).contains("With no effect, this test rejects");
    }

    @Test
    void twoStrata() {
        List<List<double[]>> strata = new ArrayList<>();
        for (double exposure : List.of(0.05, 0.1)) {
            List<double[]> tables = new ArrayList<>();
            for (int a = 0; a <= 20; a++) {
                for (int c = 0; c <= 50; c++) {
                    double variance = 20.0 * 100 * (a + c) * (120 - a - c) / (120.0 * 120 * 119);
                    tables.add(new double[] {
                        binomial(20, exposure, a) * binomial(100, exposure, c), a - (a + c) / 6.0, variance
                    });
                }
            }
            strata.add(tables);
        }
        double exact = 0;
        for (double[] one : strata.get(0)) {
            for (double[] other : strata.get(1)) {
                exact += Math.abs(one[1] + other[1]) > CRITICAL * Math.sqrt(one[2] + other[2]) + 1e-9
                        ? one[0] * other[0]
                        : 0;
            }
        }
        assertLevel("stratified --exposure 0.05,0.1 --odds-ratio 5 --cases 40 --controls 200", exact);
    }

    /** In a cohort the squared statistic is n times the squared correlation of exposure and outcome. */
    @Test
    void aCohortWhoseCasesFallAsTheyMay() {
        double exact = 0;
        for (int exposed = 1; exposed < 70; exposed++) {
            for (int a = 0; a <= exposed; a++) {
                double chance = binomial(200, 0.1, exposed) * binomial(exposed, 0.1, a);
                for (int b = 0; b < 70; b++) {
                    double square = Math.pow(200.0 * a - (a + b) * exposed, 2)
                            * 200
                            / ((a + b) * (200.0 - a - b) * exposed * (200 - exposed));
                    exact += square > CRITICAL * CRITICAL ? chance * binomial(200 - exposed, 0.1, b) : 0;
                }
            }
        }
        assertLevel("trend --design cohort --exposure 0.1 --baseline-risk 0.1 --odds-ratio 5 --total 200", exact);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interaction --exposure 0.3 --gene 0.4 --odds-ratio 2 --design case-only",
                "interaction --exposure 0.3 --gene 0.4 --odds-ratio 2 --scale additive",
                "unmatched --exposure 0.3 --odds-ratio 2 --r-squared 0.2"
            })
    void aDesignWithoutTiltsSaysSo(String command) {
        Result result = RUN.result(command + " --alpha 1e-6");
        assertThat(result.value("real-level")).contains(Value.none());
        assertThat(result.notes()).anyMatch(note -> note.text().contains("The real level was not checked"));
    }
}
