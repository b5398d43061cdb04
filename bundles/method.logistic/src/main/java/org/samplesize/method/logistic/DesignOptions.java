package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.PrevalenceIn;
import org.samplesize.method.logistic.study.Sampling;

/** The options that say who enters a study, and whom its prevalences describe. */
final class DesignOptions {

    static final Parameter<Design> DESIGN = design(Design.CASE_CONTROL, Design.COHORT);
    static final Parameter<PrevalenceIn> PREVALENCE_IN = Parameter.choice(
                    "prevalence-in",
                    "Prevalences are among",
                    PrevalenceIn.CONTROLS,
                    "Whom the shares and their associations describe. The size can differ fourfold between readings.")
            .under(Heading.ASSUMPTIONS);

    /** Holds when only the total is fixed, and the cases fall as they may. */
    static final Condition COHORT = DESIGN.is(Design.COHORT)
            .or(DESIGN.is(Design.CASE_CONTROL)
                    .and(PREVALENCE_IN.is(PrevalenceIn.SAMPLE))
                    .and(Risk.IS_GIVEN))
            .describedAs("--design cohort, or --prevalence-in sample with a risk");

    static final Condition MATCHED = DESIGN.is(Design.MATCHED);

    /** Holds when even a study of cases and controls needs a risk. */
    private static final Condition NEEDS_RISK =
            EffectOptions.RISK_RATIO.isGiven().or(PREVALENCE_IN.is(PrevalenceIn.POPULATION));

    private DesignOptions() {}

    static Parameter<Design> design(Design... choices) {
        return Parameter.of("design", "Design", new ChoiceType<>(List.of(choices)), "Who enters the study.")
                .withDefault(Design.CASE_CONTROL)
                .under(Heading.DESIGN);
    }

    /**
     * The rules for a method with a choice of design.
     *
     * @param lacksOwnRisk holds unless a cohort's risk can come from elsewhere than the options, as it can from a pilot
     */
    static List<Rule> rules(Condition lacksOwnRisk) {
        Condition cohort = DESIGN.is(Design.COHORT);
        Condition usesRisk = cohort.or(PREVALENCE_IN.is(PrevalenceIn.SAMPLE)).or(NEEDS_RISK);
        List<Rule> rules = new ArrayList<>(Risk.rules(
                usesRisk.describedAs(
                        "the study is a cohort, --prevalence-in is not controls, or the effect is a risk ratio"),
                cohort.and(lacksOwnRisk).or(NEEDS_RISK).describedAs("the design or the effect needs a risk")));
        rules.add(Rule.onlyWhen(
                PREVALENCE_IN,
                Condition.of(
                        "--design is not cohort",
                        inputs -> !cohort.holds(inputs)
                                || PREVALENCE_IN.is(PrevalenceIn.SAMPLE).holds(inputs))));
        rules.add(Rule.refuse(
                PREVALENCE_IN,
                MATCHED.and(PREVALENCE_IN.is(PrevalenceIn.SAMPLE)),
                "--prevalence-in sample cannot go with --design matched. Give controls or population."));
        rules.add(samplePrevalencesRule());
        return rules;
    }

    /** The rules for a method that always fixes its numbers of cases and controls. */
    static List<Rule> caseControlRules() {
        List<Rule> rules = new ArrayList<>(Risk.rules(NEEDS_RISK, NEEDS_RISK));
        rules.add(samplePrevalencesRule());
        rules.add(Rule.refuse(
                PREVALENCE_IN,
                PREVALENCE_IN.is(PrevalenceIn.SAMPLE).and(Risk.IS_GIVEN),
                "--prevalence-in sample with a risk describes a cohort, whose cases fall as they may. Use"
                        + " logistic, or leave one out."));
        return rules;
    }

    /** A share of cases fixes an odds ratio only beside the share of controls. */
    static Rule caseExposureRule() {
        return Rule.onlyWhen(EffectOptions.CASE_EXPOSURE, PREVALENCE_IN.is(PrevalenceIn.CONTROLS));
    }

    private static Rule samplePrevalencesRule() {
        return Rule.refuse(
                PREVALENCE_IN,
                PowerOptions.solvesFor("controls").and(PREVALENCE_IN.is(PrevalenceIn.SAMPLE)),
                "--solve controls cannot go with --prevalence-in sample, since adding controls changes the sample's"
                        + " prevalences. Give those among controls, with --prevalence-in controls.");
    }

    static Sampling sampling(Inputs inputs) {
        return COHORT.holds(inputs)
                ? new Sampling(Design.COHORT, PrevalenceIn.SAMPLE, Risk.from(inputs))
                : new Sampling(
                        inputs.find(DESIGN).orElse(Design.CASE_CONTROL),
                        inputs.find(PREVALENCE_IN).orElse(PrevalenceIn.CONTROLS),
                        Risk.from(inputs));
    }

    /** The first words of a protocol's paragraph, for a study that is analysed by these. */
    static String opening(Sampling sampling, String analysis) {
        if (sampling.isMatched()) {
            return "In this individually matched case-control study, analysed by conditional " + analysis + ",";
        }
        return "In this " + (sampling.isCohort() ? "cohort" : "unmatched case-control") + " study, analysed by "
                + analysis + ",";
    }

    /**
     * Adds the groups that a cohort should expect, or a caution on matching or on prevalences that were those of a
     * case-control sample.
     */
    static void report(PresetReport report, Inputs inputs) {
        Result.Builder result = report.result();
        Sampling sampling = report.study().sampling();
        if (sampling.isCohort()) {
            long cases =
                    Math.round(report.total() * Math.min(1, report.data().rows().caseTotal()));
            result.value("cases", "Expected cases", Value.of(cases))
                    .value("controls", "Expected non-cases", Value.of(report.total() - cases));
            if (Effectiveness.IS_USED.holds(inputs)) {
                result.note(
                        "The effectiveness is taken as 1 less the odds ratio, not 1 less the risk ratio. The two are close only"
                                + " if the outcome is rare. To plan by the risk ratio, use cohort.");
            }
        } else if (sampling.isMatched()) {
            report.assumptions()
                    .add(Sentence.assumption(
                            "The matching factors are taken to be unrelated to every variable in the model."));
            result.note(
                    "The matching factors are taken to be unrelated to every variable. Matching on what predicts the exposure"
                            + " lowers the power; matched --correlation shows by how much.");
        } else if (sampling.prevalenceIn() == PrevalenceIn.SAMPLE
                && CaseControlOptions.RATIO.is(NumberOrWord.WORD).holds(inputs)) {
            result.warning("With the sample's prevalences held fixed, each ratio implies another source population, so"
                    + " the saving may not be real. To choose a ratio, use --prevalence-in controls.");
        } else if (sampling.prevalenceIn() == PrevalenceIn.SAMPLE) {
            result.note("The prevalences were taken as those of cases and controls together. If they come from the"
                    + " population or from controls, use --prevalence-in controls: the size can differ fourfold.");
        }
    }
}
