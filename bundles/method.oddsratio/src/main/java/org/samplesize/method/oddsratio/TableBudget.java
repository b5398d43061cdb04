package org.samplesize.method.oddsratio;

import java.util.Optional;
import org.samplesize.method.oddsratio.engine.TableDraws;
import org.samplesize.method.oddsratio.engine.WorkLimit;

/** Decides how many tables a plan samples: more while its size is too uncertain, and fewer if the work proves too much. */
record TableBudget(IntervalRequest request, Planner planner) {
    static final int FEW_TABLES = 400;

    /** Below the promised 1%, since the standard error is itself an estimate. */
    private static final double WANTED_ERROR = 0.009;

    private static final int MOST_TABLES = 160_000;

    interface Planner {
        /** The guess is of the subjects in a group. May throw {@link WorkLimit.Exceeded}. */
        SizedStudy plan(TableDraws sampling, double guess);
    }

    /** Someone who has waited for a search gets a rougher answer, with its standard error, in place of a refusal. */
    SizedStudy plan() {
        try {
            return refined(planner.plan(request.settings().sampling(), request.roughCases()));
        } catch (WorkLimit.Exceeded e) {
            if (e.isEarly()) {
                throw Obstacles.tooMuchWork();
            }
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
