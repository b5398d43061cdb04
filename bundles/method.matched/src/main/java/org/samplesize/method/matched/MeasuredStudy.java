package org.samplesize.method.matched;

import java.util.function.BiFunction;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.method.matched.power.CovariateSets;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.NormalSets;

/** A matched study of a normal exposure. */
record MeasuredStudy(Inputs inputs) {

    Result result(Context context) {
        double rSquared = inputs.find(ExposureLaw.R_SQUARED).orElse(0.0);
        PowerAnalysis analysis = analysis(rSquared);
        if (inputs.isGiven(ExposureLaw.R_SQUARED)) {
            analysis.unadjusted(rSquared > 0 ? analysis(0) : analysis);
        }
        PowerAnswer answer = analysis.answer(inputs, context);
        Result.Builder result = answer.report();
        ExposureLaw.reportPerSd(result, answer.effect(), inputs);
        if (rSquared > 0) {
            result.warning("--r-squared is optimistic if a covariate is itself a strong risk factor, and so is the real"
                    + " power: both take the covariates to have no effect of their own. The formula is optimistic"
                    + " too if the exposure's effect is strong.");
        }
        result.note("The standard deviation is that within sets. Matching on factors that predict the exposure makes it"
                + " less than the population's.");
        return result.statement(
                "In this individually matched case-control study, " + ExposureLaw.normalWords(inputs) + " within sets."
                        + (rSquared > 0
                                ? " Covariates are taken to explain " + Prose.statedPercent(rSquared)
                                        + " of its variance, and to have no effect of their own."
                                : "")
                        + " " + Sentence.join(answer.paragraph()));
    }

    private PowerAnalysis analysis(double rSquared) {
        Formula formula = inputs.get(MatchedOptions.FORMULA);
        double sd = ExposureLaw.sd(inputs);
        Effect effect = LevelOptions.assumedPerUnit(
                Effect.ratio("odds ratio").spanning(sd).qualified(ExposureLaw.unitWords(inputs)), inputs);
        BiFunction<Double, Double, NormalSets> sets = (oddsRatio, ratio) ->
                new NormalSets(Math.log(oddsRatio) * sd * Math.sqrt(1 - rSquared), SetSizes.from(inputs, ratio));
        return PowerAnalysis.of(MatchedOptions.LAYOUT, effect, "conditional score test")
                .formulaCalled(formula.words())
                .formula((oddsRatio, ratio) -> formula == Formula.LACHIN
                        ? sets.apply(oddsRatio, ratio).lachin()
                        : sets.apply(oddsRatio, ratio).corrected())
                .trials((oddsRatio, size, test) -> rSquared > 0
                        ? new CovariateSets(Math.log(oddsRatio) * sd, rSquared, SetSizes.from(inputs, size.ratio()))
                                .trial(size.first(), test)
                        : sets.apply(oddsRatio, size.ratio()).trial(size.first(), test))
                .tiltedTrials((oddsRatio, size, test) -> rSquared > 0
                        ? TiltedTrial.NONE
                        : sets.apply(oddsRatio, size.ratio()).tilted(size.first(), test));
    }
}
