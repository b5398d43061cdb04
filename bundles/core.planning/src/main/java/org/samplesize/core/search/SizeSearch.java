package org.samplesize.core.search;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;

/** Finds the whole size that meets a target, in few evaluations.
 *
 * <p>The caller gives the <em>attainment</em> of a size: 1 or more if it meets the target. One that is nearly
 * linear in the size, such as (target length / length)^2, takes about four evaluations to find a crossing.
 *
 * <p>A criterion need not improve with each subject, so a plan should take the {@link #lasting} size.
 */
public final class SizeSearch {
    private static final double MOST_GROWTH = 64;

    private final long least;
    private final long most;
    private final double guess;
    private final int lookBack;
    private final LongFunction<Teeth> teeth;
    private final long settled;

    /**
     * A size that meets the target, where one fewer does not or is out of range.
     *
     * @param size that size
     * @param fractional where the attainment crosses 1, by interpolation
     */
    public record Found(long size, double fractional) {}

    private SizeSearch(long least, long most, double guess, int lookBack, LongFunction<Teeth> teeth, long settled) {
        this.least = least;
        this.most = most;
        this.guess = guess;
        this.lookBack = lookBack;
        this.teeth = teeth;
        this.settled = settled;
    }

    /**
     * A search among the sizes from {@code least} to {@code most}, both included. It is immutable, and may be used again.
     *
     * @throws IllegalArgumentException unless 0 &lt;= least &lt;= most &lt;= 2^53
     */
    public static SizeSearch between(long least, long most) {
        if (least < 0 || least > most || most > 1L << 53) {
            throw new IllegalArgumentException("No search from " + least + " to " + most);
        }
        return new SizeSearch(least, most, 100, 0, size -> Teeth.ANY, 0);
    }

    /** The same search, starting from this size in place of 100. A guess out of range is moved to the nearer end. */
    public SizeSearch startingAt(double newGuess) {
        return new SizeSearch(least, most, newGuess, lookBack, teeth, settled);
    }

    /**
     * The same search, in which {@link #smallest} goes on downwards until this many sizes in a row below its answer fail.
     * The default is 0.
     */
    public SizeSearch lookingBack(int sizes) {
        return new SizeSearch(least, most, guess, sizes, teeth, settled);
    }

    /**
     * The same search, in which {@link #lasting} allows for these teeth at each size. The default is {@link Teeth#ANY}
     * everywhere.
     */
    public SizeSearch withTeeth(LongFunction<Teeth> newTeeth) {
        return new SizeSearch(least, most, guess, lookBack, newTeeth, settled);
    }

    /**
     * The same search, in which {@link #lasting} looks at least as far as this size, because until then a criterion that
     * looks safe may still turn for the worse. Under a prior, it is the size at which the data outweigh the prior.
     */
    public SizeSearch settledFrom(long size) {
        return new SizeSearch(least, most, guess, lookBack, teeth, size);
    }

    /**
     * The least size that meets the target and beyond which none is found to fail. It is empty if the largest size fails.
     *
     * @throws IllegalStateException if an attainment is NaN
     */
    public Optional<LastingSize> lasting(LongToDoubleFunction attainment) {
        TriedSizes trials = new TriedSizes(attainment);
        long size = crossing(trials, least - 1, most + 1, guess);
        while (size <= most && new Sweep(trials, teeth, size, most).findsCounterexample(settled)) {
            long failing = trials.lastFailing().orElseThrow();
            long meeting = Objects.requireNonNullElse(trials.sizes().higher(failing), most + 1);
            double between = meeting > most ? failing + 1.0 : trials.secant(failing, meeting);
            size = meeting == failing + 1 ? meeting : crossing(trials, failing, meeting, between);
        }
        if (size > most) {
            return Optional.empty();
        }
        long lasting = size;
        return Optional.of(new LastingSize(found(lasting, trials), () -> smallerThan(lasting, trials)));
    }

    /**
     * The first size found to meet the target where one fewer does not, which for a rising attainment is the only such
     * size. It is empty if the largest size fails.
     *
     * @throws IllegalStateException if an attainment is NaN
     */
    public Optional<Found> smallest(LongToDoubleFunction attainment) {
        TriedSizes trials = new TriedSizes(attainment);
        long first = crossing(trials, least - 1, most + 1, guess);
        if (first > most) {
            return Optional.empty();
        }
        for (long size = first - 1; size >= least && size >= first - lookBack; size--) {
            first = trials.meets(size) ? size : first;
        }
        return Optional.of(found(first, trials));
    }

    private OptionalLong smallerThan(long lasting, TriedSizes trials) {
        long first;
        do {
            first = startOfRun(trials.firstMeeting().orElseThrow(), trials);
        } while (first > least && new Sweep(trials, teeth, first - 1, least).findsCounterexample(settled));
        return first < lasting ? OptionalLong.of(first) : OptionalLong.empty();
    }

    /**
     * Goes down from a size that meets the target to one where one fewer does not. The steps double while they keep meeting it,
     * since one tooth can span millions of sizes.
     */
    private long startOfRun(long meeting, TriedSizes trials) {
        long first = meeting;
        long step = 1;
        while (first > least && step > 0) {
            long lower = Math.max(least, first - step);
            if (trials.meets(lower)) {
                first = lower;
                step *= 2;
            } else {
                step /= 2;
            }
        }
        return first;
    }

    /**
     * Finds a size that meets the target where one fewer fails, between a size known to fail and one known to meet it.
     * Either of those may lie just out of range, and is then not tried.
     */
    private long crossing(TriedSizes trials, long knownFailing, long knownMeeting, double start) {
        long failing = knownFailing;
        long meeting = knownMeeting;
        long size = Math.max(failing + 1, Math.min(meeting - 1, Math.round(start)));
        long previous = -1;
        long[] widths = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        for (int step = 0; ; step++) {
            if (trials.meets(size)) {
                meeting = size;
            } else {
                failing = size;
            }
            if (meeting - failing == 1) {
                break;
            }
            double next = trials.secant(previous, size);
            if (failing < least || meeting > most) {
                boolean upward = meeting > most;
                next = outward(size, next, upward, step);
            } else if (!(next > failing && next <= meeting) || meeting - failing > widths[step % 3] / 2) {
                next = Math.sqrt((failing + 1.0) * meeting);
            }
            widths[step % 3] = failing < least || meeting > most ? Long.MAX_VALUE : meeting - failing;
            previous = size;
            size = Math.max(failing + 1, Math.min(meeting - 1, (long) Math.ceil(next)));
        }
        return meeting;
    }

    /**
     * The next size to try before the answer is bracketed. It follows the secant, but grows or shrinks by a factor of at
     * most {@link #MOST_GROWTH}, and by a least factor that rises with each step.
     */
    private static double outward(long size, double secant, boolean upward, int step) {
        double base = size + 1.0;
        double wanted = upward ? (secant + 1) / base : base / Math.max(secant + 1, 1);
        double boldest = step < 4 ? 1 : 1 + 0.002 * Math.pow(8, step - 4);
        double factor = Math.min(MOST_GROWTH, Math.max(boldest, wanted >= 1 ? wanted : 1 + 0.1 * Math.pow(4, step)));
        return (upward ? base * factor : base / factor) - 1;
    }

    private Found found(long size, TriedSizes trials) {
        double crossing = size == least ? Double.NaN : trials.secant(size - 1, size);
        return new Found(size, Double.isNaN(crossing) ? (double) size : crossing);
    }
}
