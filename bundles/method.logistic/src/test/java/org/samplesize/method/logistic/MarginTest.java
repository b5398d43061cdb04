package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.logistic.Methods.RUN;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.Outcome;
import org.samplesize.testkit.internal.Run;

class MarginTest {

    private static final int CASES = 14;
    private static final int CONTROLS = 25;

    /**
     * The quick sums take the statistic to be monotone, and Fisher's p-values to fall away from one peak. This sum does
     * neither.
     */
    @ParameterizedTest
    @CsvSource({
        "fleiss, 0.4, 3",
        "fleiss, 30, 2",
        "fleiss-corrected, 0.02, 0.5",
        "fleiss-corrected, 8, 1",
        "fisher, 0.6, 4",
        "fisher, 9, 1"
    })
    void theRealPowerOfOneTableIsThatOfTestingEveryTable(String formula, double margin, double oddsRatio) {
        BinomialDistribution ofCases = new BinomialDistribution(null, CASES, 0.3 * oddsRatio / (0.7 + 0.3 * oddsRatio));
        BinomialDistribution ofControls = new BinomialDistribution(null, CONTROLS, 0.3);
        double power = 0;
        for (int a = 0; a <= CASES; a++) {
            for (int c = 0; c <= CONTROLS; c++) {
                boolean rejects = formula.equals("fisher")
                        ? exactP(a, c, margin) <= 0.05
                        : chiSquare(a, c, margin, formula.equals("fleiss") ? 0 : 0.5) > 3.841458820694124;
                power += rejects ? ofCases.probability(a) * ofControls.probability(c) : 0;
            }
        }
        String command = "unmatched --exposure 0.3 --cases " + CASES + " --controls " + CONTROLS + " --formula "
                + formula + " --odds-ratio " + oddsRatio + " --null-odds-ratio " + margin;
        assertThat(RUN.number("real-power", command)).isCloseTo(power, within(1e-10));
    }

