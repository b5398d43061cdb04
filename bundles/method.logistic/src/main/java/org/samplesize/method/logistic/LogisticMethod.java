package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.Family.TOTAL;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Dropout;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.design.Solve;
import org.samplesize.method.logistic.model.OneExposure;

/** The sample size of a cohort or cross-sectional study analysed by logistic regression on one exposure. */
@Component(property = SampleSizeMethod.NAME + "=logistic")
public final class LogisticMethod implements SampleSizeMethod {
    /** With a normal exposure, fewer cases or non-cases than this are flagged. */
    private static final double FEW = 10;

    /** The distribution of the exposure in the sample. */
    enum Law implements Choice {
        BINARY("exposed or not"),
        NORMAL("a normal measurement; the odds ratio is then per standard deviation");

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
            "exposure", "Exposure in the sample", Family.SHARE, "The share of all subjects who are exposed.");

    private static final Parameter<Double> BASELINE_RISK = Parameter.of(
            "baseline-risk",
            "Baseline risk",
            Family.SHARE,
            "The chance of the outcome among the unexposed, or at the mean of a normal exposure.");

    private static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Odds ratio",
            Family.ODDS_RATIO,
            "The odds ratio to detect: exposed against unexposed, or per standard deviation of a normal exposure.");

    private static final Parameter<Solve> SOLVE = Parameter.of(
            "solve", "Solve for", new ChoiceType<>(List.of(Solve.EFFECT)), "What to find, with --total fixed.");

    private static final String PAPER = "Demidenko E (2007). Sample size determination for logistic regression"
            + " revisited. Statistics in Medicine 26, 3385-3397.";

    private static final Declaration DECLARATION = Declaration.named("logistic")
            .family(Family.NAME)
            .question("How many subjects does a logistic regression on one exposure need to detect an odds ratio?")
            .description("For the Wald test in a cohort or cross-sectional study, with no other covariate. For a"
                    + " case-control study, use unmatched.")
            .parameters(LAW, EXPOSURE, BASELINE_RISK, ODDS_RATIO, Options.POWER, Options.ALPHA, Options.SIDES)
            .parameters(TOTAL, SOLVE, Dropout.DROPOUT)
            .rules(Rule.onlyWhen(EXPOSURE, LAW.is(Law.BINARY)), Rule.required(EXPOSURE), Rule.required(BASELINE_RISK))
            .rules(Rule.requiredWhen(ODDS_RATIO, Family.EFFECT_IS_ASSUMED))
            .rules(Rule.requiredWhen(TOTAL, SOLVE.isGiven()))
            .rules(Significance.rules(TOTAL.isLeftOut().or(SOLVE.isGiven())))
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
        boolean binary = inputs.get(LAW) == Law.BINARY;
        double risk = inputs.get(BASELINE_RISK);
        DoubleFunction<OneExposure> model = oddsRatio -> binary
                ? OneExposure.binary(inputs.get(EXPOSURE), risk, oddsRatio)
                : OneExposure.normal(risk, oddsRatio);
        Plan plan = Plan.solve(
                (oddsRatio, ratio) -> model.apply(oddsRatio).signal(),
                Plan.Effect.of(ODDS_RATIO, inputs),
                true,
                inputs);
        long total = plan.size().total();
        OneExposure study = model.apply(plan.oddsRatio());

        Result.Builder result = plan.report(context).section(plan.implied());
        plan.size().reportExpected(result, study.risk());
        result.value("unit-variance", "Variance of the log odds ratio, times the size", Value.of(study.unitVariance()));
        if (binary) {
            double smallest = Collections.min(study.shares().cells());
            result.value("smallest-cell", "Smallest expected cell", Value.of(smallest * total))
                    .table(ExpectedCounts.of(study.shares(), total, "Non-cases"));
        }
        for (double oddsRatio : plan.claimed()) {
            warn(result, plan, oddsRatio, model.apply(oddsRatio), binary);
        }
        String assumptions = binary
                ? Prose.exactPercent(inputs.get(EXPOSURE)) + " of subjects are assumed to be exposed, and the risk of"
                        + " the outcome among the unexposed to be "
                : "the exposure is assumed to be normally distributed, and the risk of the outcome at its mean to be ";
        return result.statement("In this study, analysed by logistic regression on one exposure, " + assumptions
                + Prose.exactPercent(risk) + "."
                + plan.sentences("Wald test", binary ? "an odds ratio" : "an odds ratio per standard deviation")
                + " Reference: " + PAPER);
    }

    private static void warn(Result.Builder result, Plan plan, double oddsRatio, OneExposure study, boolean binary) {
        Cautions cautions = new Cautions(plan, result);
        double fewer = Math.min(study.risk(), 1 - study.risk()) * plan.size().total();
        if (!binary && fewer < FEW) {
            result.warning(plan.at(oddsRatio) + " expected number of " + (study.risk() <= 0.5 ? "cases" : "non-cases")
                    + " is only " + Prose.number(fewer) + ". Below " + Prose.exact(FEW)
                    + ", the real power can be far from the formula's.");
        } else if (!binary
                || !cautions.sparse(
                        oddsRatio,
                        Collections.min(study.shares().cells()),
                        "A study with an empty cell gives no estimate at all.")) {
            cautions.spread(oddsRatio, study.spread(), "");
        }
    }
}
