package org.samplesize.method.oddsratio;

import static org.samplesize.method.oddsratio.OddsRatioFamily.GROUPS;
import static org.samplesize.method.oddsratio.OddsRatioFamily.PRIOR;
import static org.samplesize.method.oddsratio.OddsRatioFamily.SCALE;

import java.util.stream.Stream;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.OddsRatioPosterior;
import org.samplesize.method.oddsratio.engine.RegressionForm;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.Restriction;
import org.samplesize.method.oddsratio.model.SamplingScheme;

/** The declaration of {@code odds-ratio}. */
final class OddsRatioOptions {
    static final Parameter<Choice> CRITERION = Parameter.of(
                    "criterion",
                    "Criterion",
                    new ChoiceType<>(Stream.<Choice>concat(
                                    Stream.of(IntervalCriterion.values()), Stream.of(EvidenceOptions.Aim.EVIDENCE))
                            .toList()),
                    "What must hold over the data that the study may give.")
            .withDefault(IntervalCriterion.ALC)
            .under(Heading.TARGET);

    static final Parameter<TwoByTwo> ANALYSIS_PRIOR = Parameter.of(
                    "analysis-prior",
                    "Analysis prior",
                    TwoByTwoType.of(OddsRatioPosterior.CELLS),
                    "The prior of the final analysis, such as the neutral 1,1,1,1. --prior then only predicts the data."
                            + " Left out, they are the same.")
            .under(Heading.ASSUMPTIONS);

    static final Parameter<Double> NORM = Parameter.of(
                    "norm",
                    "Order of the average",
                    NumberType.of(Bounds.from(0.1, 100)),
                    "The k of the average (E[x^k])^(1/k). Above 1, it weighs long intervals or high coverages more.")
            .withDefault(1.0)
            .advanced()
            .under(Heading.TARGET);

    static final Parameter<Double> REGION = Parameter.of(
                    "region",
                    "Share of tables guarded",
                    NumberType.probability(Bounds.from(0.01, 0.999)),
                    "The total probability of the most probable tables, on all of which the length must be met.")
            .under(Heading.TARGET);

    static final Parameter<Double> PROBABILITY = Parameter.of(
                    "probability",
                    "Assurance",
                    NumberType.probability(Bounds.from(0.01, 0.9999)),
                    "The wanted chance that the study's own interval meets the length, or that the study convinces.")
            .under(Heading.TARGET);

    static final Parameter<Double> WIDTH_LOSS = Parameter.of(
                    "width-loss",
                    "Loss per unit of length",
                    NumberType.of(Bounds.from(1e-6, 1e6)),
                    "The coverage that you would give up to shorten the interval by 1.")
            .under(Heading.TARGET);

    static final Parameter<Double> SUBJECT_LOSS = Parameter.of(
                    "subject-loss",
                    "Loss per subject",
                    NumberType.of(Bounds.from(1e-12, 1)),
                    "The coverage that you would give up to save one subject.")
            .under(Heading.TARGET);

    static final Parameter<SamplingScheme> DESIGN = Parameter.choice(
                    "design", "Design", SamplingScheme.CASE_CONTROL, "How subjects are sampled.")
            .under(Heading.DESIGN);

    static final Parameter<TwoByTwo> CONTROL_PRIOR = Parameter.of(
                    "control-prior",
                    "Prior table of the controls",
                    TwoByTwoType.of(OddsRatioPosterior.CELLS).headedBy(options -> OddsRatioFamily.GENE_BY_EXPOSURE),
                    "Here the four cells are controls with both factors, the exposure only, the gene only, and neither.")
            .assumed(Variation.AMOUNT);

    static final Parameter<Long> TOTAL = Parameter.of(
                    "total",
                    "Subjects in all",
                    new WholeType(1, OddsRatioFamily.LIMIT),
                    "Give this to see what a cross-sectional study of that size achieves.")
            .under(Heading.SIZE);

    static final Parameter<Restriction> RESTRICT = Parameter.choice(
                    "restrict", "Known direction", Restriction.NONE, "Cuts the prior and every posterior at 1.")
            .advanced()
            .under(Heading.ASSUMPTIONS);

    static final Parameter<TwoByTwo> OBSERVED = Parameter.of(
                    "observed",
                    "Data so far",
                    TwoByTwoType.COUNTS.headedBy(OddsRatioFamily::headings),
                    "Part way through a study: these are added to the prior, and the sizes are those still needed.")
            .advanced()
            .under(Heading.ASSUMPTIONS);

