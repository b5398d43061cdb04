package org.samplesize.method.hierarchical.search;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.samplesize.method.hierarchical.engine.AchievedPrecision;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/**
 * A design and what it achieves.
 *
 * @param sizeError the standard error of a size found by simulation; empty too if the curve is too flat to give one
 * @param smaller a smaller size that meets the target, though some size above it does not
 */
public record JudgedDesign(
        ClusterDesign design, AchievedPrecision estimate, OptionalDouble sizeError, OptionalLong smaller) {
    JudgedDesign(ClusterDesign design, AchievedPrecision estimate, OptionalDouble sizeError) {
        this(design, estimate, sizeError, OptionalLong.empty());
    }

    JudgedDesign despite(OptionalLong smallerSize) {
        return new JudgedDesign(design, estimate, sizeError, smallerSize);
    }
}
