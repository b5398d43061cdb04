package org.samplesize.method.hierarchical.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/**
 * A design and what it achieves.
 *
 * @param sizeError the standard error of a size found by simulation; empty too if the curve is too flat to give one
 * @param smaller a smaller size that meets the target, though some size above it does not
 * @param reading the smoothed curve from which the size was read, if it was
 */
public record JudgedDesign(
        ClusterDesign design,
        AchievedPrecision estimate,
        OptionalDouble sizeError,
        OptionalLong smaller,
        Optional<Lowess.Reading> reading) {
    JudgedDesign(ClusterDesign design, AchievedPrecision estimate, OptionalDouble sizeError) {
        this(design, estimate, sizeError, OptionalLong.empty(), Optional.empty());
    }

    JudgedDesign despite(OptionalLong smallerSize) {
        return new JudgedDesign(design, estimate, sizeError, smallerSize, reading);
    }

    JudgedDesign readFrom(Lowess.Reading curve) {
        return new JudgedDesign(design, estimate, sizeError, smaller, Optional.of(curve));
    }
}
