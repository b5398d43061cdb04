package org.samplesize.method.matched;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.effect.Means;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.TiltedTrial;
import org.samplesize.method.matched.power.CovariateSets;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.NormalMarginPower;
import org.samplesize.method.matched.power.NormalMarginStudies;
import org.samplesize.method.matched.power.NormalSets;

/**
 * A matched study of a normal exposure.
 *
 * @param sd the exposure's standard deviation within sets, in the units of its odds ratio
 * @param sizes gives the sizes of the sets for a planned number of controls in each
 */
record MeasuredStudy(TestedEffect tested, double sd, double rSquared, Formula formula, DoubleFunction<SetSizes> sizes) {
    static MeasuredStudy from(Inputs inputs) {
        double sd = ExposureLaw.sd(inputs);
        Effect ratio = Effect.ratio("odds ratio").qualified(ExposureLaw.unitWords(inputs));
        Effect perUnit = NullHypothesis.HAS_MARGIN.holds(inputs)
                ? ratio.spanning(sd, NormalMarginPower.STEEPEST)
                : ratio.spanning(sd);
        return new MeasuredStudy(
                TestedEffect.perUnit(
                        Means.pattern(
                                LevelOptions.assumedPerUnit(perUnit, inputs),
                                oddsRatio -> Math.log(oddsRatio) * sd,
                                inputs),
                        ExposureLaw.unitWords(inputs),
                        inputs),
                sd,
                inputs.find(ExposureLaw.R_SQUARED).orElse(0.0),
                inputs.get(MatchedOptions.FORMULA),
                controls -> SetSizes.from(inputs, controls));
    }

    Result result(Inputs inputs, Context context) {
        PowerAnalysis analysis = tested.nullSlope() == 0 ? analysis(rSquared) : againstMargin();
        if (inputs.isGiven(ExposureLaw.R_SQUARED)) {
            analysis.unadjusted(rSquared > 0 ? analysis(0) : analysis);
        }
        PowerAnswer answer = analysis.answer(inputs, context);
        Result.Builder result = answer.report();
        tested.reportImplied(result);
        ExposureLaw.reportPerSd(result, answer.effect(), inputs);
        if (rSquared > 0) {
            result.warning("--r-squared is optimistic if a covariate is itself a strong risk factor, and so is the real"
                    + " power: both take the covariates to have no effect of their own. The formula is optimistic"
                    + " too if the exposure's effect is strong.");
        }
        result.note("The standard deviation is that within sets. Matching on factors that predict the exposure makes it"
                + " less than the population's.");
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.assumption("In this individually matched case-control study, "
                        + ExposureLaw.normalWords(inputs) + " within sets.")
                .stating(ExposureLaw.CATEGORICAL_OR_NORMAL, ExposureLaw.SD));
        if (rSquared > 0) {
            sentences.add(Sentence.assumption("Covariates are taken to explain " + Prose.statedPercent(rSquared)
                            + " of its variance, and to have no effect of their own.")
                    .stating(ExposureLaw.R_SQUARED));
        }
        sentences.addAll(tested.sentences());
        sentences.addAll(answer.paragraph(LevelOptions.ODDS_RATIO, LevelOptions.SLOPE, MatchedOptions.FORMULA));
        return result.statement(sentences);
    }

    /** The power analysis if covariates explain this share of the exposure's variance. */
    private PowerAnalysis analysis(double explained) {
        BiFunction<Double, Double, NormalSets> sets = (oddsRatio, ratio) ->
                new NormalSets(Math.log(oddsRatio) * sd * Math.sqrt(1 - explained), sizes.apply(ratio));
        return scoreTest()
                .formula((oddsRatio, ratio) -> formula == Formula.LACHIN
                        ? sets.apply(oddsRatio, ratio).lachin()
                        : sets.apply(oddsRatio, ratio).corrected())
                .trials((oddsRatio, size, test) -> explained > 0
                        ? new CovariateSets(Math.log(oddsRatio) * sd, explained, sizes.apply(size.ratio()))
                                .trial(size.first(), test)
                        : sets.apply(oddsRatio, size.ratio()).trial(size.first(), test))
                .tiltedTrials((oddsRatio, size, test) -> explained > 0
                        ? TiltedTrial.NONE
                        : sets.apply(oddsRatio, size.ratio()).tilted(size.first(), test));
    }

    private PowerAnalysis againstMargin() {
        double nullSlope = tested.nullSlope() * sd;
        NormalMarginPower power = new NormalMarginPower(nullSlope);
        return scoreTest()
                .formula((oddsRatio, ratio) -> power.at(Math.log(oddsRatio) * sd, sizes.apply(ratio)))
                .trials((oddsRatio, size, test) -> new NormalMarginStudies(
                                nullSlope, sizes.apply(size.ratio()), size.first(), test)
                        .trial(Math.log(oddsRatio) * sd))
                .tiltedTrials((oddsRatio, size, test) ->
                        new NormalMarginStudies(nullSlope, sizes.apply(size.ratio()), size.first(), test).tilted());
    }

    private PowerAnalysis scoreTest() {
        return PowerAnalysis.of(MatchedOptions.LAYOUT, tested.effect(), "conditional score test")
                .formulaCalled(formula.words());
    }
}
