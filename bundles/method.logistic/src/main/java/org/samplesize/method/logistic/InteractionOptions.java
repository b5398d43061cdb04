package org.samplesize.method.logistic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.analysis.ExcessRisk;
import org.samplesize.method.logistic.analysis.InteractionScale;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.PrevalenceIn;
import org.samplesize.method.logistic.study.Term;

/** The options of {@code interaction} and the rules between them. */
final class InteractionOptions {
    static final Parameter<Double> EXPOSURE = EffectOptions.EXPOSURE
            .withLabel("Prevalence of exposure")
            .withHelp("The share who have the first factor, among those whom --prevalence-in names.");

    static final Parameter<Double> GENE = Parameter.of(
                    "gene",
                    "Prevalence of gene",
                    EffectOptions.SHARE,
                    "The share who have the second factor, which may be a genotype or any other binary factor.")
            .assumed(Variation.ODDS);

    static final Parameter<Design> DESIGN = DesignOptions.design(Design.values());

    static final Parameter<Double> ODDS_RATIO = EffectOptions.ODDS_RATIO
            .withLabel("Interaction odds ratio")
            .withHelp("The odds ratio of having both factors, divided by the product of --exposure-or and --gene-or.");

    static final Parameter<Double> JOINT_OR = Parameter.of(
                    "joint-or",
                    "Joint odds ratio",
                    EffectOptions.RATIO,
                    "In place of --odds-ratio: the odds ratio of having both factors against having neither.")
            .assumed(Variation.LOGARITHM);

    static final Parameter<Double> EXPOSURE_OR = Parameter.of(
                    "exposure-or",
                    "Odds ratio of exposure alone",
                    EffectOptions.RATIO,
                    "The odds ratio of the exposure among those without the gene, in the units of --odds-ratio.")
            .withDefault(1.0)
            .assumed(Variation.LOGARITHM);

    static final Parameter<Double> GENE_OR = Parameter.of(
                    "gene-or",
                    "Odds ratio of gene alone",
                    EffectOptions.RATIO,
                    "The odds ratio of the gene among the unexposed, or at the mean exposure; per copy of an additive allele.")
            .withDefault(1.0)
            .assumed(Variation.LOGARITHM);

    static final Parameter<Double> ASSOCIATION_OR = Parameter.of(
                    "association-or",
                    "Odds ratio between factors",
                    EffectOptions.RATIO,
                    "How strongly exposure and gene go together; 1 if they are independent.")
            .withDefault(1.0)
            .advanced()
            .assumed(Variation.LOGARITHM);

    static final Parameter<Double> BASELINE_RISK = Risk.BASELINE.withHelp(
            "The chance of the outcome for those with neither factor. With --prevalence-in sample it takes the place"
                    + " of --ratio, and plans a cohort or cross-sectional study.");

    static final Parameter<Term> TERM = Parameter.choice(
                    "term", "Term to test", Term.INTERACTION, "The interaction stays in the model in each case.")
            .under(Heading.TARGET);

    static final Parameter<TestStatistic> TEST =
            AnalysisOptions.test(TestStatistic.WALD, TestStatistic.LIKELIHOOD_RATIO, TestStatistic.NULL_VARIANCE);

    static final Parameter<InteractionScale> SCALE = Parameter.choice(
                    "scale", "Scale of interaction", InteractionScale.MULTIPLICATIVE, "What counts as no interaction.")
            .under(Heading.TARGET);

    static final Condition ADDITIVE = SCALE.is(InteractionScale.ADDITIVE);

    static final Condition CASE_ONLY = DESIGN.is(Design.CASE_ONLY);
    static final Layout LAYOUT = Layout.caseControlSampleOrSets(DesignOptions.COHORT, CASE_ONLY, DesignOptions.MATCHED);

    /** Whether the study is the eight cells of two binary factors among cases and controls, which have closed forms. */
    static final Condition HAS_EIGHT_CELLS = Condition.of(
            "both factors are binary and the study has controls",
            inputs -> areBinary(inputs) && !CASE_ONLY.holds(inputs));

    private InteractionOptions() {}

