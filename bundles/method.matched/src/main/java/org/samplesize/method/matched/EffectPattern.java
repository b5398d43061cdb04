package org.samplesize.method.matched;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.matched.score.Score;

/**
 * How one odds ratio, the effect that the engine varies, sets those of all levels.
 *
 * @param powers the power of that ratio at each level
 * @param proviso what a protocol must add about the other levels, with a leading space; may be empty
 */
record EffectPattern(Effect effect, List<Double> powers, String proviso) {
    private static final Effect ODDS_RATIO = Effect.ratio("odds ratio");

    /** As the odds ratios or the slope given, or else along the scores of a trend, or else alike at all levels. */
    static EffectPattern of(Inputs inputs) {
        List<Double> scores = MatchedOptions.scores(inputs);
        List<Double> steps = scores.stream().map(score -> score - scores.get(0)).toList();
        Optional<List<Double>> given = inputs.find(MatchedOptions.ODDS_RATIO)
                .map(ratios -> Stream.concat(Stream.of(1.0), ratios.stream()).toList())
                .or(() -> inputs.find(MatchedOptions.SLOPE)
                        .map(slope -> steps.stream()
                                .map(step -> Math.exp(slope * step))
                                .toList()));
        if (given.isPresent()) {
            return like(given.get(), inputs);
        } else if (inputs.get(MatchedOptions.TEST) == TestKind.TREND) {
            double range = Score.range(MatchedFamily.array(scores));
            return new EffectPattern(ODDS_RATIO.spanning(range).qualified(" for one unit of score"), steps, "");
        }
        return new EffectPattern(
                ODDS_RATIO.qualified(scores.size() > 2 ? " for every level against the reference" : ""),
                alike(scores.size()),
                "");
    }

    double[] oddsRatios(double ratio) {
        return powers.stream().mapToDouble(power -> Math.pow(ratio, power)).toArray();
    }

    /** The effect is the odds ratio of the level that lies furthest from 1. */
    private static EffectPattern like(List<Double> ratios, Inputs inputs) {
        double strongest = Collections.max(ratios, Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio))));
        boolean findsEffect = PowerOptions.FINDS_EFFECT.holds(inputs);
        if (strongest == 1 && findsEffect) {
            throw new InvalidInputException(
                    MatchedOptions.ODDS_RATIO,
                    "--odds-ratio is 1 at every level, which gives --solve effect no pattern to follow. Leave it out.");
        } else if (strongest == 1) {
            String reason = inputs.isGiven(MatchedOptions.SLOPE) ? "--slope is 0" : "--odds-ratio is 1 at every level";
            return new EffectPattern(ODDS_RATIO.assumed(1, reason), alike(ratios.size()), "");
        }
        List<Double> powers = ratios.stream()
                .map(ratio -> Math.log(ratio) / Math.log(strongest))
                .toList();
        Effect effect = ODDS_RATIO.qualified(ratios.size() > 2 ? " for level " + ratios.indexOf(strongest) : "");
        if (findsEffect) {
            return new EffectPattern(
                    effect, powers, " The log odds ratios of the other levels keep the proportions given.");
        }
        List<String> spelt = ratios.stream().skip(1).map(Effect::spell).toList();
        return new EffectPattern(
                effect.assumed(strongest, "")
                        .phrased(value -> spelt.size() > 1 ? "odds ratios of " + Prose.all(spelt) : ""),
                powers,
                "");
    }

    private static List<Double> alike(int levels) {
        return IntStream.range(0, levels)
                .mapToObj(level -> level == 0 ? 0.0 : 1.0)
                .toList();
    }
}
