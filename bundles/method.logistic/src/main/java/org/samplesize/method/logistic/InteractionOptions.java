package org.samplesize.method.logistic;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.model.ExcessRisk;
import org.samplesize.method.logistic.model.Term;
import org.samplesize.method.logistic.model.TermTest;

/** The options of {@code interaction} and the rules between them. */
final class InteractionOptions {
    static final Parameter<Double> EXPOSURE = Parameter.of(
            "exposure",
            "Prevalence of exposure",
            LogisticFamily.SHARE,
            "The share who have the first factor, among those whom --prevalence-in names.");

    static final Parameter<Double> GENE = Parameter.of(
            "gene",
            "Prevalence of gene",
            LogisticFamily.SHARE,
            "The share who have the second factor, which may be a genotype or any other binary factor.");

    static final Parameter<Reading> READING = Parameter.choice(
            "prevalence-in",
            "Prevalences are among",
            Reading.CONTROLS,
            "Whom --exposure, --gene and --association-or describe. The size can differ fourfold between readings.");

    static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Interaction odds ratio",
            LogisticFamily.ODDS_RATIO,
            "The odds ratio of having both factors, divided by the product of --exposure-or and --gene-or.");

    static final Parameter<Double> JOINT_OR = Parameter.of(
            "joint-or",
            "Joint odds ratio",
            LogisticFamily.ODDS_RATIO,
            "In place of --odds-ratio: the odds ratio of having both factors against having neither.");

    static final Parameter<Double> EXPOSURE_OR = Parameter.of(
                    "exposure-or",
                    "Odds ratio of exposure alone",
                    LogisticFamily.ODDS_RATIO,
                    "The odds ratio of the exposure among those without the gene.")
            .withDefault(1.0);

    static final Parameter<Double> GENE_OR = Parameter.of(
                    "gene-or",
                    "Odds ratio of gene alone",
                    LogisticFamily.ODDS_RATIO,
                    "The odds ratio of the gene among the unexposed.")
            .withDefault(1.0);

    static final Parameter<Double> ASSOCIATION_OR = Parameter.of(
                    "association-or",
                    "Odds ratio between factors",
                    LogisticFamily.ODDS_RATIO,
                    "How strongly exposure and gene go together; 1 if they are independent.")
            .withDefault(1.0)
            .advanced();

    static final Parameter<Double> BASELINE_RISK = Parameter.of(
            "baseline-risk",
            "Baseline risk",
            LogisticFamily.SHARE,
            "The chance of the outcome for those with neither factor. With --prevalence-in sample it takes the place"
                    + " of --ratio, and plans a cohort or cross-sectional study.");

    static final Parameter<Term> TERM = Parameter.choice(
            "term", "Term to test", Term.INTERACTION, "The interaction stays in the model in each case.");

    static final Parameter<TermTest> TEST =
            Parameter.choice("test", "Test", TermTest.WALD, "The test that the analysis will use.");

    static final Parameter<InteractionScale> SCALE = Parameter.choice(
            "scale", "Scale of interaction", InteractionScale.MULTIPLICATIVE, "What counts as no interaction.");

    static final Condition ADDITIVE = SCALE.is(InteractionScale.ADDITIVE);

    /** Only the total is fixed, and the cases fall as they may. */
    static final Condition COHORT = READING.is(Reading.SAMPLE)
            .and(BASELINE_RISK.isGiven())
            .describedAs("--prevalence-in sample with --baseline-risk");

    static final Layout LAYOUT = Layout.caseControlOrSample(COHORT);

    private InteractionOptions() {}

    static Parameter<Double> oddsRatioOf(Term term) {
        return switch (term) {
            case INTERACTION -> ODDS_RATIO;
            case EXPOSURE -> EXPOSURE_OR;
            case GENE -> GENE_OR;
        };
    }

    static List<Rule> rules() {
        return List.of(
                Rule.required(EXPOSURE),
                Rule.required(GENE),
                Rule.onlyWhen(ODDS_RATIO, JOINT_OR.isLeftOut()),
                Rule.requiredWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT.or(TERM.is(Term.EXPOSURE, Term.GENE))),
                Rule.onlyWhen(JOINT_OR, PowerOptions.NEEDS_EFFECT),
                Rule.onlyWhen(BASELINE_RISK, READING.is(Reading.SAMPLE, Reading.POPULATION)),
                Rule.requiredWhen(BASELINE_RISK, READING.is(Reading.POPULATION)),
                Rule.refuse(
                        READING,
                        PowerOptions.solvesFor("controls").and(READING.is(Reading.SAMPLE)),
                        "--solve controls cannot go with --prevalence-in sample, since adding controls changes the"
                                + " sample's prevalences. Give those among controls, with --prevalence-in controls."),
                Rule.refuse(
                        TEST,
                        ADDITIVE.and(TEST.is(TermTest.LIKELIHOOD_RATIO, TermTest.NULL_VARIANCE)),
                        "--scale additive has only Wald's test. Leave --test out."),
                Rule.refuse(
                        TERM,
                        ADDITIVE.and(TERM.is(Term.EXPOSURE, Term.GENE)),
                        "--scale additive is for the interaction alone. Leave out --term or --scale."),
                Rule.check(SCALE, InteractionOptions::additiveFault));
    }

    private static Optional<String> additiveFault(Inputs inputs) {
        if (!ADDITIVE.holds(inputs) || ExcessRisk.additiveJoint(inputs.get(EXPOSURE_OR), inputs.get(GENE_OR)) > 0) {
            return Optional.empty();
        }
        return Optional.of(
                "--scale additive needs --exposure-or and --gene-or to add up to more than 1: otherwise no risk is low"
                        + " enough for the effects to add. Recode the factors so that the group at least risk has neither.");
    }
}
