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
 */
record Plan(Allocation allocation, Estimate achieved, OptionalDouble sizeError, int tables) {
    GroupSizes sizes() {
        return allocation.sizes();
    }
}
