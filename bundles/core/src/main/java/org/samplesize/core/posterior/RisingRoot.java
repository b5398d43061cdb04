package org.samplesize.core.posterior;

import java.util.function.DoubleFunction;

/**
 * Newton's method held inside a bracket, for a function that is negative left of its root and positive right of it.
 * Commons Math's solvers need finite values and a sign change at the ends. Here a value may be a bare sign, where a
 * density is too small to compute, and the root may be an end.
 */
final class RisingRoot {
    private static final int MOST_STEPS = 200;

    /** The function and its derivative at one point. */
    record Tangent(double value, double slope) {
        static final Tangent TOO_LOW = new Tangent(-1, Double.NaN);
        static final Tangent TOO_HIGH = new Tangent(1, Double.NaN);
        static final Tangent ROOT = new Tangent(0, 1);
    }

    private RisingRoot() {}

    static double find(DoubleFunction<Tangent> function, Interval bracket, double guess, double tolerance) {
        double low = bracket.lower();
        double high = bracket.upper();
        double x = guess > low && guess < high ? guess : (low + high) / 2;
        double lastMove = high - low;
        double moveBefore = lastMove;
        for (int i = 0; i < MOST_STEPS; i++) {
            Tangent tangent = function.apply(x);
            if (tangent.value() == 0) {
                return x;
            } else if (tangent.value() < 0) {
                low = x;
            } else {
                high = x;
            }
            double next = x - tangent.value() / tangent.slope();
            if (!(next >= low && next <= high && Math.abs(next - x) <= moveBefore / 2)) {
                next = (low + high) / 2;
            }
            moveBefore = lastMove;
            lastMove = Math.abs(next - x);
            if (lastMove <= tolerance) {
                return next;
            }
            x = next;
        }
        throw new IllegalStateException("No root found between " + low + " and " + high);
    }
}
