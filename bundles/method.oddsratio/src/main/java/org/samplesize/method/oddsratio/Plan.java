package org.samplesize.method.oddsratio;

import java.util.OptionalDouble;
import org.samplesize.core.design.Allocation;
import org.samplesize.core.design.GroupSizes;
import org.samplesize.method.oddsratio.engine.Estimate;

/**
 * The sizes found or given, and what they achieve.
 *
 * @param sizeError the standard error of the size, if it was found by sampling
 * @param tables how many tables were sampled, if any were
 * @param priorMeets whether the prior alone meets the target, though some smaller studies than this miss it
 */
record Plan(Allocation allocation, Estimate achieved, OptionalDouble sizeError, int tables, boolean priorMeets) {
    Plan(Allocation allocation, Estimate achieved, OptionalDouble sizeError, int tables) {
        this(allocation, achieved, sizeError, tables, false);
    }

    Plan despitePrior() {
        return new Plan(allocation, achieved, sizeError, tables, true);
    }

    GroupSizes sizes() {
        return allocation.sizes();
    }
}
