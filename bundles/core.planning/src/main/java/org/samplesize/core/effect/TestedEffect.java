package org.samplesize.core.effect;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.power.Effect;

/**
 * The effect that a study tests: the one number that the engine varies, its value under the null hypothesis, and the odds ratios
 * of the exposure's levels at each value. Without a margin, it is the {@link EffectPattern} that the user stated.
 */
public final class TestedEffect {

    /** A log odds ratio this near that of the null hypothesis differs from it only by rounding. */
    private static final double ROUNDING = 1e-12;

    private final EffectPattern stated;

    /** The effect that the engine varies, and each level's exponent. With a margin, they may differ from the stated ones. */
    private final EffectPattern varied;

    /** A level's odds ratio is its factor times the effect raised to its exponent. */
    private final double[] factors;

    private final double none;
    private final double nullSlope;
    private final List<Sentence> onTheMargin;

    private TestedEffect(
            EffectPattern stated,
            EffectPattern varied,
            double[] factors,
            double none,
            double nullSlope,
            List<Sentence> onTheMargin) {
        this.stated = stated;
        this.varied = varied;
        this.factors = factors;
        this.none = none;
        this.nullSlope = nullSlope;
        this.onTheMargin = onTheMargin;
    }

    /** For a method that takes no margin. */
    public static TestedEffect of(EffectPattern stated) {
        return new TestedEffect(stated, stated, ones(stated), 1, 0, List.of());
    }

    /**
     * For an effect that, like the margin, is the odds ratio for one unit of the exposure. If the user gave an {@link
     * Effectiveness}, it sets the effect's value.
     *
     * @param unit the words that follow an odds ratio, which may be empty: "per standard deviation"
     */
    public static TestedEffect perUnit(EffectPattern pattern, String unit, Inputs inputs) {
        EffectPattern stated = Effectiveness.applyTo(pattern, inputs);
        double margin = NullHypothesis.oddsRatio(inputs);
        if (margin == 1) {
            return of(stated);
        }
        Effect effect = against(stated.effect().phrased(value -> ""), margin, inputs);
        return withMargin(
                stated,
                new EffectPattern(effect, stated.powers(), "", /* isImplied= */ false),
                ones(stated),
                margin,
                unit,
                inputs);
    }

    /** For an exposure in levels. Each step is a level's score less that of the reference. */
    public static TestedEffect ofLevels(EffectPattern stated, List<Double> steps, Inputs inputs) {
        boolean isGene = inputs.isGiven(Inheritance.ALLELE_FREQUENCY);
        String unit = isGene ? "for each copy of the allele" : "for one unit of score";
        if (steps.equals(List.of(0.0, 1.0))) {
            return perUnit(stated, "", inputs);
        } else if (!NullHypothesis.HAS_MARGIN.holds(inputs)
                || stated.effect().assumed().isEmpty()
                || (isGene && stated.powers().equals(steps))) {
            return perUnit(stated, unit, inputs);
        }
        return byLevel(stated, steps, unit, inputs);
    }

    /** The effect as the engine takes it. */
    public Effect effect() {
        return varied.effect();
    }

    /** The value of the effect under the null hypothesis. */
    public double none() {
        return none;
    }

    /** The log odds ratio of the null hypothesis, for one unit of the exposure's score or measurement. */
    public double nullSlope() {
        return nullSlope;
    }

    /** The odds ratio of each level, the reference first, at this value of the effect. */
    public double[] oddsRatios(double value) {
        return MathArrays.ebeMultiply(factors, varied.oddsRatios(value));
    }

    /**
     * The effect's exponent at the first level above the reference. It is negative if that level's odds ratio falls as the
     * effect rises.
     */
    public double firstPower() {
        return varied.powers().get(1);
    }

    /** Whether the odds ratios were worked out from an effect of another kind, such as a risk ratio. */
    public boolean isImplied() {
        return stated.isImplied();
    }

