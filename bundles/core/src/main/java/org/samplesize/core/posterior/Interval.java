package org.samplesize.core.posterior;

/** The numbers from {@code lower} to {@code upper}. An end beyond the range of a double is infinite. */
public record Interval(double lower, double upper) {
    public double length() {
        return Double.isInfinite(upper) ? Double.POSITIVE_INFINITY : upper - lower;
    }

    public boolean contains(double x) {
        return lower <= x && x <= upper;
    }
}
