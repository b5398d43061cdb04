package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.samplesize.api.Context;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.engine.TableDraws;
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
    /** The posteriors that the check may compute on all the sampled tables, in the units of {@link WorkLimit}. */
    private static final long MOST_WORK = 300_000;

    static ExactCheck compute(IntervalRequest request, SizedStudy study, Context context) {
        IntervalTarget target = request.target();
        StudySize size = study.sizes();
        ToDoubleBiFunction<IntervalTarget, StudySize> exact = criterion(request, size, context);
        OptionalDouble achieved = OptionalDouble.empty();
        if (request.engine() != EngineChoice.EXACT) {
            achieved = OptionalDouble.of(exact.applyAsDouble(target, size));
        }
        OptionalDouble chance = OptionalDouble.empty();
        if (size.total() > 0
                && target.criterion() != IntervalCriterion.UTILITY
                && target.criterion() != IntervalCriterion.ASSURANCE) {
            double length = target.length().orElse(study.achieved().value());
            chance = OptionalDouble.of(exact.applyAsDouble(target.assurance(length, OptionalDouble.empty()), size));
        }
        Optional<CriterionCurve> curve = Optional.empty();
        if (size.total() > 0 && context.wantsCurves()) {
            curve = Optional.of(CriterionCurve.trace(
                    request.pathThrough(size), size, other -> request.shown(exact.applyAsDouble(target, other))));
        }
        return new ExactCheck(achieved, chance, curve);
    }

    /** The exact engine's value of a criterion. It is taken from few tables once all of them would be too much work. */
    private static ToDoubleBiFunction<IntervalTarget, StudySize> criterion(
            IntervalRequest request, StudySize typical, Context context) {
        TableDraws sampling = request.settings().sampling();
        WorkLimit limit = request.settings().count() == EngineSettings.TableCount.GIVEN
                ? WorkLimit.none()
                : new WorkLimit(MOST_WORK, 1);
        TableEngine full = OddsRatioSolver.exactEngine(request.model(), sampling, typical, limit, context);
        TableEngine rough = OddsRatioSolver.exactEngine(
                request.model(),
                new TableDraws(TableBudget.FEW_TABLES, sampling.seed()),
                typical,
                WorkLimit.none(),
                context);
        return (target, size) -> {
            try {
                return full.achieved(target, size).value();
            } catch (WorkLimit.Exceeded e) {
                return rough.achieved(target, size).value();
            }
        };
    }
}
