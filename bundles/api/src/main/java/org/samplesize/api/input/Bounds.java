package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.result.Prose;

/**
 * A range of numbers. It never holds NaN or an infinity, though an end may be infinite. The constructor throws
 * {@link IllegalArgumentException} unless the lower end is below the upper.
 */
public record Bounds(double lower, boolean includesLower, double upper, boolean includesUpper) {
    /** Every finite number. */
    public static final Bounds ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** Every finite number above 0. */
    public static final Bounds POSITIVE = between(0, Double.POSITIVE_INFINITY);

    /** Throws an {@link IllegalArgumentException} unless the lower end is below the upper. */
    public Bounds {
        if (!(lower < upper)) {
            throw new IllegalArgumentException("Empty bounds: " + lower + " to " + upper);
        }
    }

    /** The range that includes both ends. */
    public static Bounds from(double lower, double upper) {
        return new Bounds(lower, true, upper, true);
    }

    /** The range that excludes both ends. */
    public static Bounds between(double lower, double upper) {
        return new Bounds(lower, false, upper, false);
    }

    /** Every finite number from the lower end up, with that end included. */
    public static Bounds atLeast(double lower) {
        return new Bounds(lower, true, Double.POSITIVE_INFINITY, false);
    }

    /** Whether the number is in the range. It is false for NaN and the infinities. */
    public boolean contains(double x) {
        return Double.isFinite(x)
                && (includesLower ? x >= lower : x > lower)
                && (includesUpper ? x <= upper : x < upper);
    }

    /** A noun with these bounds after it: "a number above 0". */
    String qualifying(String noun) {
        List<String> sides = new ArrayList<>();
        if (Double.isFinite(lower)) {
            sides.add((includesLower ? " at least " : " above ") + Prose.exact(lower));
        }
        if (Double.isFinite(upper)) {
            sides.add((includesUpper ? " at most " : " below ") + Prose.exact(upper));
        }
        if (sides.size() == 2 && includesLower && includesUpper) {
            return noun + " from " + Prose.exact(lower) + " to " + Prose.exact(upper);
        }
        String phrase = String.join(" and", sides);
        return noun + (phrase.startsWith(" at") ? " of" : "") + phrase;
    }
}
