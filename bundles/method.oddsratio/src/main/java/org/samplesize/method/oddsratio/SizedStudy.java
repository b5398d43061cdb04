package org.samplesize.method.oddsratio;

import java.util.OptionalDouble;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.Sizing;
import org.samplesize.method.oddsratio.engine.BatchedValue;

/**
 * The sizes found or given, and what they achieve.
 *
 * @param sizeError the standard error of the size, if it was found by sampling
 * @param tables how many tables were sampled, if any were
 * @param priorMeets whether the prior alone meets the target, though some smaller studies than this miss it
 */
record SizedStudy(Sizing sizing, BatchedValue achieved, OptionalDouble sizeError, int tables, boolean priorMeets) {
    SizedStudy(Sizing sizing, BatchedValue achieved, OptionalDouble sizeError, int tables) {
        this(sizing, achieved, sizeError, tables, /* priorMeets= */ false);
    }

    SizedStudy despitePrior() {
        return new SizedStudy(sizing, achieved, sizeError, tables, /* priorMeets= */ true);
    }

    StudySize sizes() {
        return sizing.size();
    }
}
