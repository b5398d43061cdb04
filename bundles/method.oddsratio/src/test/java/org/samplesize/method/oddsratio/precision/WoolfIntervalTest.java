package org.samplesize.method.oddsratio.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.result.Side;
import org.samplesize.core.power.StudySize;

class WoolfIntervalTest {
    @ParameterizedTest
    @CsvSource({"0.25,4,1.96,200,300,3.5", "0.95,0.5,3.3,90,150,4", "0.02,3,1.96,400,60,30", "0.3,2,1.96,1,1,9"})
    void theChanceOfALengthIsTheDoubleSum(double exposure, double psi, double z, int n1, int n0, double length) {
        BinomialDistribution cases = new BinomialDistribution(null, n1, 1 / (1 + (1 - exposure) / (exposure * psi)));
        BinomialDistribution controls = new BinomialDistribution(null, n0, exposure);
        double sum = 0;
        for (int a = 1; a < n1; a++) {
            for (int c = 1; c < n0; c++) {
                double log = Math.log((double) a * (n0 - c) / ((n1 - a) * c));
                double half = z * Math.sqrt(1.0 / a + 1.0 / (n1 - a) + 1.0 / c + 1.0 / (n0 - c));
                sum += Math.exp(log + half) - Math.exp(log - half) <= length
                        ? cases.probability(a) * controls.probability(c)
                        : 0;
            }
        }
        assertThat(new WoolfInterval(exposure, psi, z).chance(new StudySize(n1, n0), new WoolfGoal.Length(length)))
                .isCloseTo(sum, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.3,2,150,200,1.2,2.6", "0.05,0.3,400,90,0.9,40", "0.9,6,60,60,0.8,25", "0.01,30,12,700,3,30"})
    void theChancesOfALimitAndOfALimitRatioAreDoubleSums(
            double exposure, double psi, int n1, int n0, double threshold, double ratio) {
        BinomialDistribution cases = new BinomialDistribution(null, n1, 1 / (1 + (1 - exposure) / (exposure * psi)));
        BinomialDistribution controls = new BinomialDistribution(null, n0, exposure);
        double clears = 0;
        double narrow = 0;
        for (int a = 1; a < n1; a++) {
            for (int c = 1; c < n0; c++) {
                double log = Math.log((double) a * (n0 - c) / ((n1 - a) * c));
                double half = 1.96 * Math.sqrt(1.0 / a + 1.0 / (n1 - a) + 1.0 / c + 1.0 / (n0 - c));
                double chance = cases.probability(a) * controls.probability(c);
                clears += Math.signum(psi - threshold) * (log - Math.log(threshold)) >= half ? chance : 0;
                narrow += 2 * half <= Math.log(ratio) ? chance : 0;
            }
        }
        WoolfInterval woolf = new WoolfInterval(exposure, psi, 1.96);
        StudySize sizes = new StudySize(n1, n0);
        assertThat(woolf.chance(sizes, new WoolfGoal.Limit(threshold, Side.of(psi - threshold))))
                .isCloseTo(clears, within(1e-10));
        assertThat(woolf.chance(sizes, new WoolfGoal.LimitRatio(ratio))).isCloseTo(narrow, within(1e-10));
    }
}
