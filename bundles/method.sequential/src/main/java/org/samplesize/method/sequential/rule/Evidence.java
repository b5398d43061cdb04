package org.samplesize.method.sequential.rule;

import java.util.List;
import org.samplesize.core.regression.Coefficient;

/** What the subjects so far say. An instance grows with its study and belongs to one thread. */
public interface Evidence {
    long cases();

    long controls();

    default long total() {
        return cases() + controls();
    }

    /** The weighted variance of the log odds ratios from the data alone, U_n / n. Infinite if there is no estimate. */
    double likelihoodVariance();

    /** The variance that stopping watches. Infinite where the study must not stop. */
    double variance();

    /** Whether {@link #variance} is within a limit, which can be much quicker to tell than its value. */
    default boolean varianceAtMost(double limit) {
        return variance() <= limit;
    }

    /** K(r_hat) / n: the variance had the same total been split at best. On a posterior, just its variance. */
    double bestSplitVariance();

    /** The watched variance in a study of these sizes, were the present estimates true. They must exist. */
    double projectedVariance(double cases, double controls);

    /** The arm in which one more subject lowers the variance most. */
    Arm preferred();

    /** r_hat: the share of cases that is estimated to give the least variance. */
    double bestFraction();

    /** One for each log odds ratio, or none if they do not exist on this basis. */
    List<Coefficient> estimates(Basis basis);

    /** The arithmetic done so far, in units of about a nanosecond. Counted and not timed, so that it is repeatable. */
    long work();
}
