package org.samplesize.method.matched;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Habits;
import org.samplesize.testkit.internal.Run;

class UnmatchedHabitsTest {
    @ParameterizedTest
    @CsvSource({
        "confounder confounder-or association-or normal-confounder-or, conditional likelihood, use adjusted --design"
                + " matched",
        "pilot adjust-for case-column case-label exposure-column exposed-label, estimate confounders, use matched-test",
        "categorical count-column missing, estimate confounders, use adjusted --design matched",
        "sensitivity specificity case-sensitivity case-specificity, without error, use adjusted --design matched",
        "gene gene-or exposure-or joint-or gene-sensitivity gene-specificity term scale, one exposure, use interaction"
                + " --design matched",
        "strata control-strata, already a stratum, use stratified",
        "design, sampled by its outcome, use adjusted",
        "prevalence-in, not a sample of the population, use adjusted",
        "coding, --test trend, use adjusted",
        "total, within their sets, use logistic",
        "cases, Each set has one case, --sets 1",
        "controls, controls in each set, --ratio"
    })
    void anOptionOfTheUnmatchedMethodsIsRefusedWithItsReasonAndAWayOn(String options, String reason, String wayOn) {
        for (String option : options.split(" ", -1)) {
            Calculation typed =
                    Run.of(new MatchedMethod()).calculation("--exposure 0.3 --odds-ratio 2 --" + option + " 1");
            assertThatThrownBy(() -> Habits.refuse(typed))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("There is no option --" + option + ".", reason, wayOn);
        }
    }
}
