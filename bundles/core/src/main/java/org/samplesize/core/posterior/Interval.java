package org.samplesize.core.posterior;

/** The numbers from {@code lower} to {@code upper}. An end beyond the range of a double is infinite. */
public record Interval(double lower, double upper) {
    /** The upper end less the lower, which is infinite if either end is. */
    public double length() {
        return Double.isInfinite(upper) ? Double.POSITIVE_INFINITY : upper - lower;
    }

    /** Whether the number lies in the interval, with both ends included. */
    public boolean contains(double x) {
        return lower <= x && x <= upper;
    }
}
