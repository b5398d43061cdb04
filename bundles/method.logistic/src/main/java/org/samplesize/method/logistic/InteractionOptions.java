package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.Family.GROUPS;
import static org.samplesize.method.logistic.Family.TOTAL;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Costs;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.SimulatedPower;
import org.samplesize.core.design.Solve;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;

/** The options of {@code interaction} and the rules between them. */
final class InteractionOptions {
    static final Parameter<Double> EXPOSURE = Parameter.of(
            "exposure",
            "Prevalence of exposure",
            Family.SHARE,
            "The share who have the first factor, among those whom --prevalence-in names.");

    static final Parameter<Double> GENE = Parameter.of(
            "gene",
            "Prevalence of gene",
            Family.SHARE,
            "The share who have the second factor, which may be a genotype or any other binary factor.");

    static final Parameter<Reading> READING = Parameter.choice(
            "prevalence-in",
            "Prevalences are among",
            Reading.CONTROLS,
            "Whom --exposure, --gene and --association-or describe. The size can differ fourfold between readings.");

    static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Interaction odds ratio",
            Family.ODDS_RATIO,
            "The odds ratio of having both factors, divided by the product of --exposure-or and --gene-or.");

    static final Parameter<Double> JOINT_OR = Parameter.of(
            "joint-or",
            "Joint odds ratio",
            Family.ODDS_RATIO,
            "In place of --odds-ratio: the odds ratio of having both factors against having neither.");

    static final Parameter<Double> EXPOSURE_OR = Parameter.of(
                    "exposure-or",
                    "Odds ratio of exposure alone",
                    Family.ODDS_RATIO,
                    "The odds ratio of the exposure among those without the gene.")
            .withDefault(1.0);

    static final Parameter<Double> GENE_OR = Parameter.of(
                    "gene-or",
                    "Odds ratio of gene alone",
                    Family.ODDS_RATIO,
                    "The odds ratio of the gene among the unexposed.")
            .withDefault(1.0);

    static final Parameter<Double> ASSOCIATION_OR = Parameter.of(
                    "association-or",
                    "Odds ratio between factors",
                    Family.ODDS_RATIO,
                    "How strongly exposure and gene go together; 1 if they are independent.")
            .withDefault(1.0)
            .advanced();

    static final Parameter<Double> BASELINE_RISK = Parameter.of(
            "baseline-risk",
            "Baseline risk",
            Family.SHARE,
            "The chance of the outcome for those with neither factor. With --prevalence-in sample it takes the place"
                    + " of --ratio, and plans a cohort or cross-sectional study.");

    static final Parameter<Term> TERM = Parameter.choice(
            "term", "Term to test", Term.INTERACTION, "The interaction stays in the model in each case.");

    static final Parameter<TermTest> TEST =
            Parameter.choice("test", "Test", TermTest.WALD, "The test that the analysis will use.");

    static final Parameter<Long> SPLIT_TOTAL =
            TOTAL.withHelp("In place of --cases: the size of a cohort, or a total for --ratio to divide.");

    /** Only the total is fixed, and the cases fall as they may. */
    static final Condition COHORT = READING.is(Reading.SAMPLE).and(BASELINE_RISK.isGiven());

    private InteractionOptions() {}

    static Parameter<Double> oddsRatioOf(Term term) {
        return switch (term) {
            case INTERACTION -> ODDS_RATIO;
            case EXPOSURE -> EXPOSURE_OR;
            case GENE -> GENE_OR;
        };
    }

    static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.required(EXPOSURE),
                Rule.required(GENE),
                Rule.onlyWhen(ODDS_RATIO, JOINT_OR.isLeftOut()),
                Rule.requiredWhen(ODDS_RATIO, Family.EFFECT_IS_ASSUMED.or(TERM.is(Term.EXPOSURE, Term.GENE))),
                Rule.onlyWhen(JOINT_OR, Family.EFFECT_IS_ASSUMED),
                Rule.onlyWhen(BASELINE_RISK, READING.is(Reading.SAMPLE, Reading.POPULATION)),
                Rule.requiredWhen(BASELINE_RISK, READING.is(Reading.POPULATION)),
                Rule.onlyWhen(Options.SEED, SimulatedPower.SIMULATE.isGiven())));

        rules.addAll(sizeRules());
        return rules;
    }

    private static List<Rule> sizeRules() {
        Condition groups = Condition.of(
                "the study is not a cohort (--prevalence-in sample with --baseline-risk)",
                inputs -> !COHORT.holds(inputs));
        Condition controlsSought = GROUPS.solve().is(Solve.CONTROLS);
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.onlyWhen(GROUPS.cases(), TOTAL.isLeftOut().and(groups)),
                Rule.onlyWhen(CaseControlOptions.RATIO, groups),
                Rule.onlyWhen(Costs.CASE_COST, groups),
                Rule.onlyWhen(Costs.CONTROL_COST, groups),
                Rule.requiredWhen(TOTAL, GROUPS.solve().is(Solve.EFFECT).and(COHORT)),
                Rule.refuse(
                        GROUPS.solve(),
                        controlsSought.and(READING.is(Reading.SAMPLE)),
                        "--solve controls cannot go with --prevalence-in sample, since adding controls changes the"
                                + " sample's prevalences. Give those among controls, with --prevalence-in controls."),
                Rule.refuse(
                        GROUPS.solve(),
                        controlsSought.and(TOTAL.isGiven()),
                        "--solve controls keeps the cases fixed. Give --cases in place of --total."),
                Rule.refuse(
                        CaseControlOptions.RATIO,
                        CaseControlOptions.RATIO.is(NumberOrWord.WORD).and(TOTAL.isGiven()),
                        "--ratio optimal chooses both sizes, so it cannot go with --total. Leave --total out, or give"
                                + " --ratio a number.")));
        rules.addAll(GROUPS.rules());
        rules.addAll(Significance.rules(GROUPS.cases()
                .isLeftOut()
                .and(TOTAL.isLeftOut())
                .or(GROUPS.solve().isGiven())));
        return rules;
    }
}
