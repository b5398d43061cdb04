package org.samplesize.core.power;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.core.counts.CountDistribution;

/** Fisher's exact test of a 2x2 table. Two-sided, it adds the tables that are no more probable than the one seen. */
public final class FisherTest {
    /** Chances this close count as equal, as in R's fisher.test. */
    private static final double TIE = 1 + 1e-7;

    /** Tables less probable than the likeliest by this share of alpha add nothing to a p-value. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final double WORK_PER_TABLE = 12;

    private FisherTest() {}

    /**
     * For one total with the trait in both groups together, the range of the first group's count in which the test does not
     * reject.
     */
    private record Accepted(long low, long high) {
        boolean holds(long count) {
            return count >= low && count <= high;
        }
    }

    /** The chance that the test rejects, summed over every table with these fixed group sizes. */
    public static ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        double totals =
                truth.firstCounts(size).span() + truth.secondCounts(size).span();
        return new ExactSum(totals * workPerTotal(truth, size), () -> {
            CountDistribution.Masses first = truth.firstCounts(size).masses();
            CountDistribution.Masses second = truth.secondCounts(size).masses();
            double chance = 0;
            for (long total = first.first() + second.first(); total < first.end() + second.end() - 1; total++) {
                Accepted accepted = accepted(total, size, test);
                long end = Math.min(first.end(), total - second.first() + 1);
                for (long a = Math.max(first.first(), total - second.end() + 1); a < end; a++) {
                    chance += accepted.holds(a) ? 0 : first.at(a) * second.at(total - a);
                }
            }
            return chance;
        });
    }

    /** Simulated studies with these fixed group sizes, for when the sum is too long. */
    public static Trial trial(TwoProportions truth, StudySize size, Rejection test) {
        return new Trial(workPerTotal(truth, size), random -> rejects(truth.draw(size, random), test));
    }

    /** Whether the test rejects for this table of whole counts. */
    public static boolean rejects(TwoByTwo table, Rejection test) {
        StudySize size = new StudySize((long) table.cases(), (long) table.controls());
        return !accepted((long) (table.a() + table.c()), size, test).holds((long) table.a());
    }

    private static double workPerTotal(TwoProportions truth, StudySize size) {
        double pooled = (size.first() * truth.p1() + size.second() * truth.p2()) / size.total();
        return WORK_PER_TABLE * (20 + span(pooled, size));
    }

    /** An upper bound on how many counts on one side of the hypergeometric distribution's mode have a chance that matters. */
    private static double span(double pooled, StudySize size) {
        return BinomialMasses.span(Math.min(size.first(), size.second()), pooled, Math.max(0, 1 - pooled));
    }

    /** Takes tables from the ends of the hypergeometric distribution for as long as their chances add up to alpha or less. */
    private static Accepted accepted(long total, StudySize size, Rejection test) {
        long mode = (long) Math.floor((total + 1.0) * (size.first() + 1.0) / (size.total() + 2.0));
        int reach = (int) span((double) total / size.total(), size);
        double[] chances = new double[2 * reach + 1];
        chances[reach] = 1;
        int low = reach - fill(chances, -1, a -> 1 / rise(mode + a - 1, total, size), test);
        int high = reach + fill(chances, 1, a -> rise(mode + a, total, size), test);
        // A p-value that equals alpha but for rounding rejects.
        double room = test.alpha() * (1 + 1e-12) * StatUtils.sum(chances, low, high - low + 1);
        long offset = mode - reach;
        if (test.sides() == 2) {
            Accepted places = twoSided(chances, low, high, room);
            return new Accepted(
                    test.looks(-1) ? offset + places.low() : 0, test.looks(1) ? offset + places.high() : total);
        } else if (test.looks(1)) {
            return new Accepted(0, offset + oneSided(chances, high, low, room));
        }
        return new Accepted(offset + oneSided(chances, low, high, room), total);
    }

    /** Adds up the chances from one end, and gives the first place at which their sum passes the room, which is alpha. */
    private static int oneSided(double[] chances, int end, int otherEnd, double room) {
        int place = end;
        double left = room - chances[place];
        while (place != otherEnd && left >= 0) {
            place += Integer.signum(otherEnd - end);
            left -= chances[place];
        }
        return place;
    }

    /**
     * The places that remain once the least probable tables are taken, up to a sum of the room. Tied tables go together or
     * not at all.
     */
    private static Accepted twoSided(double[] chances, int first, int last, double room) {
        int low = first;
        int high = last;
        double left = room;
        while (low < high) {
            double bar = TIE * Math.min(chances[low], chances[high]);
            int nextLow = low;
            int nextHigh = high;
            while (nextLow <= nextHigh && chances[nextLow] <= bar) {
                left -= chances[nextLow++];
            }
            while (nextLow <= nextHigh && chances[nextHigh] <= bar) {
                left -= chances[nextHigh--];
            }
            if (left < 0) {
                break;
            }
            low = nextLow;
            high = nextHigh;
        }
        return new Accepted(low, high);
    }

    /**
     * Fills in the relative chances on one side of the mode, which is at the array's middle, and gives the number of tables
     * kept.
     */
    private static int fill(double[] chances, int side, IntToDoubleFunction factor, Rejection test) {
        int middle = chances.length / 2;
        int kept = 0;
        while (kept < middle) {
            double next = chances[middle + side * kept] * factor.applyAsDouble(side * kept);
            if (!(next > NEGLIGIBLE * test.alpha())) {
                break;
            }
            chances[middle + side * ++kept] = next;
        }
        return kept;
    }

    /** The hypergeometric P(a + 1) / P(a). It is 0 at the largest possible count a, and infinite just below the least. */
    private static double rise(long a, long total, StudySize size) {
        return (double) (size.first() - a) * (total - a) / ((a + 1.0) * (size.second() - total + a + 1));
    }
}
