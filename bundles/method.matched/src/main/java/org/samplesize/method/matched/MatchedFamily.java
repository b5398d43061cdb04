package org.samplesize.method.matched;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.method.matched.score.Score;

/** What the two matched methods declare alike. */
final class MatchedFamily {
    static final String NAME = "Matched case-control studies";
    static final String PAPER = "Sinha S, Mukherjee B (2006). A score test for determining sample size in matched"
            + " case-control studies with categorical exposure. Biometrical Journal 48, 35-53.";

    static final Parameter<List<Double>> SCORES = Parameter.of(
            "scores",
            "Scores",
            NumbersType.listOf(NumberType.of(Bounds.from(-1e9, 1e9))),
            "The dose of each level for the trend, the reference level first. Left out, they are 0, 1, 2 and so on.");

    private static final double LEAST_RANGE = 1e-9;

    private MatchedFamily() {}

    /** What is wrong with the scores, if anything. The words tell which levels they are for. */
    static Optional<String> scoresFault(List<Double> scores, int levels, String whichLevels) {
        if (scores.size() != levels) {
            return Optional.of("--scores has " + Prose.count(scores.size(), "value") + " for " + levels
                    + " levels. Give one for each of " + whichLevels + ".");
        }
        return Score.range(array(scores)) < LEAST_RANGE
                ? Optional.of(
                        "--scores are all the same, so there is no trend to test. Give scores that differ, such as 0,1,2.")
                : Optional.empty();
    }

    static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
