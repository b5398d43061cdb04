package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on a regression's columns, in loops that are simple enough for the JIT compiler to vectorise. */
final class Columns {

    private Columns() {}

    /** Each row's sum of value times coefficient, for the rows from {@code first} to before {@code end}. */
    static double[] combined(List<double[]> columns, double[] coefficients, int first, int end) {
        double[] sums = new double[end - first];
        for (int j = 0; j < coefficients.length; j++) {
            // The column is copied so that it has the same index as the sums. The JIT compiler vectorises the loop
            // below only then.
            double[] whole = columns.get(j);
            double[] column = first == 0 ? whole : Arrays.copyOfRange(whole, first, end);
            double coefficient = coefficients[j];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += coefficient * column[i];
            }
        }
        return sums;
    }

    /** The largest absolute value. */
    static double reach(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }

    /** The sum of x times y. Four partial sums keep the processor busy, where one would wait on its own last addition. */
    static double product(double[] x, double[] y) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < x.length; i += 4) {
            first += x[i] * y[i];
            second += x[i + 1] * y[i + 1];
            third += x[i + 2] * y[i + 2];
            fourth += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            first += x[i] * y[i];
        }
        return first + second + third + fourth;
    }
}
