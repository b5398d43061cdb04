package org.samplesize.method.oddsratio;

import java.util.Optional;
import org.samplesize.method.oddsratio.engine.TableDraws;
import org.samplesize.method.oddsratio.engine.WorkLimit;

/** Decides how many tables a plan samples: more while its size is too uncertain, and fewer if the work proves too much. */
record TableBudget(IntervalRequest request, Planner planner) {
    /** The number of tables for a rough answer. */
    static final int FEW_TABLES = 400;

    /**
     * The relative standard error to aim at for a size. It is below the promised 1%, since the standard error is itself an
     * estimate.
     */
    private static final double WANTED_ERROR = 0.009;

    private static final int MOST_TABLES = 160_000;

    interface Planner {
        /**
         * Plans with so many tables, starting from a guess at the subjects in a group. It may throw {@link
         * WorkLimit.Exceeded}.
         */
        SizedStudy plan(TableDraws sampling, double guess);
    }

    /** Makes the plan. A search that is too long is done again on few tables, and is refused if it is too long on those too. */
    SizedStudy plan() {
        try {
            return refined(planner.plan(request.settings().sampling(), request.roughCases()));
        } catch (WorkLimit.Exceeded e) {

            return withinLimit(FEW_TABLES, request.roughCases()).orElseThrow(Obstacles::tooMuchWork);
        }
    }

    private SizedStudy refined(SizedStudy first) {
        SizedStudy plan = first;
        boolean mayRefine =
                request.engine() == EngineChoice.EXACT && request.settings().count() != EngineSettings.TableCount.GIVEN;
        while (mayRefine && excessError(plan) > 1 && plan.tables() < MOST_TABLES) {
            double growth = Math.ceil(1.3 * Math.pow(excessError(plan), 2));
            double perGroup = (double) plan.sizes().total() / request.model().groups();
            Optional<SizedStudy> finer = withinLimit((int) Math.min(MOST_TABLES, plan.tables() * growth), perGroup);
            mayRefine = finer.isPresent();
            plan = finer.orElse(plan);
        }
        return plan;
    }

    /** The size's standard error as a multiple of the one that is aimed at. */
    private double excessError(SizedStudy plan) {
        long size = request.solvedSize(plan.sizes());
        return plan.sizeError().orElse(0) / (WANTED_ERROR * Math.max(1, size));
    }

    private Optional<SizedStudy> withinLimit(int tables, double guess) {
        try {
            return Optional.of(planner.plan(
                    new TableDraws(tables, request.settings().sampling().seed()), guess));
        } catch (WorkLimit.Exceeded e) {
            return Optional.empty();
        }
    }
}
