package org.samplesize.core.exposure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerOptions;

/**
 * The odds ratios of all an exposure's levels, as powers of one number. That number is the effect that the engine varies, so a
 * detectable effect keeps the pattern of the odds ratios that the user gave.
 *
 * @param effect the one odds ratio: that of the level furthest from 1, or that for a unit of score
 * @param powers for each level, the reference first, the power to which the effect is raised
 * @param proviso a sentence that a protocol must add about the effect, or an empty text
 * @param isImplied whether the odds ratios were worked out from an effect of another kind, such as a risk ratio
 */
public record EffectPattern(Effect effect, List<Double> powers, String proviso, boolean isImplied) {

    static final Effect ODDS_RATIO = Effect.ratio("odds ratio");

    /**
     * The pattern that {@link LevelOptions} give, or {@link EffectOptions} in a method for a binary exposure.
     *
     * @param alongScores whether an effect that is to be found follows the scores. If not, it is alike at all levels
     */
    public static EffectPattern from(Inputs inputs, boolean alongScores, Conversion conversion) {
        if (inputs.find(EffectOptions.EXPOSURE).isPresent()) {
            return EffectOptions.read(inputs, conversion);
        }
        Levels levels = Levels.from(inputs);
        List<Double> steps = levels.steps();
        boolean isGene = inputs.isGiven(Inheritance.ALLELE_FREQUENCY);
        if (inputs.isGiven(LevelOptions.CASE_EXPOSURE)) {
            return conversion.ofCaseShares(inputs.get(LevelOptions.CASE_EXPOSURE), inputs);
        } else if (inputs.isGiven(LevelOptions.RISK_RATIO)) {
            List<Double> given = inputs.get(LevelOptions.RISK_RATIO);
            return conversion.ofRiskRatios(
                    isGene
                            ? steps.stream()
                                    .skip(1)
                                    .map(step -> Math.pow(given.get(0), step))
                                    .toList()
                            : given,
                    inputs);
        } else if (isGene) {
            Effect perCopy = ODDS_RATIO
                    .spanning(Levels.range(steps))
                    .qualified(levels.count() > 2 ? "for each copy of the allele" : "");
            return stated(LevelOptions.assumedPerUnit(perCopy, inputs), steps, "");
        } else if (inputs.isGiven(LevelOptions.ODDS_RATIO)) {
            return like(
                    Stream.concat(Stream.of(1.0), inputs.get(LevelOptions.ODDS_RATIO).stream())
                            .toList(),
                    "--odds-ratio is 1 at every level",
                    inputs);
        } else if (inputs.isGiven(LevelOptions.SLOPE)) {
            double slope = inputs.get(LevelOptions.SLOPE);
            EffectPattern byLevel =
                    like(steps.stream().map(step -> Math.exp(slope * step)).toList(), "--slope is 0", inputs);
            return stated(
                    byLevel.effect,
                    byLevel.powers,
                    "The log odds ratio is taken to change by " + Prose.number(slope) + " for each unit of score.");
        } else if (alongScores) {
            return stated(
                    ODDS_RATIO
                            .spanning(Levels.range(steps))
                            .qualified(steps.equals(List.of(0.0, 1.0)) ? "" : "for one unit of score"),
                    steps,
                    "");
        }
        return alike(
                ODDS_RATIO.qualified(levels.count() > 2 ? "for every level against the reference" : ""),
                levels.count());
    }

    /** The pattern of an exposure whose odds ratio is one number, for a step of this many units from the reference. */
    public static EffectPattern perUnit(Effect effect, double units) {
        return stated(effect, List.of(0.0, units), "");
    }

    /** The odds ratio of each level, the reference first, at this value of the effect. */
    public double[] oddsRatios(double ratio) {
        double[] ratios = new double[powers.size()];
        for (int level = 0; level < ratios.length; level++) {
            ratios[level] = Math.pow(ratio, powers.get(level));
        }
        return ratios;
    }

    /** What a protocol must add about the effect. There may be nothing. */
    public List<Sentence> sentences() {
        if (proviso.isBlank()) {
            return List.of();
        }
        return List.of(Sentence.assumption(proviso.strip())
                .stating(
                        LevelOptions.ODDS_RATIO,
                        LevelOptions.SLOPE,
                        LevelOptions.CASE_EXPOSURE,
                        LevelOptions.RISK_RATIO));
    }

    /**
     * The same as text after a space, or an empty text.
     *
     * @deprecated use {@link #sentences}
     */
    @Deprecated
    @Override
    public String proviso() {
        return proviso.isBlank() ? "" : " " + proviso.strip();
    }

    private static EffectPattern stated(Effect effect, List<Double> powers, String proviso) {
        return new EffectPattern(effect, powers, proviso, /* isImplied= */ false);
    }

    /** Adds {@code odds-ratio}, or {@code odds-ratios} for several levels, if the user gave an effect of another kind. */
    public void reportImplied(Result.Builder result) {
        if (!isImplied) {
            return;
        }
        List<Double> ratios = Arrays.stream(oddsRatios(effect.assumed().orElseThrow()))
                .skip(1)
                .boxed()
                .toList();
        if (ratios.size() == 1) {
            result.value("odds-ratio", "Odds ratio", Value.of(ratios.get(0)));
        } else {
            result.value("odds-ratios", "Odds ratios", Value.ofNumbers(ratios));
        }
    }

    /** The pattern of these odds ratios. Its effect is the odds ratio of the level that lies furthest from 1. */
    static EffectPattern like(List<Double> ratios, String whyNone, Inputs inputs) {
        double strongest = Collections.max(ratios, Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio))));
        boolean findsEffect = PowerOptions.FINDS_EFFECT.holds(inputs);
        if (strongest == 1 && findsEffect) {
            throw new InvalidInputException(
                    LevelOptions.ODDS_RATIO,
                    whyNone + ", which gives --solve effect no pattern to follow. Leave it out.");
        } else if (strongest == 1) {
            return alike(ODDS_RATIO.assumed(1, whyNone), ratios.size());
        }
        List<Double> powers = ratios.stream()
                .map(ratio -> Math.log(ratio) / Math.log(strongest))
                .toList();
        Effect effect = ODDS_RATIO.qualified(ratios.size() > 2 ? "for level " + ratios.indexOf(strongest) : "");
        List<String> spelt = ratios.stream().skip(1).map(Effect::spell).toList();
        if (findsEffect) {
            return stated(
                    effect,
                    powers,
                    "The levels' log odds ratios keep the proportions that they have in odds ratios of "
                            + Prose.all(spelt) + ".");
        }
        // Beside scores, an odds ratio could be taken to be for one unit of them.
        boolean hasScores = inputs.isGiven(LevelOptions.SCORES);
        String words = spelt.size() > 1
                ? "odds ratios of " + Prose.all(spelt) + " against the reference level"
                : "an odds ratio of " + spelt.get(0) + (hasScores ? " for the exposed against the unexposed" : "");
        return stated(effect.assumed(strongest, "").phrased(value -> words), powers, "");
    }

    /** Every level but the reference has the effect as its odds ratio. */
    static EffectPattern alike(Effect effect, int levels) {
        return stated(
                effect,
                IntStream.range(0, levels)
                        .mapToObj(level -> level == 0 ? 0.0 : 1.0)
                        .toList(),
                "");
    }
}
