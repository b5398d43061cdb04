package org.samplesize.method.logistic;

import java.util.List;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.exposure.EffectOptions;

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
                            + " and a cohort, use adjusted or trend. To compare the risks of two fixed groups, use"
                            + " cohort."),
            new Reason(
                    "prevalence-in",
                    "This method's design settles whom the shares describe: everybody in a cohort, and the controls"
                            + " within strata. To choose, use unmatched or adjusted."),
            new Reason(
                    "cases controls ratio case-cost control-cost",
                    "A cohort fixes only its total, and its cases fall as they may. Give --total. For fixed numbers of"
                            + " cases and controls use unmatched, and of exposed and unexposed subjects use cohort."),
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
                    "exposed unexposed exposed-risk risk-difference null-risk-ratio null-risk-difference",
                    "This method does not fix the numbers of exposed and unexposed subjects, nor compare their risks"
                            + " directly. For that, use cohort."),
            new Reason(
                    "baseline-rate exposed-rate rate-ratio person-time",
                    "This method counts subjects with an outcome, not events in person-time. For two incidence rates,"
                            + " use rates."),
            new Reason(
                    "hazard-ratio hr median accrual follow-up",
                    "This method's outcome is yes or no, whenever it comes. For the time to an event use survival, and"
                            + " for events in person-time use rates."),
            new Reason(
                    "prevalence margin relative-margin precision population",
                    "This method tests an association. To estimate one proportion to within a margin, use prevalence."),
            new Reason(
                    "icc design-effect clusters per-cluster",
                    "This method takes its subjects as independent. For two groups of clusters use cohort, and for a"
                            + " survey in clusters use prevalence."),
            new Reason(
                    "effectiveness",
                    "An effectiveness is that of one binary exposure, which this method is not for. Give 1 less it as the odds"
                            + " ratio, or use unmatched or adjusted."),
            new Reason(
                    "case-mean control-mean",
                    "Two means fix the odds ratio of one measured exposure, which this method does not test. Use adjusted, or"
                            + " logistic for a cohort."),
            new Reason(
                    "discordant",
                    "Discordant pairs are those of a matched study with one binary exposure. Use matched."),
            new Reason(
                    "null-odds-ratio null-effectiveness",
                    "This method tests against no effect, and takes no margin. For a margin on one exposure, use adjusted."),
            new Reason(
                    "sets",
                    "This method's test ignores matching, and so takes its subjects as independent. For sets of a case"
                            + " and its controls, use matched, or adjusted --design matched."),
            new Reason(
                    "ratio-mix control-dropout",
                    "This method has no matched sets that differ in size. For those, with one exposure and no confounder, use"
                            + " matched."));

    /** The words that are given for each of some options, whose names are separated by spaces. */
    private record Reason(String options, String words) {}

    private Elsewhere() {}

    /** A user who gives a risk ratio may have meant to follow two groups, which is another study with another size. */
    static void suggestCohort(PresetReport report, Inputs inputs) {
        if (inputs.isGiven(EffectOptions.RISK_RATIO)) {
            report.result()
                    .note("If you will choose the numbers of exposed and unexposed subjects, and compare their"
                            + " risks, use cohort.");
        }
    }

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
