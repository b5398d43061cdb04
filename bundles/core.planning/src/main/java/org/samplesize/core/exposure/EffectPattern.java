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
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerOptions;

/**
 * How one odds ratio, the effect that the engine varies, sets those of all levels.
 *
 * @param powers the power of that ratio at each level
 * @param proviso what a protocol must add about the effect, with a leading space; may be empty
 * @param isImplied whether the odds ratios were worked out from an effect of another kind
 */
public record EffectPattern(Effect effect, List<Double> powers, String proviso, boolean isImplied) {

    static final Effect ODDS_RATIO = Effect.ratio("odds ratio");

    /**
     * As {@link LevelOptions} give it.
     *
     * @param alongScores whether an effect that is to be found follows the scores. If not, it is alike at all levels
     */
    public static EffectPattern from(Inputs inputs, boolean alongScores, Conversion conversion) {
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
                    .qualified(levels.count() > 2 ? " for each copy of the allele" : "");
            return new EffectPattern(LevelOptions.assumedPerUnit(perCopy, inputs), steps, "", false);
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
            return new EffectPattern(
                    byLevel.effect,
                    byLevel.powers,
                    " The log odds ratio is taken to change by " + Prose.number(slope) + " for each unit of score.",
                    false);
        } else if (alongScores) {
            return new EffectPattern(
                    ODDS_RATIO
                            .spanning(Levels.range(steps))
                            .qualified(steps.equals(List.of(0.0, 1.0)) ? "" : " for one unit of score"),
                    steps,
                    "",
                    false);
        }
        return alike(
                ODDS_RATIO.qualified(levels.count() > 2 ? " for every level against the reference" : ""),
                levels.count());
    }

    public double[] oddsRatios(double ratio) {
        return powers.stream().mapToDouble(power -> Math.pow(ratio, power)).toArray();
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

    /** The effect is the odds ratio of the level that lies furthest from 1. */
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
        Effect effect = ODDS_RATIO.qualified(ratios.size() > 2 ? " for level " + ratios.indexOf(strongest) : "");
        List<String> spelt = ratios.stream().skip(1).map(Effect::spell).toList();
        if (findsEffect) {
            return new EffectPattern(
                    effect,
                    powers,
                    " The levels' log odds ratios keep the proportions that they have in odds ratios of "
                            + Prose.all(spelt) + ".",
                    false);
        }
        // Beside scores, an odds ratio could be taken to be for one unit of them.
        boolean hasScores = inputs.isGiven(LevelOptions.SCORES);
        String words = spelt.size() > 1
                ? "odds ratios of " + Prose.all(spelt) + " against the reference level"
                : "an odds ratio of " + spelt.get(0) + (hasScores ? " for the exposed against the unexposed" : "");
        return new EffectPattern(effect.assumed(strongest, "").phrased(value -> words), powers, "", false);
    }

    static EffectPattern alike(Effect effect, int levels) {
        return new EffectPattern(
                effect,
                IntStream.range(0, levels)
                        .mapToObj(level -> level == 0 ? 0.0 : 1.0)
                        .toList(),
                "",
                false);
    }
}
