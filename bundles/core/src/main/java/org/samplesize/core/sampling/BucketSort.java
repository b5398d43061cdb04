package org.samplesize.core.sampling;

import java.util.Arrays;

/** Sorts draws in linear time. With Arrays.sort alone, sorting costs a simulation more than drawing does. */
final class BucketSort {
    private static final int CROWDED = 48;

    private BucketSort() {}

    static double[] sorted(double[] values) {
        int count = values.length;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException("A draw is NaN");
            }
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        // A positive double's bits rise with its logarithm, which spreads skewed draws evenly.
        boolean byBits = least > 0;
        double origin = key(least, byBits);
        double perKey = (2 * count - 1) / (key(most, byBits) - origin);
        int[] bucket = new int[count];
        int[] starts = new int[2 * count + 1];
        int fullest = 0;
        for (int i = 0; i < count; i++) {
            bucket[i] = Math.min(2 * count - 1, (int) ((key(values[i], byBits) - origin) * perKey));
            fullest = Math.max(fullest, ++starts[bucket[i] + 1]);
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        double[] sorted = new double[count];
        for (int i = 0; i < count; i++) {
            sorted[starts[bucket[i]]++] = values[i];
        }
        if (fullest > CROWDED) {
            Arrays.sort(sorted);
        } else {
            finishByInsertion(sorted);
        }
        return sorted;
    }

    private static double key(double value, boolean byBits) {
        return byBits ? (double) Double.doubleToRawLongBits(value) : value;
    }

    private static void finishByInsertion(double[] values) {
        for (int i = 1; i < values.length; i++) {
            double value = values[i];
            int j = i;
            for (; j > 0 && values[j - 1] > value; j--) {
                values[j] = values[j - 1];
            }
            values[j] = value;
        }
    }
}
