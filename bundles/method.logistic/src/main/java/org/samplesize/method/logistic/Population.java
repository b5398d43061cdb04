package org.samplesize.method.logistic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.power.Effect;
import org.samplesize.method.logistic.pattern.Confounders;
import org.samplesize.method.logistic.pattern.Margins;
import org.samplesize.method.logistic.pattern.Nodes;
import org.samplesize.method.logistic.pattern.Patterns;
import org.samplesize.method.logistic.pattern.Sampling;

/**
 * The people from whom a study of one exposure is drawn. The exposure is the first variable of the patterns.
 *
 * @param patterns at each value of the effect
 * @param score gives the x that the analysis uses from the first variable
 * @param levels how many the exposure has, or 0 if it is measured
 * @param noise as in {@link Confounders#noise}
 * @param words the protocol's sentences on these people; the first starts in mid-sentence
 * @param details adds to a result what is particular to them
 */
record Population(
        EffectPattern pattern,
        DoubleFunction<Patterns> patterns,
        DoubleUnaryOperator score,
        int levels,
        int noise,
        Sampling sampling,
        String words,
        Consumer<Result.Builder> details) {

    /** With the exposure that the inputs state, and these confounders. */
    static Population stated(Inputs inputs, Confounders confounders) {
        Sampling sampling = DesignOptions.sampling(inputs);
        return ExposureLaw.IS_NORMAL.holds(inputs)
                ? normal(inputs, confounders, sampling)
                : withLevels(inputs, confounders, sampling);
    }

    /** A standard normal exposure with these confounders, at each log odds ratio per standard deviation. */
    static DoubleFunction<Patterns> normal(Confounders confounders) {
        Map<Nodes, Patterns> byNodes = new HashMap<>();
        return slope -> {
            Patterns base = byNodes.computeIfAbsent(
                    Nodes.forSlope(Math.abs(slope) + Math.abs(confounders.slopePerS())), nodes -> {
                        ConfounderOptions.requireFew(confounders, nodes.count());
                        return confounders.addTo(Patterns.ofNormal(nodes), x -> x);
                    });
            return base.plus(i -> slope * base.value(0, i));
        };
    }

    private static Population normal(Inputs inputs, Confounders confounders, Sampling sampling) {
        double sd = ExposureLaw.sd(inputs);
        Effect effect =
                Effect.ratio("odds ratio").spanning(sd, Nodes.STEEPEST).qualified(ExposureLaw.unitWords(inputs));
        DoubleFunction<Patterns> bySlope = normal(confounders);
        String words = ExposureLaw.normalWords(inputs) + " among " + sampling.whom()
                + risk(sampling, "at the mean exposure", confounders) + "."
                + ConfounderOptions.sentences(confounders, " per standard deviation of exposure");
        return new Population(
                perUnit(effect, inputs),
                oddsRatio -> bySlope.apply(sd * Math.log(oddsRatio)),
                x -> sd * x,
                0,
                confounders.noise(),
                sampling,
                words,
                result -> {});
    }

    /** For an exposure whose odds ratio is one number per unit. */
    static EffectPattern perUnit(Effect effect, Inputs inputs) {
        return new EffectPattern(LevelOptions.assumedPerUnit(effect, inputs), List.of(0.0, 1.0), "", false);
    }

    private static Population withLevels(Inputs inputs, Confounders confounders, Sampling sampling) {
        Levels levels = Levels.from(inputs);
        ConfounderOptions.requireFew(confounders, levels.count());
        double[] steps =
                levels.steps().stream().mapToDouble(Double::doubleValue).toArray();
        DoubleUnaryOperator score = level -> steps[(int) level];
        Patterns base = confounders.addTo(Patterns.ofLevels(levels.shareArray()), score);
        Function<double[], Patterns> byOddsRatios = ratios -> {
            double[] logs = Conversion.logs(ratios);
            return base.plus(i -> logs[(int) base.value(0, i)]);
        };
        // With no effect of its own, the exposure is still commoner among cases if it goes with the confounders.
        Supplier<double[]> casesWithoutEffect = () -> confounders.isEmpty()
                ? levels.shareArray()
                : Margins.byLevel(sampling.shares(base, 1), levels.count()).cases();
        EffectPattern pattern = EffectPattern.from(
                inputs,
                true,
                new Conversion(
                        cases -> MathArrays.ebeDivide(cases, casesWithoutEffect.get()),
                        ratios -> sampling.intercept(byOddsRatios.apply(ratios))));
        String words = Levels.words(inputs, sampling.whom())
                + (levels.count() > 2 || inputs.isGiven(LevelOptions.SCORES)
                        ? ", with scores "
                                + Prose.all(levels.scores().stream()
                                        .map(Prose::exact)
                                        .toList())
                        : "")
                + risk(sampling, levels.count() > 2 ? "at the reference level" : "among the unexposed", confounders)
                + "."
                + ConfounderOptions.sentences(
                        confounders,
                        levels.steps().equals(List.of(0.0, 1.0))
                                ? " with exposure"
                                : " for each unit of the exposure's score");
        if (inputs.isGiven(LevelOptions.RISK_RATIO) && !confounders.isEmpty()) {
            words +=
                    " Risk ratios vary with the confounders, and the effect is stated for those at the baseline of all of them.";
        }
        return new Population(
                pattern,
                oddsRatio -> byOddsRatios.apply(pattern.oddsRatios(oddsRatio)),
                score,
                levels.count(),
                confounders.noise(),
                sampling,
                words,
                result -> {});
    }

    private static String risk(Sampling sampling, String exposure, Confounders confounders) {
        String baseline = exposure
                + (confounders.binary().isEmpty() ? "" : ", without any binary confounder")
                + (confounders.normal().isEmpty() ? "" : ", at the mean of each normal confounder")
                + (confounders.isEmpty() ? "" : ",");
        return sampling.risk().map(risk -> "; " + risk.words(baseline)).orElse("");
    }
}