    static final Parameter<EngineChoice> ENGINE = Parameter.choice(
                    "engine", "Engine", EngineChoice.EXACT, "The paper's engines are for comparison.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<RegressionForm> FORM = Parameter.choice(
                    "regression-form", "Fitted curve", RegressionForm.INVERSE_SQUARE, "The curve of length against n.")
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> TABLES = Parameter.of(
                    "tables",
                    "Tables sampled",
                    new WholeType(100, 500_000),
                    "If left out, the exact engine takes more where that brings the size's standard error under 1%.")
            .withDefault(5000L)
            .advanced()
            .under(Heading.COMPUTATION);

    static final Parameter<Long> DRAWS = Parameter.of(
                    "draws", "Draws per table", new WholeType(100, 200_000), "The draws from each table's posterior.")
            .withDefault(5000L)
            .advanced()
            .under(Heading.COMPUTATION);

    static final Declaration DECLARATION = Declaration.named("odds-ratio")
            .title("Bayesian odds ratio")
            .serves(Purpose.CASE_CONTROL, Purpose.ESTIMATE)
            .serves(
                    Purpose.CASE_CONTROL,
                    Purpose.CONVINCE,
                    "--prior 30,20,20,30 --analysis-prior 1,1,1,1 --criterion evidence --probability 0.8")
            .serves(Purpose.COHORT, Purpose.ESTIMATE, "--design cross-sectional --prior 6,8,8,24 --limit-ratio 3")
            .serves(
                    Purpose.TWO_FACTORS,
                    Purpose.ESTIMATE,
                    "--design gene-environment --prior 12,8,8,12 --control-prior 10,10,10,10 --limit-ratio 4")
            .essentials(
                    "prior", "length", "limit-ratio", "criterion", "probability", "analysis-prior", "ratio", "dropout")
            .searchWords("Bayesian", "credible interval", "HPD", "assurance", "average length", "average coverage")
            .related("odds-ratio-precision", "odds-ratio-elicit", "unmatched", "sequential")
            .family(OddsRatioFamily.NAME)
            .question(
                    "How many subjects make the credible interval for an odds ratio short enough, or its evidence convincing?")
            .description("The exposure rates are not known beforehand, so the criterion is taken over all the tables"
                    + " that the prior predicts. The limit is " + Prose.whole(OddsRatioFamily.LIMIT)
                    + " subjects in a group.")
            .parameters(
                    PRIOR,
                    CONTROL_PRIOR,
                    Options.LENGTH,
                    OddsRatioFamily.LIMIT_RATIO,
                    Options.LEVEL,
                    CRITERION,
                    ANALYSIS_PRIOR)
            .parameters(EvidenceOptions.THRESHOLD, EvidenceOptions.DIRECTION, Chance.OPTION)
            .parameters(REGION, PROBABILITY, WIDTH_LOSS, SUBJECT_LOSS, Options.INTERVAL, SCALE, DESIGN, TOTAL)
            .parameters(GROUPS.parameters())
            .parameters(NORM, RESTRICT, OBSERVED, ENGINE, FORM, TABLES, DRAWS, Options.SEED)
            .rules(OddsRatioRules.all())
            .example("An interval of average length 3, from a pilot of 23 subjects", "--prior 3,4,4,12 --length 3")
            .example(
                    "An 80% chance of that length, with two controls per case",
                    "--prior 3,4,4,12 --length 3 --criterion assurance --probability 0.8 --ratio 2")
            .example(
                    "The cheapest design when a case costs four controls",
                    "--prior 3,4,4,12 --length 3 --ratio optimal --case-cost 4")
            .example(
                    "Limits within a factor of 3, under a neutral analysis",
                    "--prior 3,4,4,12 --analysis-prior 1,1,1,1 --limit-ratio 3")
            .example(
                    "An 80% chance of convincing a neutral reader",
                    "--prior 30,20,20,30 --analysis-prior 1,1,1,1 --criterion evidence --probability 0.8")
            .example("What 100 cases and 100 controls achieve", "--prior 3,4,4,12 --cases 100 --controls 100")
            .citation(OddsRatioFamily.PAPER)
            .build();

    private OddsRatioOptions() {}
}
