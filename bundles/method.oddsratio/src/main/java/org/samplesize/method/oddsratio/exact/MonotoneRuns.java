package org.samplesize.method.oddsratio.exact;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.samplesize.method.oddsratio.engine.Bisection;

/** A value for each atom of an axis, cut into runs that only rise or only fall, so that it can be bisected. */
final class MonotoneRuns {
    private final IntToDoubleFunction values;

    /** The first atom, each turning point, and the last atom. */
    private final int[] turns;

    private MonotoneRuns(IntToDoubleFunction values, int[] turns) {
        this.values = values;
        this.turns = turns;
    }

    /** Finds the turning points of the values, which must turn at most once between neighbouring probes. */
    static MonotoneRuns find(IntToDoubleFunction values, int[] probes) {
        int[] found = new int[probes.length + 1];
        found[0] = probes[0];
        int count = 1;
        double here = values.applyAsDouble(probes[0]);
        double lastRise = 0;
        for (int i = 1; i < probes.length; i++) {
            double next = values.applyAsDouble(probes[i]);
            if ((next - here) * lastRise < 0) {
                boolean rising = lastRise > 0;
                int from = Math.max(found[count - 1], probes[i - 2]);
                found[count++] = Bisection.firstWhere(
                        from,
                        probes[i],
                        atom -> (values.applyAsDouble(atom + 1) > values.applyAsDouble(atom)) != rising);
            }
            lastRise = next == here ? lastRise : next - here;
            here = next;
        }
        found[count++] = probes[probes.length - 1];
        return new MonotoneRuns(values, Arrays.copyOf(found, count));
    }

    /** Gives a weight to the atoms from one index up to, but not including, another. */
    interface Ranges {
        double weigh(int from, int to);
    }

    /** The sum of the weights of the non-empty ranges of atoms whose values are at most the limit. */
    double sumAtMost(double limit, Ranges ranges) {
        double sum = 0;
        for (int run = 0; run + 1 < turns.length; run++) {
            int start = turns[run];
            int end = run + 2 == turns.length ? turns[run + 1] + 1 : turns[run + 1];
            boolean rising = values.applyAsDouble(turns[run + 1]) >= values.applyAsDouble(start);
            int crossing = Bisection.firstWhere(start, end, atom -> (values.applyAsDouble(atom) > limit) == rising);
            int from = rising ? start : crossing;
            int to = rising ? crossing : end;
            sum += to > from ? ranges.weigh(from, to) : 0;
        }
        return sum;
    }

    double largest(int from, int to) {
        double largest = Math.max(values.applyAsDouble(from), values.applyAsDouble(to - 1));
        for (int turn : turns) {
            if (turn > from && turn < to) {
                largest = Math.max(largest, values.applyAsDouble(turn));
            }
        }
        return largest;
    }
}
