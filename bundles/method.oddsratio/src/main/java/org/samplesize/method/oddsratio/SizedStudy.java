package org.samplesize.method.oddsratio;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.Sizing;
import org.samplesize.method.oddsratio.engine.BatchedValue;
import org.samplesize.method.oddsratio.engine.FittedCurve;

/**
 * The sizes found or given, and what they achieve.
 *
 * @param sizeError the standard error of the size, if it was found by sampling
 * @param tables how many tables were sampled, if any were
 * @param priorMeets whether the prior alone meets the target, though some smaller studies than this miss it
 * @param fitted the curve from which the regression engine read the answer, if that engine was used
 */
record SizedStudy(
        Sizing sizing,
        BatchedValue achieved,
        OptionalDouble sizeError,
        int tables,
        boolean priorMeets,
        Optional<FittedCurve> fitted) {
    SizedStudy(Sizing sizing, BatchedValue achieved, OptionalDouble sizeError, int tables) {
        this(sizing, achieved, sizeError, tables, /* priorMeets= */ false, Optional.empty());
    }

    SizedStudy despitePrior() {
        return new SizedStudy(sizing, achieved, sizeError, tables, /* priorMeets= */ true, fitted);
    }

    StudySize sizes() {
        return sizing.size();
    }
}
