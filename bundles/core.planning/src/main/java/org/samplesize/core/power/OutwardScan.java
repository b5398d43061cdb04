package org.samplesize.core.power;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds the least distance from no effect at which the power is enough. It may fall again further out. */
final class OutwardScan {
    private static final int MOST_EVALUATIONS = 10_000;

    private OutwardScan() {}

    /** Steps outward, each step longer than the last, until the excess of the power over that wanted is 0 or more. */
    static OptionalDouble firstCrossing(UnivariateFunction excess, double firstStep, double growth, double furthest) {
        double before = 0;
        double last = 0;
        double atLast = excess.value(0);
        if (atLast >= 0) {
            return OptionalDouble.of(0);
        }
        boolean rising = false;
        while (last < furthest) {
            double x = Math.min(furthest, last * growth + firstStep);
            double atX = excess.value(x);
            if (atX >= 0) {
                return OptionalDouble.of(root(excess, last, x));
            } else if (rising && atX < atLast) {
                // A peak between two steps may reach the target though neither step does.
                double peak = peak(excess, before, x);
                if (excess.value(peak) >= 0) {
                    return OptionalDouble.of(root(excess, before, peak));
                }
            }
            rising = atX > atLast;
            before = last;
            last = x;
            atLast = atX;
        }
        return OptionalDouble.empty();
    }

    private static double root(UnivariateFunction excess, double from, double to) {
        return new BrentSolver(1e-13, 1e-15, 0).solve(MOST_EVALUATIONS, excess, from, to);
    }

    private static double peak(UnivariateFunction excess, double from, double to) {
        return new BrentOptimizer(1e-7, 1e-9)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(excess),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }
}
