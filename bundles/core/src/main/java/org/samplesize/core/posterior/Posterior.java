package org.samplesize.core.posterior;

import org.osgi.annotation.versioning.ProviderType;

/** The distribution of one parameter after the data, with the summaries that sample-size criteria ask for. */
@ProviderType
public interface Posterior {
    double quantile(double probability);

    double probabilityBelow(double x);

    /** The credible interval of a fixed level. */
    Interval interval(double level, IntervalKind kind);

    /** The probability in the interval of a fixed length: the best placed one, or the one with equal tails. */
    double coverage(double length, IntervalKind kind);

    /** The most that an interval can earn, if it earns its probability less {@code widthLoss} times its length. */
    double gain(double widthLoss, IntervalKind kind);

    /** Infinite if there is none. */
    double variance();
}
