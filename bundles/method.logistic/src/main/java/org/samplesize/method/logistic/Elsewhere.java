package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Parameter;

/**
 * What a method says of an option that only its sister methods have: why its study has no place for that option, and which
 * method to use. A method's own options are never refused, so every method can carry the whole list.
 */
final class Elsewhere {
    private static final List<Reason> REASONS = List.of(
            new Reason(
                    "confounder confounder-or association-or normal-confounder-or correlation",
                    "Adjusting for a confounder takes a regression with a term for it, which this method's test has"
                            + " not. Use adjusted."),
            new Reason(
                    "pilot case-column exposure-column adjust-for categorical count-column case-label exposed-label"
                            + " missing",
                    "A pilot's file serves to estimate confounders, which this method's test does not adjust for. Use"
                            + " adjusted."),
            new Reason(
                    "r-squared r2",
                    "Hsieh's allowance holds for one exposure in one population, with no other term. Use it in"
                            + " unmatched or logistic, or describe each confounder in adjusted, where a normal one"
                            + " explains the square of its --correlation."),
            new Reason(
                    "gene gene-or exposure-or joint-or scale term gene-sensitivity gene-specificity",
                    "This method tests one exposure, and so has no second factor and no interaction. Use interaction."),
            new Reason(
                    "strata control-strata",
                    "This method draws its subjects from one population, not stratum by stratum. Use stratified, or"
                            + " make the stratifying factor a confounder in adjusted."),
            new Reason(
                    "scores slope",
                    "Scores and their slope are for an exposure with ordered levels, which this method's model has"
                            + " not. Use trend or adjusted."),
            new Reason(
                    "coding",
                    "Testing each level takes a regression with a term for each, which this method's test has not. Use"
                            + " adjusted."),
            new Reason(
                    "allele-frequency inheritance maf",
                    "An allele makes three genotypes, and this method's test compares only two groups. For a gene, use"
                            + " --allele-frequency in trend or adjusted."),
            new Reason(
                    "exposure-law exposure-sd",
                    "This method's test compares counts at levels of exposure, and a measured exposure takes a"
                            + " regression. Use adjusted, or logistic for a cohort."),
            new Reason(
                    "design",
                    "This method's formula holds for one way of sampling only. To choose between cases with controls"
                            + " and a cohort, use adjusted or trend."),
            new Reason(
                    "prevalence-in",
                    "This method's design settles whom the shares describe: everybody in a cohort, and the controls"
                            + " within strata. To choose, use unmatched or adjusted."),
            new Reason(
                    "cases controls ratio case-cost control-cost",
                    "A cohort fixes only its total, and its cases fall as they may. Give --total, or use unmatched for"
                            + " cases and controls."),
            new Reason(
                    "test",
                    "This method's formula was derived for one test, and holds for no other. To choose between a"
                            + " regression's Wald and likelihood-ratio tests, use adjusted."),
            new Reason(
                    "formula",
                    "The classical formulas are for 2x2 tables of cases and controls, which this method does not test."
                            + " Use unmatched or stratified."),
            new Reason(
                    "case-exposure risk-ratio p1",
                    "One share of cases, or one risk ratio, does not fix this method's odds ratios from its other"
                            + " inputs. Give the odds ratios, or use unmatched for one exposure in a case-control study."),
            new Reason(
                    "sets ratio-mix control-dropout",
                    "This method's test ignores matching, and so takes its subjects as independent. For sets of a case"
                            + " and its controls, use matched."));

    /** The words that are given for each of some options, whose names are separated by spaces. */
    private record Reason(String options, String words) {}

    private Elsewhere() {}

    /** The option, carrying the list. It must be among a method's last, since a habit of an earlier option is tried first. */
    static <T> Parameter<T> advising(Parameter<T> option) {
        Parameter<T> advising = option;
        for (Reason reason : REASONS) {
            for (String name : reason.options().split(" ", -1)) {
                advising = advising.withHabit(Habit.explained(name, reason.words()));
            }
        }
        return advising;
    }
}
