package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** The level that tilted sets give, against exact values. */
class TinyLevelTest {
    private static final double CRITICAL = 4.891638;

    private static void assertLevel(String options, double exact) {
        Result result = ((Outcome.Answered) InstalledMethod.standalone(new MatchedMethod())
                        .run(Example.of("", options + " --alpha 1e-6").options(), CalculationContext.standard()))
                .result();
        assertThat(result.number("real-level-standard-error")).isLessThan(0.15 * exact);
        assertThat(result.number("real-level"))
                .isCloseTo(exact, within(3.5 * result.number("real-level-standard-error")));
    }

    private static double binomial(int n, double p, int k) {
        return new BinomialDistribution(null, n, p).probability(k);
    }

    /** Of three members, one or two are exposed, and then the case is with a chance of 1/3 or 2/3. Each set has variance 2/9. */
    @Test
    void twoControlsAndABinaryExposure() {
        double single = 3 * 0.1 * 0.9 * 0.9;
        double both = 3 * 0.1 * 0.1 * 0.9;
        double exact = 0;
        for (int ones = 1; ones <= 70; ones++) {
            for (int twos = 0; twos <= 20; twos++) {
                double chance = binomial(100, single, ones) * binomial(100 - ones, both / (1 - single), twos);
                for (int a = 0; a <= ones; a++) {
                    for (int b = 0; b <= twos; b++) {
                        boolean rejects = Math.abs(a + b - (ones + 2 * twos) / 3.0)
                                > CRITICAL * Math.sqrt(2.0 * (ones + twos) / 9);
                        exact += rejects ? chance * binomial(ones, 1 / 3.0, a) * binomial(twos, 2 / 3.0, b) : 0;
                    }
                }
            }
        }
        assertLevel("--exposure 0.1 --odds-ratio 4 --ratio 2 --sets 100", exact);
    }

    /** With n sets of m controls, the squared statistic over n m has the beta distribution with 1/2 and (n m - 1) / 2. */
    @Test
    void aNormalExposure() {
        assertLevel(
                "--exposure-law normal --odds-ratio 2 --ratio 2 --sets 60",
                Beta.regularizedBeta(1 - CRITICAL * CRITICAL / 120, 119 / 2.0, 0.5));
    }
}
