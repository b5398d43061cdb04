package org.samplesize.method.matched;

import java.util.List;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Parameter;

/** The options of the unmatched methods that {@code matched} lacks. Each is refused with its reason and the method to use. */
final class UnmatchedHabits {
    private static final List<Refusal> REFUSALS = List.of(
            new Refusal(
                    "This method's test has no term for a confounder. For one that varies within sets, use adjusted --design"
                            + " matched. One that is matched on drops out of the conditional likelihood: allow for it here with"
                            + " --correlation.",
                    "confounder confounder-or association-or normal-confounder-or"),
            new Refusal(
                    "A pilot's file serves to estimate confounders, which this method's test does not adjust for. To plan from"
                            + " one, use adjusted --design matched. To analyse a matched pilot, use matched-test.",
                    "pilot adjust-for case-column case-label exposure-column exposed-label categorical count-column"
                            + " missing"),
            new Refusal(
                    "This method takes the exposure to be recorded without error. For matched sets with a misclassified"
                            + " exposure, use adjusted --design matched.",
                    "sensitivity specificity case-sensitivity case-specificity"),
            new Refusal(
                    "This method tests one exposure. For two factors in matched sets, use interaction --design matched. For one"
                            + " gene alone, give --allele-frequency.",
                    "gene gene-or exposure-or joint-or gene-sensitivity gene-specificity term scale"),
            new Refusal(
                    "Each set is already a stratum, with one case, and --correlation says how much the exposure differs"
                            + " between sets. For frequency matching within a few large strata, use stratified.",
                    "strata control-strata"),
            new Refusal(
                    "A set is sampled by its outcome, as one case with its controls, so the design is case-control even"
                            + " when it is nested in a cohort. To analyse a whole cohort, use adjusted. For a case-only"
                            + " study, use interaction.",
                    "design"),
            new Refusal(
                    "Matched controls are not a sample of the population, since matching draws their exposure towards"
                            + " the cases'. So --exposure is always that of the matched controls. For an unmatched study"
                            + " with a prevalence in the population, use adjusted.",
                    "prevalence-in"),
            new Refusal(
                    "The conditional score test is fixed by its coding: --test score takes the levels as categories,"
                            + " and --test trend takes their --scores. To code the exposure of an unmatched regression,"
                            + " use adjusted.",
                    "coding"),
            new Refusal(
                    "Subjects are compared only within their sets, so the power depends on how a total is divided into"
                            + " them. Give --sets, and the controls in each as --ratio. For a cohort of a given total, use"
                            + " logistic.",
                    "total"));

    /**
     * Why some options are refused.
     *
     * @param options their names, without dashes and separated by spaces
     */
    private record Refusal(String reason, String options) {}

    private UnmatchedHabits() {}

    /** The same parameter, through which a method that declares it knows all these refusals. */
    static <T> Parameter<T> attachedTo(Parameter<T> parameter) {
        Parameter<T> knowing = parameter;
        for (Refusal refusal : REFUSALS) {
            for (String option : refusal.options().split(" ", -1)) {
                knowing = knowing.withHabit(Habit.explained(option, refusal.reason()));
            }
        }
        return knowing;
    }
}
