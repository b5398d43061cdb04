package org.samplesize.method.hierarchical.engine;

import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.method.hierarchical.model.Goal;

/** The posterior of the target after one data set. Both kinds of interval have equal tails. */
public interface TargetPosterior {
    Interval interval(double level);

    /** The probability in the interval of this length. */
    double coverage(double length);

    /** What the goal's criterion averages. */
    default double score(Goal goal) {
        return goal.isCoverage()
                ? coverage(goal.length().orElseThrow())
                : interval(goal.level()).length();
    }

    static TargetPosterior of(Posterior posterior) {
        return new TargetPosterior() {
            @Override
            public Interval interval(double level) {
                return posterior.interval(level, IntervalKind.EQUAL_TAILED);
            }

            @Override
            public double coverage(double length) {
                return posterior.coverage(length, IntervalKind.EQUAL_TAILED);
            }
        };
    }
}
