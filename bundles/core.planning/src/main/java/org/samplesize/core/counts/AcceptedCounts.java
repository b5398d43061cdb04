package org.samplesize.core.counts;

import java.util.function.LongToDoubleFunction;
import org.samplesize.core.power.Rejection;

/**
 * The counts at which an exact test does not reject, from {@code low} to {@code high} with both included. A one-sided p-value
 * is the tail from the count outwards. A two-sided one adds the chances of all counts that are no more probable than the one
 * seen.
 */
public record AcceptedCounts(long low, long high) {

    /** Counts that are less probable than the likeliest by this share of alpha add nothing to a p-value. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Chances within this factor of each other count as equal, as in R's fisher.test. */
    private static final double TIE = 1 + 1e-7;

    /**
     * Takes counts from the ends of their distribution for as long as their chances add up to alpha or less.
     *
     * @param underNull the distribution under the null hypothesis, which must have one peak
     */
    public static AcceptedCounts of(CountDistribution.Masses underNull, Rejection test) {
        return between(underNull::at, underNull.first(), underNull.end() - 1, 0, 0, test);
    }

    /**
     * Goes on from tails that are known to be rejected.
     *
     * @param below the chance of the counts below {@code first}, all of which have been taken
     * @param above the same of the counts above {@code last}
     */
    static AcceptedCounts between(
            LongToDoubleFunction chances, long first, long last, double below, double above, Rejection test) {
        // A p-value that equals alpha but for rounding rejects.
        double room = test.alpha() * (1 + 1e-12);
        AcceptedCounts both = test.sides() == 2
                ? twoSided(chances, first, last, room - below - above)
                : new AcceptedCounts(
                        oneSided(chances, first, last, room - below), oneSided(chances, last, first, room - above));
        return new AcceptedCounts(
                test.looks(-1) ? both.low : Long.MIN_VALUE, test.looks(1) ? both.high : Long.MAX_VALUE);
    }

    /** This test may ignore any count whose chance, divided by that of the likeliest count, is below the number returned. */
    public static double negligible(Rejection test) {
        return NEGLIGIBLE * test.alpha();
    }

    /** The two-sided p-value of a count, from its distribution under the null hypothesis. */
    public static double twoSidedP(CountDistribution.Masses underNull, long count) {
        return underNull.chanceThat(other -> underNull.at(other) <= TIE * underNull.at(count));
    }

    public boolean holds(long count) {
        return count >= low && count <= high;
    }

    /** Adds up the chances from one end, and gives the first count at which their sum passes {@code room}. */
    private static long oneSided(LongToDoubleFunction chances, long end, long otherEnd, double room) {
        long count = end;
        double left = room - chances.applyAsDouble(count);
        while (count != otherEnd && left >= 0) {
            count += Long.signum(otherEnd - end);
            left -= chances.applyAsDouble(count);
        }
        return count;
    }

    /**
     * The counts that remain once the least probable are taken, up to a sum of {@code room}. Tied counts go together or not
     * at all.
     */
    private static AcceptedCounts twoSided(LongToDoubleFunction chances, long first, long last, double room) {
        long low = first;
        long high = last;
        double left = room;
        while (low < high) {
            double bar = TIE * Math.min(chances.applyAsDouble(low), chances.applyAsDouble(high));
            long nextLow = low;
            long nextHigh = high;
            while (nextLow <= nextHigh && chances.applyAsDouble(nextLow) <= bar) {
                left -= chances.applyAsDouble(nextLow++);
            }
            while (nextLow <= nextHigh && chances.applyAsDouble(nextHigh) <= bar) {
                left -= chances.applyAsDouble(nextHigh--);
            }
            if (left < 0) {
                break;
            }
            low = nextLow;
            high = nextHigh;
        }
        return new AcceptedCounts(low, high);
    }
}
