package org.samplesize.method.oddsratio;

import java.util.OptionalDouble;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.method.oddsratio.engine.BatchedValue;

/**
 * The sizes found or given, and what they achieve.
 *
 * @param sizeError the standard error of the size, if it was found by sampling
 * @param tables how many tables were sampled, if any were
 * @param priorMeets whether the prior alone meets the target, though some smaller studies than this miss it
 */
record SizedStudy(
        Allocation allocation, BatchedValue achieved, OptionalDouble sizeError, int tables, boolean priorMeets) {
    SizedStudy(Allocation allocation, BatchedValue achieved, OptionalDouble sizeError, int tables) {
        this(allocation, achieved, sizeError, tables, false);
    }

    SizedStudy despitePrior() {
        return new SizedStudy(allocation, achieved, sizeError, tables, true);
    }

    GroupSizes sizes() {
        return allocation.sizes();
    }
}
