package org.samplesize.core.search;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Looks for a counterexample on one side of a crossing: a larger size that fails the target, or a smaller one that meets
 * it.
 *
 * <p>It first tries sizes at geometrically growing distances, the rungs of a ladder, and then the nearest sizes one by one.
 * Last, it halves every gap between tried sizes whose ends are so near the target that the deepest fall seen nearby could
 * cross it. Every size that it tries is kept in the {@link TriedSizes}.
 */
final class Sweep {
    /**
     * Each rung is this many times as far from the start as the last. A tooth deep enough to matter then shows as a fall
     * between rungs.
     */
    private static final double LADDER = 1.4;

    /** A margin is safe if it is this many times the deepest fall seen nearby. */
    private static final double SAFETY = 2;

    /**
     * A size's margin is the logarithm of its attainment, cut off at this distance from 0, since teeth far from the target
     * say nothing of those near it.
     */
    private static final double WIDEST_MARGIN = Math.log(4);

    private static final double ROUNDING = 1e-12;

    /** Gaps are no longer halved once a search has tried this many sizes. */
    private static final int MOST_TRIALS = 2000;

    private final TriedSizes trials;
    private final LongFunction<Teeth> teeth;
    private final long start;
    private final long end;
    private final int direction;

    /** The tried sizes and their margins, copied into arrays since {@link #deepestFall} reads them all for every gap. */
    private long[] sizes = {};

    private double[] margins = {};
    private int[] peaks = {};

    /** A sweep upwards from a size that meets the target, or downwards from one that fails it, as far as {@code end}. */
    Sweep(TriedSizes trials, LongFunction<Teeth> teeth, long start, long end) {
        this.trials = trials;
        this.teeth = teeth;
        this.start = start;
        this.end = end;
        direction = Long.signum(end - start);
    }

    /**
     * Whether a counterexample was found.
     *
     * @param settled the ladder goes at least as far as this size
     */
    boolean findsCounterexample(long settled) {
        long reached = start;
        boolean found = false;
        while (reached != end && !mayStopAt(reached, settled)) {
            reached = nextRung(reached);
            found |= contradicts(reached);
        }
        return found || amongNeighbours() || inGaps(Math.min(start, reached), Math.max(start, reached));
    }

    private long nextRung(long rung) {
        long distance = Math.abs(rung - start);
        if (teeth.apply(rung) == Teeth.ANY) {
            return clamp(start + direction * Math.max(Teeth.ANY.neighbours(), (long) (LADDER * distance)));
        }
        return direction > 0 ? clamp(Math.max(1, 2 * rung)) : end;
    }

    private boolean mayStopAt(long rung, long settled) {
        boolean toothed = teeth.apply(rung) == Teeth.ANY;
        if (direction < 0) {
            return !toothed && end >= settled;
        }
        Long before = trials.sizes().lower(rung);
        if (rung < settled || before == null || contradicts(rung) || margin(rung) < margin(before) - ROUNDING) {
            return false;
        }
        return !toothed
                || (rung >= 2 * start + Teeth.ANY.neighbours()
                        && margin(rung) >= Math.min(WIDEST_MARGIN, SAFETY * deepestFall(rung / 2, rung, rung)));
    }

    private boolean amongNeighbours() {
        boolean found = false;
        for (int step = 1; step <= teeth.apply(start).neighbours(); step++) {
            found |= contradicts(clamp(start + (long) direction * step));
        }
        return found;
    }

    /**
     * Whether halving the doubtful gaps finds a counterexample. The gaps furthest from the start come first, since a
     * counterexample there makes the nearer ones irrelevant.
     */
    private boolean inGaps(long from, long to) {
        while (trials.sizes().size() < MOST_TRIALS && deepestFall(from / 2, 2 * to, Long.MAX_VALUE) > 0) {
            NavigableSet<Long> tried = trials.sizes().subSet(from, true, to, true);
            List<Long> ends = List.copyOf(direction > 0 ? tried.descendingSet() : tried);
            long[] middles = IntStream.range(1, ends.size())
                    .filter(i ->
                            isDoubtful(Math.min(ends.get(i - 1), ends.get(i)), Math.max(ends.get(i - 1), ends.get(i))))
                    .mapToLong(i -> (ends.get(i - 1) + ends.get(i)) / 2)
                    .toArray();
            if (middles.length == 0) {
                return false;
            } else if (LongStream.of(middles).anyMatch(this::contradicts)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a counterexample could lie between two neighbouring tried sizes. A smooth criterion can hide only a broad
     * dip, so its narrow gaps are safe.
     */
    private boolean isDoubtful(long low, long high) {
        long width = high - low;
        if (width <= (teeth.apply(low) == Teeth.ANY ? 1 : 1 + low / 8)) {
            return false;
        }
        double nearest = Math.min(Math.abs(margin(low)), Math.abs(margin(high)));
        return nearest < Math.min(WIDEST_MARGIN, SAFETY * deepestFall(low / 2, 2 * high, 2 * width));
    }

    /** The most that the margin falls from one tried size in the range to a larger one, at most {@code apart} further on. */
    private double deepestFall(long from, long to, long apart) {
        if (sizes.length != trials.sizes().size()) {
            sizes = trials.sizes().stream().mapToLong(Long::longValue).toArray();
            margins = Arrays.stream(sizes).mapToDouble(this::margin).toArray();
            peaks = new int[sizes.length];
        }
        // The peaks from head to tail are a monotonic deque for the maximum over a sliding window. It holds the sizes
        // in the window whose margin no later size has matched, so its head has the highest margin.
        int head = 0;
        int tail = 0;
        double deepest = 0;
        int found = Arrays.binarySearch(sizes, from);
        for (int i = found >= 0 ? found : -found - 1; i < sizes.length && sizes[i] <= to; i++) {
            while (tail > head && margins[peaks[tail - 1]] <= margins[i]) {
                tail--;
            }
            peaks[tail++] = i;
            while (sizes[i] - sizes[peaks[head]] > apart) {
                head++;
            }
            deepest = Math.max(deepest, margins[peaks[head]] - margins[i]);
        }
        return deepest > ROUNDING ? deepest : 0;
    }

    private double margin(long size) {
        return Math.max(-WIDEST_MARGIN, Math.min(WIDEST_MARGIN, Math.log(Math.max(0, trials.at(size)))));
    }

    private boolean contradicts(long size) {
        return trials.meets(size) != trials.meets(start);
    }

    private long clamp(long size) {
        return Math.max(Math.min(start, end), Math.min(Math.max(start, end), size));
    }
}
