package org.samplesize.method.oddsratio.engine;

import java.util.function.IntPredicate;

/** A search among whole numbers. */
public final class Bisection {

    private Bisection() {}

    /**
     * The first index from {@code from} up to {@code to} that passes the test, or {@code to} if none does. Every index after
     * one that passes must pass too.
     */
    public static int firstWhere(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
