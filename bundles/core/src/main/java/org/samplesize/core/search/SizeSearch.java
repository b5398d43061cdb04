package org.samplesize.core.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/**
 * Finds the smallest whole size that meets a target, in few evaluations.
 *
 * <p>The caller gives the <em>attainment</em> of a size: 1 or more if it meets the target. Any rising function will
 * do. One that is nearly linear in the size, such as (target length / length)^2, takes about four evaluations.
 */
public final class SizeSearch {
    private static final double MOST_GROWTH = 64;

    private final long least;
    private final long most;
    private final double guess;
    private final int lookBack;

    /**
     * A size that meets the target, where one fewer does not or is out of range.
     *
     * @param fractional where the attainment crosses 1, by interpolation
     */
    public record Found(long size, double fractional) {}

    private SizeSearch(long least, long most, double guess, int lookBack) {
        this.least = least;
        this.most = most;
        this.guess = guess;
        this.lookBack = lookBack;
    }

    /** Both ends may be the answer. */
    public static SizeSearch between(long least, long most) {
        if (least < 0 || least > most || most > 1L << 53) {
            throw new IllegalArgumentException("No search from " + least + " to " + most);
        }
        return new SizeSearch(least, most, 100, 0);
    }

    public SizeSearch startingAt(double newGuess) {
        return new SizeSearch(least, most, newGuess, lookBack);
    }

    /** For an attainment that wiggles: go on until this many sizes in a row below the answer fail. */
    public SizeSearch lookingBack(int sizes) {
        return new SizeSearch(least, most, guess, sizes);
    }

    /** Empty if the largest size fails. */
    public Optional<Found> smallest(LongToDoubleFunction attainment) {
        Trials trials = new Trials(attainment);
        long failing = least - 1;
        long meeting = most + 1;
        long size = Math.max(least, Math.min(most, Math.round(guess)));
        long previous = -1;
        long[] widths = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        for (int step = 0; ; step++) {
            if (trials.at(size) >= 1) {
                meeting = size;
            } else {
                failing = size;
            }
            if (meeting - failing == 1) {
                break;
            }
            double next = trials.secant(previous, size);
            if (failing < least || meeting > most) {
                next = outward(size, next, meeting > most, step);
            } else if (!(next > failing && next <= meeting) || meeting - failing > widths[step % 3] / 2) {
                next = Math.sqrt((failing + 1.0) * meeting);
            }
            widths[step % 3] = failing < least || meeting > most ? Long.MAX_VALUE : meeting - failing;
            previous = size;
            size = Math.max(failing + 1, Math.min(meeting - 1, (long) Math.ceil(next)));
        }
        return meeting > most ? Optional.empty() : Optional.of(firstMeeting(meeting, trials));
    }

    /** Before the answer is bracketed: follows the secant, but by no more than a bound and ever more boldly. */
    private static double outward(long size, double secant, boolean upward, int step) {
        double base = size + 1.0;
        double wanted = upward ? (secant + 1) / base : base / Math.max(secant + 1, 1);
        double boldest = step < 4 ? 1 : 1 + 0.002 * Math.pow(8, step - 4);
        double factor = Math.min(MOST_GROWTH, Math.max(boldest, wanted >= 1 ? wanted : 1 + 0.1 * Math.pow(4, step)));
        return (upward ? base * factor : base / factor) - 1;
    }

    private Found firstMeeting(long meeting, Trials trials) {
        long first = meeting;
        for (long size = meeting - 1; size >= least && size >= first - lookBack; size--) {
            if (trials.at(size) >= 1) {
                first = size;
            }
        }
        double crossing = first == least ? Double.NaN : trials.secant(first - 1, first);
        return new Found(first, Double.isNaN(crossing) ? (double) first : crossing);
    }

    private static final class Trials {
        private final LongToDoubleFunction attainment;
        private final Map<Long, Double> known = new HashMap<>();

        Trials(LongToDoubleFunction attainment) {
            this.attainment = attainment;
        }

        double at(long size) {
            double value = known.computeIfAbsent(size, attainment::applyAsDouble);
            if (Double.isNaN(value)) {
                throw new IllegalStateException("The criterion is NaN at size " + size);
            }
            return value;
        }

        /** Where the line through two trials reaches 1; with no first trial, the line through the origin. */
        double secant(long first, long second) {
            double slope = first < 0 ? at(second) / second : (at(second) - at(first)) / (second - first);
            return slope > 0 ? second + (1 - at(second)) / slope : Double.NaN;
        }
    }
}
