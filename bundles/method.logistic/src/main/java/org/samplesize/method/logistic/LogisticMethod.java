package org.samplesize.method.logistic;

import java.util.Collections;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.method.logistic.model.BinaryStudies;
import org.samplesize.method.logistic.model.NormalStudies;
import org.samplesize.method.logistic.model.OneExposure;
import org.samplesize.method.logistic.pattern.PatternStudy;
import org.samplesize.method.logistic.pattern.RegressionTest;

/** The sample size of a cohort or cross-sectional study analysed by logistic regression on one exposure. */
@Component(property = {SampleSizeMethod.NAME + "=logistic", "service.ranking:Integer=99"})
public final class LogisticMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.sample();
    private static final Condition IS_BINARY = ExposureLaw.BINARY_OR_NORMAL.is(ExposureLaw.BINARY);

    private static final Parameter<Double> EXPOSURE = Parameter.of(
                    "exposure",
                    "Exposure in the sample",
                    EffectOptions.SHARE,
                    "The share of all subjects who are exposed.")
            .withHabit(LogisticFamily.NO_GENES)
            .assumed(Variation.ODDS);
    private static final Parameter<Double> BASELINE_RISK = Risk.BASELINE
            .withHelp("The chance of the outcome among the unexposed, or at the mean of a normal exposure.")
            .alsoCalled("p0");
    private static final Parameter<Double> ODDS_RATIO = EffectOptions.ODDS_RATIO.withHelp(
            "The odds ratio to detect: exposed against unexposed, or per standard deviation of a normal exposure.");
    private static final Parameter<Double> RISK_RATIO =
            EffectOptions.RISK_RATIO.withHabit(LogisticFamily.RISK_OF_THE_EXPOSED);

    private static final String PAPER = "Demidenko E (2007). Sample size determination for logistic regression"
            + " revisited. Statistics in Medicine 26, 3385-3397.";

    private static final Declaration DECLARATION = Declaration.named("logistic")
            .title("Cohort with one exposure")
            .serves(Purpose.COHORT, Purpose.DETECT)
            .essentials("exposure", "baseline-risk", "odds-ratio", "power", "alpha", "dropout", "total")
            .family(LogisticFamily.NAME)
            .question("How many subjects does a logistic regression on one exposure need to detect an odds ratio?")
            .description("For the Wald test in a cohort or cross-sectional study, allowing for covariates only by"
                    + " --r-squared. For a case-control study use unmatched, and for confounders adjusted.")
            .parameters(
                    ExposureLaw.BINARY_OR_NORMAL,
                    EXPOSURE,
                    ExposureLaw.SD,
                    BASELINE_RISK,
                    Risk.OVERALL.advanced(),
                    ODDS_RATIO,
                    RISK_RATIO,
                    VarianceInflation.R_SQUARED)
            .options(LAYOUT.options())
            .rules(
                    Rule.onlyWhen(EXPOSURE, IS_BINARY),
                    Rule.required(EXPOSURE),
                    Rule.onlyWhen(RISK_RATIO, IS_BINARY),
                    Rule.onlyWhen(ExposureLaw.SD, ExposureLaw.IS_NORMAL))
            .rules(Risk.rules())
            .rules(EffectOptions.rules(ODDS_RATIO, RISK_RATIO))
            .example(
                    "A quarter exposed, and a risk of 10% in the rest",
                    "--exposure 0.25 --baseline-risk 0.1 --odds-ratio 2")
            .example(
                    "An odds ratio of 1.5 per standard deviation",
                    "--exposure-law normal --baseline-risk 0.2 --odds-ratio 1.5")
            .example(
                    "What 1,000 subjects can detect", "--exposure 0.25 --baseline-risk 0.1 --total 1000 --solve effect")
            .citation(PAPER)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        return IS_BINARY.holds(inputs) ? binary(inputs, context) : normal(inputs, context);
    }

    private static Result binary(Inputs inputs, Context context) {
        double exposure = inputs.get(EXPOSURE);
        Risk risk = Risk.from(inputs).orElseThrow();
        double[] shares = {1 - exposure, exposure};
        EffectPattern pattern = EffectOptions.read(
                inputs,
                new Conversion(UnaryOperator.identity(), ratios -> risk.intercept(shares, Conversion.logs(ratios))));
        DoubleFunction<OneExposure> model = oddsRatio -> OneExposure.binary(exposure, risk, oddsRatio);
        PowerAnalysis.AtDesign<BinaryStudies> studies = (oddsRatio, size, test) ->
                new BinaryStudies(model.apply(oddsRatio).shares(), size.total(), test);
        PowerAnalysis.SmallestCell smallest = (oddsRatio, size) ->
                size.total() * Collections.min(model.apply(oddsRatio).shares().cells());
        PowerAnswer answer = answer(
                () -> PowerAnalysis.of(LAYOUT, pattern.effect(), "Wald test")
                        .exact((oddsRatio, size, test) ->
                                studies.of(oddsRatio, size, test).sum())
                        .trials((oddsRatio, size, test) ->
                                studies.of(oddsRatio, size, test).trial())
                        .smallestCell(smallest),
                model,
                inputs,
                context);
        OneExposure study = model.apply(answer.effect());
        Result.Builder result = report(answer, study, inputs)
                .value("smallest-cell", "Smallest expected cell", Value.of(smallest.at(answer.effect(), answer.size())))
                .table(ExpectedCounts.of(study.shares(), answer.size().total(), "Non-cases"));
        pattern.reportImplied(result);
        return finish(
                result,
                Prose.statedPercent(exposure) + " of subjects are assumed to be exposed, and "
                        + risk.words("among the unexposed") + "."
                        + pattern.sentences().stream()
                                .map(sentence -> " " + sentence.text())
                                .collect(Collectors.joining()),
                answer,
                inputs);
    }

    private static Result normal(Inputs inputs, Context context) {
        Risk risk = Risk.from(inputs).orElseThrow();
        double sd = ExposureLaw.sd(inputs);
        DoubleFunction<OneExposure> model = oddsRatio -> OneExposure.normal(risk, Math.pow(oddsRatio, sd));
        Effect effect = Effect.ratio("odds ratio")
                .spanning(sd)
                .qualified(ExposureLaw.unitWords(inputs))
                .assumed(ODDS_RATIO, inputs);
        PowerAnswer answer = answer(
                () -> PowerAnalysis.of(LAYOUT, effect, "Wald test")
                        .trials((oddsRatio, size, test) ->
                                new NormalStudies(model.apply(oddsRatio), size.total()).trial(test))
                        .smallestCell((oddsRatio, size) ->
                                size.total() * model.apply(oddsRatio).rarerOutcome()),
                model,
                inputs,
                context);
        Result.Builder result = report(answer, model.apply(answer.effect()), inputs);
        ExposureLaw.reportPerSd(result, answer.effect(), inputs);
        return finish(
                result, ExposureLaw.normalWords(inputs) + ", and " + risk.words("at its mean") + ".", answer, inputs);
    }

    /** The analysis is that without covariates, and still lacks its formula. */
    private static PowerAnswer answer(
            Supplier<PowerAnalysis> analysis, DoubleFunction<OneExposure> model, Inputs inputs, Context context) {
        VarianceInflation.Formula formula =
                (oddsRatio, ratio) -> model.apply(oddsRatio).signal();
        PowerAnalysis plain = analysis.get()
                .formula(formula::at)
                .tiltedTrials(new PatternStudy(
                        (oddsRatio, ratio) -> model.apply(oddsRatio).rows(),
                        new RegressionTest(RegressionTest.Statistic.WALD, 1, UnaryOperator.identity()))::tilted);
        return VarianceInflation.answer(
                plain,
                allowance -> allowance.supply(
                        analysis.get(),
                        formula,
                        (oddsRatio, ratio) -> model.apply(oddsRatio).rows(),
                        RegressionTest.Statistic.WALD),
                inputs,
                context);
    }

    private static Result.Builder report(PowerAnswer answer, OneExposure study, Inputs inputs) {
        Result.Builder result = answer.report();
        ExpectedCounts.reportGroups(result, answer.size().total(), study.risk());
        double kept = 1 - inputs.find(VarianceInflation.R_SQUARED).orElse(0.0);
        return result.value(
                "unit-variance",
                "Variance of the log odds ratio, times the size",
                Value.of(study.unitVariance() / (Math.pow(ExposureLaw.sd(inputs), 2) * kept)));
    }

    private static Result finish(Result.Builder result, String assumptions, PowerAnswer answer, Inputs inputs) {
        return result.statement("In this cohort or cross-sectional study, "
                + (VarianceInflation.from(inputs).isPresent()
                        ? ""
                        : "analysed by logistic regression on one exposure, ")
                + assumptions + VarianceInflation.report(result, inputs) + " " + Sentence.join(answer.paragraph())
                + " Reference: " + PAPER);
    }
}
