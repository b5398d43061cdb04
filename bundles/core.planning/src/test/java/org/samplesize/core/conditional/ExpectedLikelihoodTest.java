package org.samplesize.core.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;

class ExpectedLikelihoodTest {

    private static final double[][] COLUMNS = {{0, 1, 0, 1}, {-1, 0.5, 2, 3}};
    private static final double[] CASES = {0.1, 0.2, 0.3, 0.4};
    private static final double[] CONTROLS = {0.55, 0.25, 0.15, 0.05};
    private static final double[] COEFFICIENTS = {0.7, -1.3};

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void theIntegralIsTheMeanOverEverySet(int controls) {
        double logLikelihood = 0;
        double[] score = new double[2];
        double[][] information = new double[2][2];
        for (int code = 0; code < 1 << (2 * controls + 2); code++) {
            double chance = 1;
            double[] weights = new double[4];
            for (int member = 0; member <= controls; member++) {
                int pattern = (code >> (2 * member)) & 3;
                chance *= (member == 0 ? CASES : CONTROLS)[pattern];
                weights[pattern] += Math.exp(logWeight(pattern));
            }
            logLikelihood += chance * (logWeight(code & 3) - Math.log(StatUtils.sum(weights)));
            weights = MathArrays.normalizeArray(weights, 1);
            double[] means = {WeightedSums.of(weights, COLUMNS[0]), WeightedSums.of(weights, COLUMNS[1])};
            for (int j = 0; j < 2; j++) {
                score[j] += chance * (COLUMNS[j][code & 3] - means[j]);
                for (int k = 0; k <= j; k++) {
                    information[j][k] += chance * WeightedSums.of(weights, COLUMNS[j], means[j], COLUMNS[k], means[k]);
                }
            }
        }

        Likelihood.Point found =
                new ExpectedLikelihood(new Rows(List.of(COLUMNS), CASES, CONTROLS), controls).at(COEFFICIENTS);

        assertThat(found.logLikelihood()).isCloseTo(logLikelihood, within(2e-7));
        assertThat(found.score()).containsExactly(score, within(2e-7));
        assertThat(found.information()[0][0]).isCloseTo(information[0][0], within(2e-6));
        assertThat(found.information()[1]).containsExactly(information[1], within(2e-6));
    }

    private static double logWeight(int pattern) {
        return COEFFICIENTS[0] * COLUMNS[0][pattern] + COEFFICIENTS[1] * COLUMNS[1][pattern];
    }

    /** Repeating each of 200 patterns leaves the population as it was, but makes so many that a grid is used. */
    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void aGridOfWeightsGivesWhatThePatternsDo(int controls) {
        Likelihood.Point byPattern = new ExpectedLikelihood(repeated(1), controls).at(COEFFICIENTS);
        Likelihood.Point byGrid = new ExpectedLikelihood(repeated(30), controls).at(COEFFICIENTS);

        assertThat(byGrid.logLikelihood()).isCloseTo(byPattern.logLikelihood(), within(1e-11));
        assertThat(byGrid.score()).containsExactly(byPattern.score(), within(1e-11));
        assertThat(byGrid.information()[1]).containsExactly(byPattern.information()[1], within(1e-11));
    }

    private static Rows repeated(int times) {
        double[][] lists = new double[4][200 * times];
        for (int list = 0; list < lists.length; list++) {
            double[] values = new SplittableRandom(list).doubles(200, 0, 6).toArray();
            Arrays.setAll(lists[list], i -> values[i % values.length]);
        }
        return new Rows(List.of(lists[0], lists[1]), lists[2], lists[3]);
    }
}