    /** Against the fitted table in place of the exact mean, this test's level would be 12%. */
    @Test
    void manyTinyStrataKeepTheLevel() {
        String exposure = String.join(",", Collections.nCopies(40, "0.4"));
        assertThat(RUN.number(
                        "real-level",
                        "stratified --exposure " + exposure
                                + " --odds-ratio 10 --null-odds-ratio 3 --cases 80 --sides 1 --alpha 0.025"))
                .isBetween(0.012, 0.035);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adjusted --exposure 0.3 --scores 0,2 --odds-ratio 1.1 --null-odds-ratio 1.5 | adjusted --exposure 0.3"
                        + " --odds-ratio 1.1 --null-odds-ratio 2.25",
                "adjusted --exposure 0.3 --scores 1,0 --odds-ratio 1.1 --null-odds-ratio 0.5 | adjusted --exposure 0.3"
                        + " --odds-ratio 1.1 --null-odds-ratio 2",
                "adjusted --allele-frequency 0.2 --odds-ratio 2 --null-odds-ratio 1.5 | adjusted --exposure 0.32,0.04"
                        + " --odds-ratio 2,4 --null-odds-ratio 1.5",
                "logistic --overall-risk 0.2 --exposure-law normal --exposure-sd 2 --odds-ratio 2 --null-odds-ratio"
                        + " 1.5 | adjusted --design cohort --test wald --overall-risk 0.2 --exposure-law normal"
                        + " --odds-ratio 4 --null-odds-ratio 2.25"
            })
    void theMarginIsForOneUnitOfTheExposure(String one, String other) {
        Result first = RUN.result(one + " --sides 1");
        Result second = RUN.result(other + " --sides 1");
        assertThat(first.number("total")).isEqualTo(second.number("total"));
        assertThat(first.number("real-power")).isCloseTo(second.number("real-power"), within(0.025));
        assertThat(first.number("real-level")).isCloseTo(0.05, within(0.015));
    }

    @Test
    void oddsRatiosOffTheNullLineAreAnEffectEvenIfOneIsOnIt() {
        Result result =
                RUN.result("adjusted --exposure 0.3,0.2 --odds-ratio 1,2.25 --null-odds-ratio 1.5 --cases 5000");
        assertThat(result.number("real-level")).isCloseTo(0.05, within(0.01));
        assertThat(result.statement())
                .contains("rule out an odds ratio of 1.5 for one unit of score, given odds ratios of 1 and 2.25");
        assertThat(RUN.outcome("adjusted --exposure 0.3,0.2 --odds-ratio 1.1,1.21 --null-odds-ratio 1.1"))
                .isInstanceOf(Outcome.Unattainable.class);
    }

    /** A confounder with no effect and no association changes no test, but puts the exact sum out of reach. */
    @Test
    void aTinyLevelAgainstAMarginIsNearItsExactSum() {
        String study = "--exposure 0.3 --odds-ratio 4 --null-odds-ratio 2 --cases 600 --alpha 1e-6";
        assertThat(RUN.number("real-level", "adjusted --confounder 0.5 --confounder-or 1 " + study))
                .isCloseTo(RUN.number("real-level", "adjusted " + study), withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({
        "unmatched --formula kelsey, --formula",
        "unmatched --r-squared 0.2, --r-squared",
        "logistic --baseline-risk 0.1 --r-squared 0.2, --r-squared"
    })
    void aFormulaForNoAssociationRefusesAMargin(String start, String clash) {
        RUN.assertRefused(start + " --exposure 0.3 --odds-ratio 3 --null-odds-ratio 1.5", "--null-odds-ratio", clash);
    }

    @Test
    void anEffectivenessIsOneLessTheOddsRatio() {
        String study = "adjusted --pilot example:pilot.csv --exposure-column solvent --adjust-for age --check off ";
        Result result = RUN.result(study + "--effectiveness 70% --null-effectiveness -0.1");
        assertThat(result.number("odds-ratio")).isEqualTo(0.3);
        assertThat(result.number("power"))
                .isEqualTo(RUN.number("power", study + "--odds-ratio 0.3 --null-odds-ratio 1.1"));
        RUN.assertRefused(
                "adjusted --pilot example:pilot.csv --exposure-column age --effectiveness 0.5",
                "--effectiveness",
                "age");
        assertThat(Run.notes(RUN.result("logistic --exposure 0.5 --baseline-risk 0.2 --effectiveness 0.5")))
                .contains("not 1 less the risk ratio");
    }

    /** The expected value is a plain sum over a fine grid, at the odds ratio that the result gives. */
    @Test
    void theMeansOfACohortDifferAsStated() {
        String study =
                "logistic --exposure-law normal --exposure-sd 4 --baseline-risk 0.2 --control-mean 26 --check off --case-mean ";
        double slope = Math.log(RUN.number("odds-ratio", study + 23));
        double[] weights = new double[2];
        double[] sums = new double[2];
        for (int i = -4000; i <= 4000; i++) {
            double x = i / 100.0;
            double risk = 1 / (1 + 4 * Math.exp(-slope * x));
            for (int group = 0; group < 2; group++) {
                double weight = Math.exp(-x * x / 32) * (group == 1 ? risk : 1 - risk);
                weights[group] += weight;
                sums[group] += weight * x;
            }
        }
        assertThat(sums[1] / weights[1] - sums[0] / weights[0]).isCloseTo(-3, within(1e-7));
        RUN.assertRefused(study + 50, "--case-mean", "no possible odds ratio");
    }

    private static double chiSquare(int a, int c, double margin, double correction) {
        int m = a + c;
        if (m == 0 || m == CASES + CONTROLS) {
            return 0;
        }
        double fitted = new BrentSolver(1e-12)
                .solve(
                        200,
                        x -> x * (CONTROLS - m + x) - margin * (CASES - x) * (m - x),
                        Math.max(0, m - CONTROLS),
                        Math.min(CASES, m));
        return Math.pow(Math.max(0, Math.abs(a - fitted) - correction), 2)
                * (1 / fitted + 1 / (CASES - fitted) + 1 / (m - fitted) + 1 / (CONTROLS - m + fitted));
    }

    private static double exactP(int a, int c, double margin) {
        HypergeometricDistribution central = new HypergeometricDistribution(null, CASES + CONTROLS, CASES, a + c);
        double[] weights = IntStream.rangeClosed(0, CASES)
                .mapToDouble(k -> central.probability(k) * Math.pow(margin, k))
                .toArray();
        return Arrays.stream(weights)
                        .filter(weight -> weight <= weights[a] * (1 + 1e-7))
                        .sum()
                / StatUtils.sum(weights);
    }
}
