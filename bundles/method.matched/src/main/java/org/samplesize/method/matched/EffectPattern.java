package org.samplesize.method.matched;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.design.DetectableEffects;
import org.samplesize.method.matched.score.Score;

/**
 * How the one odds ratio that is solved for sets those of all levels.
 *
 * @param powers the power of that ratio at each level, from -1 to 1, so that one scan suits any pattern
 * @param units how many of the units in which the answer is reported that ratio spans
 * @param words what the reported odds ratio compares, with a leading space; empty for a binary exposure
 */
record EffectPattern(List<Double> powers, double units, String words) {
    /** As the odds ratios given, or else along the scores of a trend, or else alike at all levels. */
    static EffectPattern of(Inputs inputs) {
        Optional<List<Double>> given = inputs.find(PlanOptions.ODDS_RATIO);
        if (given.isPresent()) {
            return like(Stream.concat(Stream.of(1.0), given.get().stream())
                    .map(Math::log)
                    .toList());
        }
        List<Double> scores = PlanOptions.scores(inputs);
        if (inputs.get(PlanOptions.TEST) == TestKind.TREND) {
            double range = Score.range(Family.array(scores));
            return new EffectPattern(
                    scores.stream()
                            .map(score -> (score - scores.get(0)) / range)
                            .toList(),
                    range,
                    " for one unit of score");
        }
        return new EffectPattern(
                scores.stream().map(Math::signum).toList(),
                1,
                scores.size() > 2 ? " for every level against the reference" : "");
    }

    double[] oddsRatios(double ratio) {
        return powers.stream().mapToDouble(power -> Math.pow(ratio, power)).toArray();
    }

    DetectableEffects reported(DetectableEffects found) {
        return new DetectableEffects(perUnit(found.above()), perUnit(found.below()));
    }

    private OptionalDouble perUnit(OptionalDouble ratio) {
        return ratio.stream().map(whole -> Math.pow(whole, 1 / units)).findFirst();
    }

    private static EffectPattern like(List<Double> logs) {
        double strongest = Collections.max(logs, Comparator.comparingDouble(Math::abs));
        if (strongest == 0) {
            throw new InvalidInputException(
                    PlanOptions.ODDS_RATIO,
                    "--odds-ratio is 1 at every level, which gives --solve effect no pattern to follow. Leave it out.");
        }
        return new EffectPattern(
                logs.stream().map(log -> log / strongest).toList(),
                1,
                " for level " + logs.indexOf(strongest)
                        + ", with the log odds ratios of the others in the proportions given");
    }
}
