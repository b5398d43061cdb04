package org.samplesize.method.matched;

import java.util.List;
import java.util.function.DoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Side;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.matched.power.BinarySets;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.PlannedAnalysis;
import org.samplesize.method.matched.power.RealStudies;
import org.samplesize.method.matched.power.SetDistribution;

/** The matched study that the inputs describe, at any effect and number of controls. */
record MatchedStudy(
        List<Double> shares,
        double correlation,
        TestedEffect tested,
        PlannedAnalysis test,
        Formula formula,
        DoubleFunction<SetSizes> sizes) {
    static MatchedStudy from(Inputs inputs) {
        Levels levels = Levels.from(inputs);
        boolean trend = inputs.get(MatchedOptions.TEST) == Hypothesis.TREND;
        double correlation = inputs.find(MatchedOptions.CORRELATION).orElse(0.0);
        double[] shares = levels.shareArray();
        Conversion conversion = new Conversion(
                cases -> SetDistribution.oddsRatiosFor(shares, cases, correlation),
                ratios -> Conversion.amongControls(
                                new SetDistribution(shares, ratios, SetSizes.even(1), correlation).sourceShares(),
                                inputs)
                        .intercept()
                        .applyAsDouble(ratios));
        TestedEffect tested =
                TestedEffect.ofLevels(EffectPattern.from(inputs, trend, conversion), levels.steps(), inputs);
        return new MatchedStudy(
                levels.shares(),
                correlation,
                tested,
                new PlannedAnalysis(
                        trend ? levels.scores() : List.of(),
                        PowerOptions.significance(inputs),
                        tested.oddsRatios(tested.none())[1]),
                inputs.get(MatchedOptions.FORMULA),
                ratio -> SetSizes.from(inputs, ratio));
    }

    SetDistribution population(double effect, double controls) {
        return new SetDistribution(
                MatchedFamily.array(shares), tested.oddsRatios(effect), sizes.apply(controls), correlation);
    }

    PowerAnswer answer(Inputs inputs, Context context) {
        PowerAnalysis.Formula power = (effect, controls) -> formula.power(population(effect, controls), test);
        if (formula == Formula.EXACT) {
            return ExactPlan.answer(
                    tested, (effect, controls) -> BinarySets.of(population(effect, controls)), power, inputs, context);
        } else if (test.isTrend()
                && !test.hasMargin()
                && MatchedOptions.LAYOUT.findsSize().holds(inputs)) {
            requireTrend(tested.effect().assumed().orElse(1));
        }
        return PowerAnalysis.of(MatchedOptions.LAYOUT, tested.effect(), "conditional score test")
                .testCalled(testWords())
                .formulaCalled(formula.words())
                .formula(power)
                .exact((effect, size, rejection) ->
                        studies(effect, size, rejection).sum())
                .trials((effect, size, rejection) ->
                        studies(effect, size, rejection).trial())
                .tiltedTrials((effect, size, rejection) ->
                        studies(effect, size, rejection).tilted())
                .smallestCell((effect, size) ->
                        size.first() * population(effect, size.ratio()).smallestCell())
                .orientation(this::orientation)
                .saferTest(shares.size() == 2 ? ExactPlan.ADVICE : "an exact conditional test")
                .answer(inputs, context);
    }

    private RealStudies studies(double effect, StudySize size, Rejection rejection) {
        // A two-sided test has no direction, so the cost of finding one is saved.
        double sign = rejection.sides() == 1 ? orientation(rejection.claimed()) : 1;
        return new RealStudies(population(effect, size.ratio()), test, size.first(), rejection, sign);
    }

    /**
     * 1 if the test statistic rises with the effect, -1 if it falls, and 0 if the test has no direction. It can fall
     * because the effect is one level's odds ratio, which may be above 1 while the odds ratios fall along the scores.
     */
    private double orientation(double effect) {
        if (!test.isTrend()) {
            return shares.size() == 2 ? 1 : 0;
        } else if (test.hasMargin()) {
            return Side.of((test.scores().get(1) - test.scores().get(0)) * tested.firstPower())
                    .sign();
        }
        return Side.of(test.meanScore(population(effect, 1)) * Math.log(effect)).sign();
    }

    private void requireTrend(double effect) {
        if (effect != 1 && !Formula.hasEffect(population(effect, 1), test)) {
            throw new UnattainableException(
                    "These odds ratios have no trend along the scores: cases and controls have the same mean"
                            + " score, so no study is large enough. Use --test score, or other --scores.");
        }
    }

    private String testWords() {
        String name = "conditional score test";
        if (test.isTrend()) {
            name += " for trend (scores "
                    + Prose.all(test.scores().stream().map(Prose::exact).toList()) + ")";
        }
        return test.significance().words(name, test.df(population(1, 1)));
    }
}
