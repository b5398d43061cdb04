package org.samplesize.core.search;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;

/** Finds the whole size with the highest value, for a value that may dip at first but then has one peak. */
public final class PeakSearch {
    private static final double GOLDEN = 0.381966;

    private final LongToDoubleFunction value;
    private final NavigableMap<Long, Double> known = new TreeMap<>();

    private PeakSearch(LongToDoubleFunction value) {
        this.value = value;
    }

    /**
     * The size from 0 to {@code most} with the highest value.
     *
     * @param ceiling for each size, a bound on the value at that size and all larger ones. The search goes no further once
     *     this is no higher than the best value found
     * @throws IllegalStateException if a value is NaN
     */
    public static long best(long most, LongToDoubleFunction value, LongToDoubleFunction ceiling) {
        PeakSearch search = new PeakSearch(value);
        search.at(0);
        for (long size = 1; search.known.lastKey() < most; size *= 4) {
            long tried = Math.min(size, most);
            search.at(tried);
            if (ceiling.applyAsDouble(tried) <= search.at(search.bestSoFar())) {
                break;
            }
        }
        return search.refine();
    }

    /**
     * Narrows the bracket around the best size by parabolic steps in log size. Every third step is a golden section, so
     * that the bracket always shrinks.
     */
    private long refine() {
        for (int step = 1; ; step++) {
            long best = bestSoFar();
            long below = Objects.requireNonNullElse(known.lowerKey(best), best);
            long above = Objects.requireNonNullElse(known.higherKey(best), best);
            if (best - below <= 1 && above - best <= 1) {
                return best;
            }
            long wider = above - best > best - below ? above : below;
            long next = Math.round(vertex(below, best, above));
            if (next == best) {
                next = best + Long.signum(wider - best);
            }
            if (step % 3 == 0 || next <= below || next >= above) {
                next = best + Math.round(GOLDEN * (wider - best));
            }
            at(next);
        }
    }

    private double vertex(long below, long best, long above) {
        double left = Math.log((best + 1.0) / (below + 1.0));
        double right = Math.log((above + 1.0) / (best + 1.0));
        double leftFall = at(best) - at(below);
        double rightFall = at(best) - at(above);
        double shift =
                (leftFall * right * right - rightFall * left * left) / (2 * (leftFall * right + rightFall * left));
        return (best + 1) * Math.exp(shift) - 1;
    }

    private long bestSoFar() {
        return Collections.max(known.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private double at(long size) {
        double found = known.computeIfAbsent(size, value::applyAsDouble);
        if (Double.isNaN(found)) {
            throw new IllegalStateException("The value is NaN at size " + size);
        }
        return found;
    }
}
