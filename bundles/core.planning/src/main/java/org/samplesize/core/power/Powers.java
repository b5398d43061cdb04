package org.samplesize.core.power;

import java.util.Optional;
import org.samplesize.api.Context;

/**
 * The ways to compute the power of one analysis, which the solver, the check and the charts share.
 *
 * @param expected the power averaged over a belief, if the effect was given as one
 * @param isSummed whether the test has no formula of its own, so that the power stated is its exact sum
 */
record Powers(
        Direction direction,
        FormulaPower formula,
        RealPowerCalculator real,
        Optional<ExpectedPower> expected,
        boolean isSummed) {
    static Powers of(PowerAnalysis analysis, Question question, Context context) {
        Direction direction = new Direction(analysis.effect(), analysis.orientation(), question.committedSide());
        FormulaPower formula = new FormulaPower(analysis, question, direction, context);
        return new Powers(
                direction,
                formula,
                new RealPowerCalculator(analysis, question, direction, context),
                question.interval()
                        .map(limits -> new ExpectedPower(
                                Belief.of(limits, question.chance(), direction), analysis, question, formula)),
                analysis.powerIsSummed());
    }

    /** The power that a result states. It is the formula's, unless the test is summed and the sum is short enough. */
    double stated(double effect, StudySize size) {
        Optional<RealPower> summed = isSummed ? real.summed(effect, effect, size) : Optional.empty();
        return summed.isPresent() ? summed.get().chance() : formula.at(effect, size);
    }
}