    /** What a protocol must add about the effect and the null hypothesis. There may be nothing. */
    public List<Sentence> sentences() {
        Stream<Sentence> onTheEffect = stated.sentences().stream()
                .map(sentence -> sentence.stating(Effectiveness.OPTION, Means.OF_CASES, Means.OF_CONTROLS));
        return Stream.concat(onTheEffect, onTheMargin.stream()).toList();
    }

    /** Adds the odds ratios to a result, if the user gave an effect of another kind. */
    public void reportImplied(Result.Builder result) {
        stated.reportImplied(result);
    }

    /**
     * For odds ratios that were stated level by level. Under the null hypothesis the log odds ratios lie on a line, the step
     * times ln(margin), and the stated ones may lie at any distances from it. The effect that the engine varies is the odds
     * ratio of the level that is furthest from the line. The other levels' distances change in proportion to that level's, so
     * that all reach the line together.
     */
    private static TestedEffect byLevel(EffectPattern stated, List<Double> steps, String unit, Inputs inputs) {
        double margin = NullHypothesis.oddsRatio(inputs);
        double[] ratios = stated.oddsRatios(stated.effect().assumed().orElseThrow());
        double[] distances = new double[ratios.length];
        Arrays.setAll(distances, level -> Math.log(ratios[level]) - steps.get(level) * Math.log(margin));
        int furthest = Collections.max(
                IntStream.range(1, ratios.length).boxed().toList(),
                Comparator.comparingDouble(level -> Math.abs(distances[level])));
        boolean isOnTheLine = Math.abs(distances[furthest]) < ROUNDING;
        double none = Math.pow(margin, steps.get(furthest));
        List<Double> powers = IntStream.range(0, ratios.length)
                .mapToObj(level -> isOnTheLine ? Math.signum((double) level) : distances[level] / distances[furthest])
                .toList();
        double[] factors = new double[ratios.length];
        Arrays.setAll(
                factors, level -> Math.exp(steps.get(level) * Math.log(margin) - powers.get(level) * Math.log(none)));
        List<String> spelt =
                Arrays.stream(ratios).skip(1).mapToObj(Effect::spell).toList();
        String truth = (spelt.size() == 1 ? "an odds ratio of " : "odds ratios of ") + Prose.all(spelt)
                + " against the reference level";
        Effect effect = Effect.ratio("odds ratio")
                .qualified("for level " + furthest)
                .phrased(value -> value == none ? NullHypothesis.words(inputs, unit) : truth)
                .assumed(isOnTheLine ? none : ratios[furthest], "");
        return withMargin(
                stated,
                new EffectPattern(against(effect, none, inputs), powers, "", /* isImplied= */ false),
                factors,
                none,
                unit,
                inputs);
    }

    private static TestedEffect withMargin(
            EffectPattern stated, EffectPattern varied, double[] factors, double none, String unit, Inputs inputs) {
        return new TestedEffect(
                stated,
                varied,
                factors,
                none,
                Math.log(NullHypothesis.oddsRatio(inputs)),
                List.of(NullHypothesis.sentence(inputs, unit)));
    }

    private static Effect against(Effect effect, double none, Inputs inputs) {
        Parameter<Double> option = NullHypothesis.option(inputs);
        if (!effect.allows(none)) {
            throw new InvalidInputException(
                    option,
                    option + " is too far from no effect for this exposure. It is for one unit of the"
                            + " exposure's score or measurement: give a less extreme value.");
        }
        Effect moved = effect.against(none);
        if (effect.assumed().isEmpty()) {
            return moved;
        }
        double value = effect.assumed().getAsDouble();
        return moved.assumed(
                Math.abs(Math.log(value / none)) < ROUNDING ? none : value,
                "The assumed effect equals that of " + option);
    }

    private static double[] ones(EffectPattern pattern) {
        return pattern.powers().stream().mapToDouble(power -> 1).toArray();
    }
}
