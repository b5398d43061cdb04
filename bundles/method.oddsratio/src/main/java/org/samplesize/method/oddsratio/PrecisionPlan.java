package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.core.sizing.SizeCriterion;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.method.oddsratio.precision.WoolfGoal;
import org.samplesize.method.oddsratio.precision.WoolfInterval;

/**
 * A case-control study sized by Woolf's confidence interval, and what its interval achieves.
 *
 * @param goal the user's goal, or if there is none the length on the expected table
 * @param expected the goal's measure, such as the length, on the expected table
 * @param chance the exact chance that the study's own interval meets the goal
 */
record PrecisionPlan(
        GroupSizing sizing, WoolfGoal goal, double expected, double chance, Optional<CriterionCurve> curve) {
    /**
     * With this many subjects expected in every cell, the chance rises so smoothly with the size that its teeth do not
     * matter.
     */
    private static final double SMOOTH_CELL = 10_000;

    /**
     * The inputs of {@code odds-ratio-precision}.
     *
     * @param goal empty if given sizes are only to be described
     * @param probability the wanted chance of meeting the goal. If it is empty, the expected table must meet the goal
     */
    record Question(
            WoolfInterval woolf,
            double level,
            Optional<WoolfGoal> goal,
            Optional<Double> probability,
            GroupRequest groups) {}

    static PrecisionPlan solve(Question question, Context context) {
        WoolfInterval woolf = question.woolf();
        GroupRequest groups = question.groups();
        GroupSizing sizing = groups.given().map(groups::sized).orElseGet(() -> search(question, context));
        StudySize size = sizing.size();
        double length = woolf.expected(size, new WoolfGoal.Length(1));
        WoolfGoal goal = question.goal().orElse(new WoolfGoal.Length(length));
        double expected = woolf.expected(size, goal);
        if (!Double.isFinite(length + expected)) {
            throw new InvalidInputException(
                    OddsRatioFamily.GROUPS.cases(),
                    "With so few exposed subjects expected, the interval has no end. Raise --cases.");
        }
        Optional<CriterionCurve> curve = Optional.empty();
        if (context.wantsCurves()) {
            curve = Optional.of(CriterionCurve.trace(
                    SizePath.through(size, OddsRatioFamily.LIMIT),
                    size,
                    other -> question.probability().isPresent()
                            ? woolf.chance(other, goal)
                            : woolf.expected(other, goal)));
        }
        return new PrecisionPlan(sizing, goal, expected, woolf.chance(size, goal), curve);
    }

    private static GroupSizing search(Question question, Context context) {
        WoolfInterval woolf = question.woolf();
        WoolfGoal goal = question.goal().orElseThrow();
        if (goal instanceof WoolfGoal.Limit limit && !limit.isMet(woolf.oddsRatio(), 0)) {
            throw new UnattainableException(
                    "The odds ratio lies on the other side of --threshold from the one planned for,"
                            + " so no size would clear it.");
        }
        Optional<Double> probability = question.probability();
        ToDoubleFunction<StudySize> onExpectedTable =
                size -> Math.pow(woolf.standardErrorFor(goal) / woolf.standardError(size), 2);
        SizeCriterion criterion = SizeCriterion.of(
                size -> {
                    context.checkCancelled();
                    return probability.isPresent()
                            ? woolf.chance(size, goal) / probability.get()
                            : onExpectedTable.applyAsDouble(size);
                },
                size -> probability.isPresent() && woolf.smallestCell(size) < SMOOTH_CELL ? Teeth.ANY : Teeth.NONE);
        double guess = 1 / onExpectedTable.applyAsDouble(new StudySize(1, 1));
        return new GroupSearch(criterion, guess, 1, OddsRatioFamily.LIMIT).answer(question.groups());
    }
}
