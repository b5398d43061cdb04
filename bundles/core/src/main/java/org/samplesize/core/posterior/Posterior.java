package org.samplesize.core.posterior;

import org.osgi.annotation.versioning.ProviderType;

/** The distribution of one parameter after the data, with the summaries that sample-size criteria ask for. */
@ProviderType
public interface Posterior {
    /** The value below which the parameter lies with this probability, which must be between 0 and 1. */
    double quantile(double probability);

    /** The distribution function at x. It is 0 below the parameter's range and 1 above it. */
    double probabilityBelow(double x);

    /** The credible interval that holds this probability, which must be between 0 and 1. */
    Interval interval(double level, IntervalKind kind);

    /** The probability in the interval of this kind that has this positive length. */
    double coverage(double length, IntervalKind kind);

    /**
     * The greatest value of an interval's probability less {@code widthLoss} times its length, over the intervals of this
     * kind. It is never below 0, which an empty interval attains.
     */
    double gain(double widthLoss, IntervalKind kind);

    /** The parameter's variance, which is positive infinity if the distribution has no finite one. */
    double variance();
}
