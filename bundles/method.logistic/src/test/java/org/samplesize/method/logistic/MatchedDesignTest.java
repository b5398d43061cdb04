package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.samplesize.method.logistic.Methods.RUN;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;

class MatchedDesignTest {

    private static final String PAIRS = "adjusted --design matched --exposure 0.3 --odds-ratio 3.5 ";

    /** The shares of pairs in which the case alone, and the control alone, is exposed: 60% of those cases are exposed. */
    private static final double CASE_ONLY = 0.6 * 0.7;

    private static final double CONTROL_ONLY = 0.4 * 0.3;

    @ParameterizedTest
    @CsvSource({"wald, 1", "wald, 1.5", "likelihood-ratio, 1", "likelihood-ratio, 1.5"})
    void pairsHaveTheClosedFormsOfTheirDiscordantPairs(String test, double margin) {
        Result result = RUN.result(PAIRS + "--sets 60 --sides 1 --test " + test + " --null-odds-ratio " + margin);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double critical = normal.inverseCumulativeProbability(0.95);
        assertThat(result.number("power"))
                .isCloseTo(
                        normal.cumulativeProbability(z(test, 60 * CASE_ONLY, 60 * CONTROL_ONLY, margin) - critical),
                        within(1e-6));
        assertThat(result.number("real-power"))
                .isCloseTo(
                        summed(test, 60, CASE_ONLY, CONTROL_ONLY, margin, critical),
                        within(4 * result.number("real-power-standard-error")));
    }

    /** Under the null hypothesis, 21% of the pairs are discordant each way. */
    @Test
    void aTinyLevelOfPairsIsNearItsSum() {
        Result result = RUN.result(PAIRS + "--sets 200 --sides 1 --alpha 1e-7");
        double critical = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1e-7);
        assertThat(result.number("real-level"))
                .isCloseTo(summed("likelihood-ratio", 200, 0.21, 0.21, 1, critical), withinPercentage(15));
    }

    /** The deviance is a difference of two integrals, which must keep its digits when the two are all but equal. */
    @ParameterizedTest
    @ValueSource(strings = {"--exposure 0.3 --odds-ratio 1.0001", "--exposure 1e-6 --odds-ratio 1.01"})
    void theTwoTestsMeetAtAFaintEffect(String effect) {
        String study =
                "adjusted --design matched --ratio 3 --confounder 0.4 --confounder-or 3 --association-or 2 --check off "
                        + effect;
        assertThat(RUN.number("sets", study))
                .isCloseTo(RUN.number("sets", study + " --test wald"), withinPercentage(0.5));
    }

    @Test
    void aMatchedInteractionLeavesOutTheClosedFormsOfEightCells() {
        Result result = RUN.result(
                "interaction --design matched --exposure 0.4 --gene 0.25 --gene-or 2 --odds-ratio 2 --check off");
        assertThat(result.number("joint-or")).isEqualTo(4);
        assertThat(result.value("unit-variance")).isEmpty();
        assertThat(result.value("baseline-odds")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cases 50",
                "--total 100",
                "--prevalence-in sample",
                "--scale additive",
                "--test null-variance",
                "--ratio 0.5"
            })
    void whatSetsCannotHaveIsRefused(String option) {
        RUN.assertRefused(
                "interaction --design matched --exposure 0.4 --gene 0.25 --odds-ratio 2 " + option,
                option.split(" ", -1)[0],
                "--design");
    }

    private static double summed(
            String test, int sets, double caseOnly, double controlOnly, double margin, double critical) {
        BinomialDistribution discordant = new BinomialDistribution(null, sets, caseOnly + controlOnly);
        double chance = 0;
        for (int pairs = 1; pairs <= sets; pairs++) {
            BinomialDistribution exposed = new BinomialDistribution(null, pairs, caseOnly / (caseOnly + controlOnly));
            for (int count = 0; count <= pairs; count++) {
                chance += z(test, count, pairs - count, margin) > critical
                        ? discordant.probability(pairs) * exposed.probability(count)
                        : 0;
            }
        }
        return chance;
    }

    /** Wald's statistic is NaN, which does not reject, if either count is 0. */
    private static double z(String test, double caseOnly, double controlOnly, double margin) {
        double distance = Math.log(caseOnly / controlOnly / margin);
        if (test.equals("wald")) {
            return distance / Math.sqrt(1 / caseOnly + 1 / controlOnly);
        }
        double fitted = (caseOnly + controlOnly) / (1 + margin);
        double deviance = 2
                * (caseOnly * Math.log(caseOnly / (margin * fitted) + 1e-300)
                        + controlOnly * Math.log(controlOnly / fitted + 1e-300));
        return Math.signum(distance) * Math.sqrt(deviance);
    }
}
