package org.samplesize.method.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.samplesize.method.logistic.Methods.RUN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.samplesize.api.result.Result;

/** Two ways to state one study give one answer. */
class SameStudyTest {

    private static final String SIZE = " --cases 150 --controls 230 --check off";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trend --exposure 0.1 --odds-ratio 0.4 | unmatched --exposure 0.1 --odds-ratio 0.4",
                "stratified --exposure 0.1,0.1 --strata 1,3 --odds-ratio 2 | unmatched --exposure 0.1 --odds-ratio 2",
                "stratified --exposure 0.1 --odds-ratio 2 --formula woolson-corrected | unmatched --exposure 0.1"
                        + " --odds-ratio 2 --formula fleiss-corrected",
                "trend --exposure 0.3 --odds-ratio 2 --sensitivity 0.8 --specificity 0.9 | unmatched --exposure 0.3"
                        + " --odds-ratio 2 --sensitivity 0.8 --specificity 0.9",
                "unmatched --exposure 0.3 --odds-ratio 2 --prevalence-in population --overall-risk 0.1 | trend"
                        + " --exposure 0.3 --odds-ratio 2 --prevalence-in population --overall-risk 0.1",
                // At an odds ratio of 3, the cases of the two strata are 25% and 75% exposed.
                "stratified --exposure 0.1,0.5 --strata 3,1 --case-exposure 0.375 | stratified --exposure 0.1,0.5"
                        + " --strata 3,1 --odds-ratio 3",
                "stratified --exposure 0.1,0.5 --risk-ratio 2 --baseline-risk 0.1 | stratified --exposure 0.1,0.5"
                        + " --odds-ratio 2.25",
                // With odds of 1/9 and 1/4, a case has 8 non-cases in one stratum and 72/13 in the other, so the risk
                // is 13/101.
                "stratified --exposure 0.1,0.5 --risk-ratio 2 --overall-risk 0.128712871287129 | stratified --exposure"
                        + " 0.1,0.5 --odds-ratio 2.25",
                "trend --allele-frequency 0.3 --odds-ratio 1.5 | trend --exposure 0.42,0.09 --odds-ratio 1.5,2.25",
                "trend --allele-frequency 0.3 --inheritance dominant --odds-ratio 1.5 | unmatched --exposure 0.51"
                        + " --odds-ratio 1.5",
                "trend --exposure 0.42,0.09 --scores 7,5,5 --odds-ratio 1.5,1.5 | unmatched --exposure 0.51"
                        + " --odds-ratio 1.5",
                "trend --exposure 0.3,0.2 --case-exposure 0.3,0.45 | trend --exposure 0.3,0.2 --odds-ratio 2,4.5",
                "unmatched --exposure 0.2 --risk-ratio 2 --baseline-risk 0.1 | unmatched --exposure 0.2 --odds-ratio"
                        + " 2.25",
                // Controls of whom 20% are exposed have mean odds of 0.8 / 9 + 0.2 / 4 = 5 / 36.
                "unmatched --exposure 0.2 --risk-ratio 2 --overall-risk 0.121951219512195 | unmatched --exposure"
                        + " 0.2 --odds-ratio 2.25",
                "unmatched --exposure 0.2 --odds-ratio 4 --sensitivity 0.7 --specificity 0.9 | unmatched --exposure"
                        + " 0.22 --case-exposure 0.4",
                "adjusted --exposure 0.3 --odds-ratio 1.5 --confounder 0.4 --confounder-or 1 | adjusted --exposure"
                        + " 0.3 --odds-ratio 1.5",
                "adjusted --exposure 0.3 --odds-ratio 1.5 --normal-confounder-or 2,1,1 --correlation 0.4,0,0 |"
                        + " adjusted --exposure 0.3 --odds-ratio 1.5 --normal-confounder-or 2 --correlation 0.4",
                "adjusted --exposure-law normal --exposure-sd 2 --odds-ratio 1.1 | adjusted --exposure-law normal"
                        + " --odds-ratio 1.21",
                "interaction --exposure 0.4 --allele-frequency 0.5 --inheritance recessive --odds-ratio 2 |"
                        + " interaction --exposure 0.4 --gene 0.25 --odds-ratio 2",
                "interaction --exposure-law normal --exposure-sd 2 --gene 0.3 --exposure-or 1.1 --odds-ratio 1.2 |"
                        + " interaction --exposure-law normal --gene 0.3 --exposure-or 1.21 --odds-ratio 1.44"
            })
    void inACaseControlStudy(String one, String other) {
        assertThat(RUN.number("power", one + SIZE))
                .isCloseTo(RUN.number("power", other + SIZE), within(1e-7))
                .isBetween(0.1, 0.99999);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "logistic --exposure 0.3 --odds-ratio 2 --baseline-risk 0.1 --sensitivity 0.8 --specificity 0.9 |"
                        + " adjusted --design cohort --test wald --exposure 0.3 --odds-ratio 2 --baseline-risk 0.1"
                        + " --sensitivity 0.8 --specificity 0.9",
                "logistic --exposure 0.2 --risk-ratio 2 --overall-risk 0.12 | logistic --exposure 0.2 --odds-ratio"
                        + " 2.25 --baseline-risk 0.1",
                "adjusted --design cohort --test wald --exposure 0.2 --risk-ratio 2 --overall-risk 0.12 | logistic"
                        + " --exposure 0.2 --odds-ratio 2.25 --baseline-risk 0.1",
                "adjusted --design cohort --test wald --exposure-law normal --odds-ratio 1.4 --overall-risk 0.2 |"
                        + " logistic --exposure-law normal --odds-ratio 1.4 --overall-risk 0.2",
                "interaction --design cohort --baseline-risk 0.2 --exposure 0.4 --gene 0.3 --odds-ratio 2 |"
                        + " interaction --prevalence-in sample --baseline-risk 0.2 --exposure 0.4 --gene 0.3 --odds-ratio"
                        + " 2"
            })
    void inACohort(String one, String other) {
        assertThat(RUN.number("power", one + " --total 400"))
                .isCloseTo(RUN.number("power", other + " --total 400"), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unmatched", "stratified"})
    void aTotalIsDividedByTheRatio(String method) {
        assertThat(RUN.number("power", method + " --exposure 0.3 --odds-ratio 2 --total 300 --ratio 2"))
                .isEqualTo(RUN.number("power", method + " --exposure 0.3 --odds-ratio 2 --cases 100 --controls 200"));
    }

    @Test
    void aShareOfCasesHoldsWithConfoundersToo() {
        Result plan = RUN.result(
                "adjusted --exposure 0.3 --case-exposure 0.6 --confounder 0.4 --confounder-or 3 --association-or 3"
                        + " --check off");
        assertThat(plan.number("crude-or")).isCloseTo(0.6 / 0.4 * 0.7 / 0.3, within(1e-9));
        assertThat(plan.number("odds-ratio")).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({
        "unadjusted-cases, cases, --odds-ratio 2 --ratio 3",
        "unadjusted-cases, cases, --odds-ratio 2 --size-by real",
        "unadjusted-total, total, --risk-ratio 2 --design cohort --overall-risk 0.2",
        "unadjusted-power, power, --odds-ratio 2 --cases 80",
        "unadjusted-effect-below, effect-below, --cases 80 --solve effect"
    })
    void theUnadjustedAnswerIsThatWithoutConfounders(String key, String plainKey, String question) {
        String plain = "adjusted --exposure 0.3 " + question;
        assertThat(RUN.number(key, plain + " --confounder 0.4 --confounder-or 3 --association-or 2"))
                .isEqualTo(RUN.number(plainKey, plain));
    }

    /** The odds fall along the scores, though the furthest odds ratio is above 1. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "trend --exposure 0.02,0.5 --odds-ratio 3,0.5",
                "adjusted --exposure 0.02,0.5 --odds-ratio 3,0.5",
                "adjusted --exposure 0.3 --odds-ratio 2 --scores 1,0 --sensitivity 0.9",
                "interaction --exposure 0.4 --allele-frequency 0.3 --odds-ratio 0.6 --term gene --gene-or 0.7"
            })
    void aOneSidedCheckLooksTowardsTheTrueEffect(String design) {
        assertThat(RUN.number("real-power", design + " --sides 1")).isCloseTo(0.8, within(0.03));
    }
}
