package org.samplesize.method.matched;

import java.util.List;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Parameter;

/** The options of the unmatched methods that {@code matched} lacks. Each is refused with its reason and the method to use. */
final class UnmatchedHabits {
    private static final List<Refusal> REFUSALS = List.of(
            new Refusal(
                    "A confounder that is matched on drops out of the conditional likelihood. One that varies within"
                            + " sets costs power through its link with the exposure inside a set, which its shares in the"
                            + " population do not give. For the first give --correlation, and for the second --r-squared"
                            + " with --exposure-law normal. For an unmatched study with confounders, use adjusted.",
                    "confounder confounder-or association-or normal-confounder-or"),
            new Refusal(
                    "A pilot file is fitted by a regression that ignores the sets, which biases the odds ratio of"
                            + " matched data. To analyse a matched pilot, use matched-test, and give its odds ratio here."
                            + " For an unmatched pilot, use adjusted.",
                    "pilot adjust-for case-column case-label exposure-column exposed-label categorical count-column"
                            + " missing"),
            new Refusal(
                    "Errors of measurement change the odds ratio by an amount that depends on each set's own"
                            + " prevalence, so the recorded sets need not share one odds ratio. To find the odds ratio"
                            + " that will be observed at one prevalence, use unmatched. As an approximation, give that"
                            + " here, with --exposure as it will be recorded.",
                    "sensitivity specificity case-sensitivity case-specificity"),
            new Refusal(
                    "The power for two factors depends on how alike a set's members are in both together, which one"
                            + " --correlation cannot describe. For two factors in an unmatched or case-only study, use"
                            + " interaction. For one gene alone, give --allele-frequency.",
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
