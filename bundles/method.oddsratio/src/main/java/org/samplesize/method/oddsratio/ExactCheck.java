package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.Context;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.engine.TableEngine;
import org.samplesize.method.oddsratio.engine.WorkLimit;
import org.samplesize.method.oddsratio.model.IntervalCriterion;
import org.samplesize.method.oddsratio.model.IntervalTarget;

/**
 * What the exact engine says of a study that has been sized, whichever engine sized it.
 *
 * @param achieved the criterion's value, if another engine gave the answer
 * @param chanceOfLength the chance that the study's own interval meets the length, unless the criterion is that chance or has
 *     no length
 * @param curve the criterion at other sizes, in the user's terms, if charts are wanted
 */
record ExactCheck(OptionalDouble achieved, OptionalDouble chanceOfLength, Optional<CriterionCurve> curve) {
    static ExactCheck compute(IntervalRequest request, SizedStudy study, Context context) {
        IntervalTarget target = request.target();
        StudySize size = study.sizes();
        TableEngine exact = OddsRatioSolver.exactEngine(
                request.model(), request.settings().sampling(), size, WorkLimit.none(), context);
        OptionalDouble achieved = OptionalDouble.empty();
        if (request.engine() != EngineChoice.EXACT) {
            achieved = OptionalDouble.of(exact.achieved(target, size).value());
        }
        OptionalDouble chance = OptionalDouble.empty();
        if (size.total() > 0
                && target.criterion() != IntervalCriterion.UTILITY
                && target.criterion() != IntervalCriterion.ASSURANCE) {
            double length = target.length().orElse(study.achieved().value());
            chance = OptionalDouble.of(exact.achieved(target.assurance(length, OptionalDouble.empty()), size)
                    .value());
        }
        Optional<CriterionCurve> curve = Optional.empty();
        if (size.total() > 0 && context.wantsCurves()) {
            curve = Optional.of(CriterionCurve.trace(
                    request.pathThrough(size),
                    size,
                    other -> request.shown(exact.achieved(target, other).value())));
        }
        return new ExactCheck(achieved, chance, curve);
    }
}
