package org.samplesize.method.logistic;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.effect.Means;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.method.logistic.analysis.SlopeAnalysis;
import org.samplesize.method.logistic.analysis.Sources;
import org.samplesize.method.logistic.study.Sampling;

/** The sample size of a cohort or cross-sectional study analysed by logistic regression on one exposure. */
@Component(property = {SampleSizeMethod.NAME + "=logistic", "service.ranking:Integer=99"})
public final class LogisticMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.sample();
    private static final Condition IS_BINARY = ExposureLaw.BINARY_OR_NORMAL.is(ExposureLaw.BINARY);

    private static final Parameter<Double> EXPOSURE = EffectOptions.EXPOSURE
            .withLabel("Exposure in the sample")
            .withHelp("The share of all subjects who are exposed.")
            .withHabit(Habit.renaming("p0", Risk.BASELINE));
    private static final Parameter<Double> BASELINE_RISK = Risk.BASELINE.withHelp(
            "The chance of the outcome among the unexposed, or at the mean of a normal exposure.");
    private static final Parameter<Double> ODDS_RATIO = EffectOptions.ODDS_RATIO.withHelp(
            "The odds ratio to detect: exposed against unexposed, or per standard deviation of a normal exposure.");
    private static final Parameter<Double> RISK_RATIO =
            EffectOptions.RISK_RATIO.withHabit(LogisticFamily.RISK_OF_THE_EXPOSED);

    private static final Declaration DECLARATION = Declaration.named("logistic")
            .title("Cohort with one exposure")
            .serves(Purpose.COHORT, Purpose.DETECT)
            .essentials("exposure", "baseline-risk", "odds-ratio", "power", "alpha", "dropout", "total")
            .searchWords(
                    "logistic regression",
                    "Hsieh",
                    "continuous exposure",
                    "cross-sectional",
                    "powerLogisticCon",
                    "G*Power")
            .related("adjusted", "cohort", "unmatched")
            .family(LogisticFamily.NAME)
            .question("How many subjects does a logistic regression on one exposure need to detect an odds ratio?")
            .description("For the Wald test in a cohort or cross-sectional study, allowing for covariates only by"
                    + " --r-squared. For a case-control study use unmatched, for confounders use adjusted, and for two"
                    + " groups of fixed size use cohort.")
            .parameters(
                    ExposureLaw.BINARY_OR_NORMAL,
                    EXPOSURE,
                    ExposureLaw.SD,
                    BASELINE_RISK,
                    Risk.OVERALL.advanced(),
                    ODDS_RATIO,
                    RISK_RATIO,
                    AnalysisOptions.R_SQUARED)
            .parameters(Effectiveness.withMargin())
            .parameters(Means.OF_CASES, Means.OF_CONTROLS)
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(
                    Rule.onlyWhen(EXPOSURE, IS_BINARY),
                    Rule.required(EXPOSURE),
                    Rule.onlyWhen(RISK_RATIO, IS_BINARY),
                    Rule.onlyWhen(ExposureLaw.SD, ExposureLaw.IS_NORMAL))
            .rules(Risk.rules())
            .rules(ErrorOptions.rules())
            .rules(NullHypothesis.refusedByRSquared())
            .rules(EffectOptions.rules(ODDS_RATIO, RISK_RATIO, Effectiveness.OPTION, Means.OF_CASES))
            .rules(Effectiveness.rulesForAnyExposure())
            .rules(Means.rules())
            .example(
                    "A quarter exposed, and a risk of 10% in the rest",
                    "--exposure 0.25 --baseline-risk 0.1 --odds-ratio 2")
            .example(
                    "An odds ratio of 1.5 per standard deviation",
                    "--exposure-law normal --baseline-risk 0.2 --odds-ratio 1.5")
            .example(
                    "What 1,000 subjects can detect", "--exposure 0.25 --baseline-risk 0.1 --total 1000 --solve effect")
            .citation(Sources.DEMIDENKO_2007)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StatedPopulation population =
                OneExposure.alone(inputs, Sampling.cohort(Risk.from(inputs).orElseThrow()));
        boolean hasCovariates = inputs.find(AnalysisOptions.R_SQUARED).orElse(0.0) > 0;
        String analysis = hasCovariates ? "" : " analysed by logistic regression on one exposure,";
        return Preset.of(LAYOUT, population, new SlopeAnalysis(population.exposure()))
                .reporting(
                        Findings::unitVariance, Findings::twoByTwo, report -> Elsewhere.suggestCohort(report, inputs))
                .result("In this cohort or cross-sectional study," + analysis, inputs, context);
    }
}
