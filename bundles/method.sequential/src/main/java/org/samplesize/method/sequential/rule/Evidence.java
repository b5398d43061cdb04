package org.samplesize.method.sequential.rule;

import java.util.List;
import org.samplesize.core.regression.Coefficient;

/** What a study's subjects so far tell of its log odds ratios. An instance grows with its study and belongs to one thread. */
public interface Evidence {
    long cases();

    long controls();

    default long total() {
        return cases() + controls();
    }

    /**
     * The weighted sum of the variances of the log odds ratios, from the data alone. It is infinite if there is no
     * estimate.
     */
    double likelihoodVariance();

    /** The variance that the stopping rule compares with its boundary. It is infinite where the study must not stop. */
    double variance();

    /** Whether {@link #variance} is within a limit, which can be much quicker to tell than its value. */
    default boolean varianceAtMost(double limit) {
        return variance() <= limit;
    }

    /**
     * The variance that the same number of subjects would give at the best share of cases. On a posterior it is {@link
     * #variance}.
     */
    double bestSplitVariance();

    /**
     * What {@link #variance} would be in a study of these sizes, were the present estimates true. The estimates must exist.
     */
    double projectedVariance(double cases, double controls);

    /** The arm in which one more subject lowers the variance most. */
    Arm preferred();

    /** The share of cases that is estimated to give the least variance. */
    double bestFraction();

    /** An estimate of each log odds ratio, or none at all if they do not exist on this basis. */
    List<Coefficient> estimates(Basis basis);

    /**
     * The arithmetic done so far, in units of about a nanosecond. It is counted and not timed, so that it is the same in
     * every run.
     */
    long work();
}
