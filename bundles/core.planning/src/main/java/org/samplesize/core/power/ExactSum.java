package org.samplesize.core.power;

import java.util.function.DoubleSupplier;

/**
 * The chance that a test rejects, as a sum over every outcome of one design. It is computed only if the work is small.
 *
 * @param work the cost of the whole sum, in the units of {@link Trial}
 * @param chance computes the sum
 */
public record ExactSum(double work, DoubleSupplier chance) {
    /** For a design that has no such sum. */
    public static final ExactSum NONE = new ExactSum(Double.POSITIVE_INFINITY, () -> Double.NaN);
}
