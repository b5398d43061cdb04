package org.samplesize.core.posterior;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The product of Gamma(x + count) / Gamma(x) over fixed counts. It is the inner loop of {@link ShapePosterior}, so it
 * uses Stirling's series at one logarithm for each distinct count; Commons Math's logGamma sums fifteen fractions, and
 * its differences cancel when x is large.
 */
final class RisingFactorials {
    /** From this argument up, Stirling's series is good to 1e-10. */
    private static final double LARGE = 6;

    /** Above this x, a difference of two log gammas would lose its digits, so the difference has a series of its own. */
    private static final double CANCELLING = 1e6;

    private final double[] distinct;
    private final double[] repeats;
    private final int positive;

    RisingFactorials(int size, IntToLongFunction count) {
        long[] sorted = new long[size];
        Arrays.setAll(sorted, count);
        Arrays.sort(sorted);
        double[] values = new double[size];
        double[] times = new double[size];
        int kinds = 0;
        int nonZero = 0;
        for (int i = 0; i < size; i++) {
            if (sorted[i] > 0) {
                kinds += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
                values[kinds - 1] = (double) sorted[i];
                times[kinds - 1]++;
                nonZero++;
            }
        }
        distinct = Arrays.copyOf(values, kinds);
        repeats = Arrays.copyOf(times, kinds);
        positive = nonZero;
    }

    /**
     * The logarithm of the product. Each rising factorial starts with the factor x, which is taken from logX, so the result
     * holds even if x has underflowed to 0.
     */
    double logProduct(double x, double logX) {
        double sum = positive * logX;
        if (x > CANCELLING) {
            for (int i = 0; i < distinct.length; i++) {
                double more = distinct[i] - 1;
                double end = x + distinct[i];
                double series = more / (12 * (x + 1) * end);
                sum += repeats[i] * ((x + 0.5) * Math.log1p(more / (x + 1)) + more * (Math.log(end) - 1) - series);
            }
            return sum;
        }
        for (int i = 0; i < distinct.length; i++) {
            sum += repeats[i] * stirling(x + distinct[i]);
        }
        return sum - positive * stirling(x + 1);
    }

    /** log Gamma(x) less a constant, for x of 1 or more. */
    static double stirling(double x) {
        double z = x;
        double shifted = 1;
        while (z < LARGE) {
            shifted *= z;
            z++;
        }
        double r = 1 / z;
        double r2 = r * r;
        double series = r * (1.0 / 12 - r2 * (1.0 / 360 - r2 * (1.0 / 1260 - r2 * (1.0 / 1680))));
        return (z - 0.5) * Math.log(z) - z + series - (x < LARGE ? Math.log(shifted) : 0);
    }
}