    static Parameter<Double> oddsRatioOf(Term term) {
        return switch (term) {
            case INTERACTION -> ODDS_RATIO;
            case EXPOSURE -> EXPOSURE_OR;
            case GENE -> GENE_OR;
        };
    }

    static boolean areBinary(Inputs inputs) {
        return isGeneBinary(inputs) && !ExposureLaw.IS_NORMAL.holds(inputs);
    }

    static List<Rule> rules() {
        return Stream.of(
                        factorRules(),
                        DesignOptions.rules(DesignOptions.COHORT),
                        effectRules(),
                        limits(),
                        ErrorOptions.rules(ExposureLaw.IS_NOT_NORMAL),
                        ErrorOptions.geneRules(Condition.of("the gene is binary", InteractionOptions::isGeneBinary)))
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isGeneBinary(Inputs inputs) {
        return Inheritance.genotypes(inputs)
                .filter(levels -> levels.count() > 2)
                .isEmpty();
    }

    private static List<Rule> factorRules() {
        Condition associated = Condition.of("--association-or is not 1", inputs -> inputs.get(ASSOCIATION_OR) != 1);
        return List.of(
                Rule.onlyWhen(EXPOSURE, ExposureLaw.IS_NOT_NORMAL),
                Rule.required(EXPOSURE),
                Rule.onlyWhen(ExposureLaw.SD, ExposureLaw.IS_NORMAL),
                Rule.onlyWhen(GENE, Inheritance.ALLELE_FREQUENCY.isLeftOut()),
                Rule.required(GENE),
                Inheritance.RULE,
                Rule.refuse(
                        ASSOCIATION_OR,
                        associated.and(CASE_ONLY),
                        "--association-or must be 1 with --design case-only, which would take any association of"
                                + " the factors for an interaction. Use a case-control study."),
                Rule.refuse(
                        ASSOCIATION_OR,
                        associated.and(ExposureLaw.IS_NORMAL),
                        "--association-or must be 1 with a normal exposure, which is taken to be independent of the"
                                + " gene. Leave it out."));
    }

    /** The rules that refuse a test, scale or term which the design cannot support. */
    private static List<Rule> limits() {
        Condition general = Condition.of("the study has not eight cells", inputs -> !HAS_EIGHT_CELLS.holds(inputs));
        return List.of(
                Rule.refuse(
                        TEST,
                        TEST.is(TestStatistic.NULL_VARIANCE).and(DesignOptions.MATCHED),
                        "--test null-variance cannot go with --design matched. Use --test wald."),
                Rule.refuse(
                        SCALE,
                        ADDITIVE.and(DesignOptions.MATCHED),
                        "--scale additive cannot go with --design matched. Leave one out."),
                Rule.refuse(
                        TEST,
                        TEST.is(TestStatistic.NULL_VARIANCE).and(general.or(ErrorOptions.ANY_GIVEN)),
                        "--test null-variance needs controls, two binary factors and no misclassification. Use --test wald."),
                Rule.refuse(
                        SCALE,
                        ADDITIVE.and(general),
                        "--scale additive needs controls and two binary factors. Leave it out."),
                Rule.refuse(
                        TERM,
                        CASE_ONLY.and(TERM.is(Term.EXPOSURE, Term.GENE)),
                        "--design case-only shows the interaction alone. Leave --term out, or use a case-control study."),
                Rule.refuse(
                        DesignOptions.PREVALENCE_IN,
                        CASE_ONLY.and(DesignOptions.PREVALENCE_IN.is(PrevalenceIn.SAMPLE)),
                        "--prevalence-in sample has no meaning with --design case-only. Give controls or population."));
    }

    private static List<Rule> effectRules() {
        return List.of(
                Rule.onlyWhen(ODDS_RATIO, JOINT_OR.isLeftOut()),
                Rule.requiredWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT.or(TERM.is(Term.EXPOSURE, Term.GENE))),
                Rule.onlyWhen(
                        JOINT_OR,
                        PowerOptions.NEEDS_EFFECT.and(
                                Condition.of("both factors are binary", InteractionOptions::areBinary))),
                Rule.refuse(
                        TEST,
                        ADDITIVE.and(TEST.is(TestStatistic.LIKELIHOOD_RATIO, TestStatistic.NULL_VARIANCE)),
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
