package org.samplesize.method.logistic;

import java.util.Collections;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.model.BinaryStudies;
import org.samplesize.method.logistic.model.NormalStudies;
import org.samplesize.method.logistic.model.OneExposure;

/** The sample size of a cohort or cross-sectional study analysed by logistic regression on one exposure. */
@Component(property = SampleSizeMethod.NAME + "=logistic")
public final class LogisticMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.sample();

    /** The distribution of the exposure in the sample. */
    enum Law implements Choice {
        BINARY("exposed or not"),
        NORMAL("a normal measurement; the odds ratio is then per standard deviation, unless --exposure-sd is given");

        private final String help;

        Law(String help) {
            this.help = help;
        }

        @Override
        public String help() {
            return help;
        }
    }

    private static final Parameter<Law> LAW =
            Parameter.choice("exposure-law", "Kind of exposure", Law.BINARY, "How the exposure is distributed.");

    private static final Parameter<Double> EXPOSURE = Parameter.of(
            "exposure", "Exposure in the sample", LogisticFamily.SHARE, "The share of all subjects who are exposed.");

    private static final Parameter<Double> BASELINE_RISK = Parameter.of(
            "baseline-risk",
            "Baseline risk",
            LogisticFamily.SHARE,
            "The chance of the outcome among the unexposed, or at the mean of a normal exposure.");

    private static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Odds ratio",
            LogisticFamily.ODDS_RATIO,
            "The odds ratio to detect: exposed against unexposed, or per standard deviation of a normal exposure.");

    private static final Parameter<Double> EXPOSURE_SD = Parameter.of(
            "exposure-sd",
            "Standard deviation of exposure",
            NumberType.of(Bounds.from(1e-6, 1e6)),
            "In the exposure's own units. With it, odds ratios are per unit and not per standard deviation.");

    private static final String PAPER = "Demidenko E (2007). Sample size determination for logistic regression"
            + " revisited. Statistics in Medicine 26, 3385-3397.";

    private static final Declaration DECLARATION = Declaration.named("logistic")
            .family(LogisticFamily.NAME)
            .question("How many subjects does a logistic regression on one exposure need to detect an odds ratio?")
            .description("For the Wald test in a cohort or cross-sectional study, with no other covariate. For a"
                    + " case-control study, use unmatched.")
            .parameters(LAW, EXPOSURE, EXPOSURE_SD, BASELINE_RISK, ODDS_RATIO)
            .options(LAYOUT.options())
            .rules(Rule.onlyWhen(EXPOSURE, LAW.is(Law.BINARY)), Rule.onlyWhen(EXPOSURE_SD, LAW.is(Law.NORMAL)))
            .rules(
                    Rule.required(EXPOSURE),
                    Rule.required(BASELINE_RISK),
                    Rule.requiredWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT))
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
        return inputs.get(LAW) == Law.BINARY ? binary(inputs, context) : normal(inputs, context);
    }

    private static Result binary(Inputs inputs, Context context) {
        double exposure = inputs.get(EXPOSURE);
        double risk = inputs.get(BASELINE_RISK);
        DoubleFunction<OneExposure> model = oddsRatio -> OneExposure.binary(exposure, risk, oddsRatio);
        PowerAnalysis.AtDesign<BinaryStudies> studies = (oddsRatio, size, test) ->
                new BinaryStudies(model.apply(oddsRatio).shares(), size.total(), test);
        PowerAnalysis.SmallestCell smallest = (oddsRatio, size) ->
                size.total() * Collections.min(model.apply(oddsRatio).shares().cells());
        PowerAnswer answer = PowerAnalysis.of(
                        LAYOUT, Effect.ratio("odds ratio").assumed(ODDS_RATIO, inputs), "Wald test")
                .formula((oddsRatio, ratio) -> model.apply(oddsRatio).signal())
                .exact((oddsRatio, size, test) ->
                        studies.of(oddsRatio, size, test).sum())
                .trials((oddsRatio, size, test) ->
                        studies.of(oddsRatio, size, test).trial())
                .smallestCell(smallest)
                .answer(inputs, context);
        OneExposure study = model.apply(answer.effect());
        return report(answer, study, 1)
                .value("smallest-cell", "Smallest expected cell", Value.of(smallest.at(answer.effect(), answer.size())))
                .table(ExpectedCounts.of(study.shares(), answer.size().total(), "Non-cases"))
                .statement(statement(
                        Prose.exactPercent(exposure) + " of subjects are assumed to be exposed, and the risk of the"
                                + " outcome among the unexposed to be " + Prose.exactPercent(risk),
                        answer));
    }

    private static Result normal(Inputs inputs, Context context) {
        double risk = inputs.get(BASELINE_RISK);
        double sd = inputs.find(EXPOSURE_SD).orElse(1.0);
        DoubleFunction<OneExposure> model = oddsRatio -> OneExposure.normal(risk, Math.pow(oddsRatio, sd));
        Effect effect = Effect.ratio("odds ratio")
                .spanning(sd)
                .qualified(inputs.isGiven(EXPOSURE_SD) ? " per unit of exposure" : " per standard deviation");
        PowerAnswer answer = PowerAnalysis.of(LAYOUT, effect.assumed(ODDS_RATIO, inputs), "Wald test")
                .formula((oddsRatio, ratio) -> model.apply(oddsRatio).signal())
                .trials((oddsRatio, size, test) ->
                        new NormalStudies(risk, Math.pow(oddsRatio, sd), size.total()).trial(test))
                .smallestCell((oddsRatio, size) ->
                        size.total() * model.apply(oddsRatio).rarerOutcome())
                .answer(inputs, context);
        Result.Builder result = report(answer, model.apply(answer.effect()), sd);
        if (inputs.isGiven(EXPOSURE_SD)) {
            result.value(
                    "odds-ratio-per-sd", "Odds ratio per standard deviation", Value.of(Math.pow(answer.effect(), sd)));
        }
        String spread = inputs.isGiven(EXPOSURE_SD) ? " with a standard deviation of " + Prose.exact(sd) : "";
        return result.statement(statement(
                "the exposure is assumed to be normally distributed" + spread
                        + ", and the risk of the outcome at its mean to be " + Prose.exactPercent(risk),
                answer));
    }

    private static Result.Builder report(PowerAnswer answer, OneExposure study, double sd) {
        Result.Builder result = answer.report();
        ExpectedCounts.reportGroups(result, answer.size().total(), study.risk());
        return result.value(
                "unit-variance",
                "Variance of the log odds ratio, times the size",
                Value.of(study.unitVariance() / (sd * sd)));
    }

    private static String statement(String assumptions, PowerAnswer answer) {
        return "In this study, analysed by logistic regression on one exposure, " + assumptions + "."
                + answer.sentences() + " Reference: " + PAPER;
    }
}
