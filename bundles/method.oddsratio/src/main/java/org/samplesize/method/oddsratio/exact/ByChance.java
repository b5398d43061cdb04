package org.samplesize.method.oddsratio.exact;

import java.util.Comparator;
import java.util.stream.IntStream;

/** A margin's atoms from the most probable count to the least, so that a region's probability takes one pass. */
final class ByChance {
    private final double[] logChances;

    /** For each place in the order, the total weight of the atoms before it. */
    private final double[] before;

    ByChance(Margin margin) {
        int[] order = IntStream.range(0, margin.size())
                .boxed()
                .sorted(Comparator.comparingDouble(atom -> -margin.logChances[atom]))
                .mapToInt(atom -> atom)
                .toArray();
        logChances = new double[order.length];
        before = new double[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            logChances[i] = margin.logChances[order[i]];
            before[i + 1] = before[i] + (margin.before[order[i] + 1] - margin.before[order[i]]);
        }
    }

    /** The probability of the tables, of this margin and the other, whose log chance is at least so much. */
    double probabilityFrom(double least, ByChance other) {
        int included = other.logChances.length;
        double sum = 0;
        for (int i = 0; i < logChances.length && included > 0; i++) {
            while (included > 0 && logChances[i] + other.logChances[included - 1] < least) {
                included--;
            }
            sum += (before[i + 1] - before[i]) * other.before[included];
        }
        return sum;
    }
}
