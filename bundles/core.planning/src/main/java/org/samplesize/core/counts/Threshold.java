package org.samplesize.core.counts;

import java.util.function.LongPredicate;

/** Finds the count at which a condition starts to hold, by bisection. */
public final class Threshold {
    private Threshold() {}

    /**
     * The least count from {@code least} to {@code most} that passes, or most + 1 if none does. Every count above one that
     * passes must pass too.
     */
    public static long first(long least, long most, LongPredicate passes) {
        long failing = least - 1;
        long passing = most + 1;
        while (passing - failing > 1) {
            long middle = failing + (passing - failing) / 2;
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
