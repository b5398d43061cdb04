package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.effect.Means;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.method.logistic.study.Confounders;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.Nodes;
import org.samplesize.method.logistic.study.Patterns;
import org.samplesize.method.logistic.study.Population;
import org.samplesize.method.logistic.study.Sampling;

/** Reads a population that has one exposure, and perhaps confounders, from the options that describe them. */
final class OneExposure {
    private OneExposure() {}

    /** For a method that adjusts for nothing. A normal exposure can then afford a fine lattice, and so any odds ratio. */
    static StatedPopulation alone(Inputs inputs, Sampling sampling) {
        if (ExposureLaw.IS_NOT_NORMAL.holds(inputs)) {
            return withLevels(inputs, sampling, Confounders.NONE);
        }
        Effect effect = Effect.ratio("odds ratio").spanning(ExposureLaw.sd(inputs));
        return normal(
                inputs,
                sampling,
                Confounders.NONE,
                effect,
                slope -> Patterns.ofNormal(Nodes.lattice(slope, sampling.risk().orElseThrow())));
    }

    /** For a method whose paragraph says which confounders it adjusts for, even if there are none. */
    static StatedPopulation confounded(Inputs inputs, Sampling sampling, Confounders confounders) {
        StatedPopulation stated;
        String contrast;
        if (ExposureLaw.IS_NORMAL.holds(inputs)) {
            Effect effect = Effect.ratio("odds ratio").spanning(ExposureLaw.sd(inputs), Nodes.STEEPEST);
            stated = normal(inputs, sampling, confounders, effect, crossedWith(confounders));
            contrast = "per standard deviation of exposure";
        } else {
            stated = withLevels(inputs, sampling, confounders);
            contrast = stated.exposure().levels() == 2 && stated.exposure().step() == 1
                    ? "with exposure"
                    : "for each unit of the exposure's score";
        }
        List<Sentence> sentences = new ArrayList<>(stated.sentences());
        sentences.addAll(ConfounderOptions.sentences(confounders, contrast));
        if (inputs.isGiven(LevelOptions.RISK_RATIO) && !confounders.isEmpty()) {
            sentences.add(Sentence.assumption(
                    "Risk ratios vary with the confounders, and the effect is stated for those at the baseline"
                            + " of all of them."));
        }
        return new StatedPopulation(stated.population(), sampling, sentences);
    }

    /**
     * For each log odds ratio per standard deviation: a standard normal exposure with the confounders, but without that
     * effect.
     */
    private static DoubleFunction<Patterns> crossedWith(Confounders confounders) {
        Map<Nodes, Patterns> byNodes = new HashMap<>();
        return slope ->
                byNodes.computeIfAbsent(Nodes.forSlope(Math.abs(slope) + Math.abs(confounders.slopePerS())), nodes -> {
                    ConfounderOptions.requireFew(confounders, nodes.count());
                    return confounders.addTo(Patterns.ofNormal(nodes), x -> x);
                });
    }

    private static StatedPopulation normal(
            Inputs inputs,
            Sampling sampling,
            Confounders confounders,
            Effect bounded,
            DoubleFunction<Patterns> withoutEffect) {
        double sd = ExposureLaw.sd(inputs);
        Effect effect = LevelOptions.assumedPerUnit(bounded.qualified(ExposureLaw.unitWords(inputs)), inputs);
        DoubleFunction<List<Patterns>> patterns = oddsRatio -> {
            double slope = sd * Math.log(oddsRatio);
            Patterns base = withoutEffect.apply(slope);
            return List.of(base.plus(i -> slope * base.value(0, i)));
        };
        EffectPattern pattern = Means.pattern(
                effect,
                oddsRatio -> Margins.meanGap(
                        sampling.shares(patterns.apply(oddsRatio).get(0), statedRatio(inputs))),
                inputs);
        Sentence words = StatedPopulation.opening(ExposureLaw.normalWords(inputs) + " among " + sampling.whom()
                + risk(sampling, "at the mean exposure", confounders) + ".");
        return new StatedPopulation(
                new Population(
                        TestedEffect.perUnit(pattern, ExposureLaw.unitWords(inputs), inputs),
                        patterns,
                        Exposure.normal(sd),
                        confounders.noise()),
                sampling,
                List.of(words.stating(ExposureLaw.BINARY_OR_NORMAL, ExposureLaw.SD)));
    }

    private static StatedPopulation withLevels(Inputs inputs, Sampling sampling, Confounders confounders) {
        Levels levels = Levels.from(inputs);
        Exposure exposure = Exposure.ofLevels(levels.steps());
        Patterns unconfounded = Patterns.ofLevels(levels.shareArray());
        if (!confounders.isEmpty()) {
            ConfounderOptions.requireFew(confounders, levels.count());
        }
        Patterns base = confounders.isEmpty() ? unconfounded : confounders.addTo(unconfounded, exposure.score());
        // With no effect of its own, the exposure is still commoner among cases if it goes with the confounders.
        UnaryOperator<double[]> oddsRatiosOfCases = cases -> MathArrays.ebeDivide(
                cases,
                confounders.isEmpty()
                        ? levels.shareArray()
                        : Margins.byLevel(sampling.shares(base, 1), levels.count())
                                .cases());
        EffectPattern pattern = EffectPattern.from(
                inputs,
                /* alongScores= */ true,
                new Conversion(oddsRatiosOfCases, ratios -> sampling.intercept(List.of(base.withOddsRatios(ratios)))));
        TestedEffect tested = TestedEffect.ofLevels(pattern, levels.steps(), inputs);
        boolean hasScores = levels.count() > 2 || inputs.isGiven(LevelOptions.SCORES);
        Sentence words = StatedPopulation.opening(Levels.words(inputs, sampling.whom())
                + (hasScores
                        ? ", with scores "
                                + Prose.all(levels.scores().stream()
                                        .map(Prose::exact)
                                        .toList())
                        : "")
                + risk(sampling, levels.count() > 2 ? "at the reference level" : "among the unexposed", confounders)
                + ".");
        return new StatedPopulation(
                new Population(
                        tested,
                        oddsRatio -> List.of(base.withOddsRatios(tested.oddsRatios(oddsRatio))),
                        exposure,
                        confounders.noise()),
                sampling,
                List.of(words.stating(LevelOptions.SCORES, Inheritance.ALLELE_FREQUENCY, Inheritance.OPTION)));
    }

    private static String risk(Sampling sampling, String exposure, Confounders confounders) {
        return StatedPopulation.riskClause(
                sampling,
                exposure
                        + (confounders.binary().isEmpty() ? "" : ", without any binary confounder")
                        + (confounders.normal().isEmpty() ? "" : ", at the mean of each normal confounder")
                        + (confounders.isEmpty() ? "" : ","));
    }

    /** The controls per case if the options fix them, and otherwise 1. */
    private static double statedRatio(Inputs inputs) {
        GroupRequest groups = GroupRequest.read(GroupNames.CASE_CONTROL, inputs);
        return groups.given().map(StudySize::ratio).or(groups::ratio).orElse(1.0);
    }
}
