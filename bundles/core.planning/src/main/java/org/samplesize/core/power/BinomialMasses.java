package org.samplesize.core.power;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** The chances of a binomial's counts, without those below 1e-18 of the likeliest. */
public final class BinomialMasses {
    private static final double NEGLIGIBLE = 1e-18;

    private final long first;
    private final double[] masses;

    /** For n trials with a chance p. Its complement q = 1 - p is given too, so that neither loses digits near 1. */
    public BinomialMasses(long n, double p, double q) {
        long mode = (long) Math.min((double) n, Math.floor((n + 1) * p));
        int reach = (int) Math.min((double) n, span(n, p, q));
        double[] around = new double[2 * reach + 1];
        around[reach] = 1;
        int high = reach;
        for (long k = mode; k < n && high < 2 * reach && around[high] > NEGLIGIBLE; k++, high++) {
            around[high + 1] = around[high] * (n - k) / (k + 1) * p / q;
        }
        int low = reach;
        for (long k = mode; k > 0 && low > 0 && around[low] > NEGLIGIBLE; k--, low--) {
            around[low - 1] = around[low] * k / (n - k + 1) * q / p;
        }
        first = mode - (reach - low);
        masses = Arrays.copyOfRange(around, low, high + 1);
        MathArrays.scaleInPlace(1 / Arrays.stream(masses).sum(), masses);
    }

    /** About how many counts are kept, to judge the work of a sum beforehand. */
    public static double span(long n, double p, double q) {
        return Math.min(n + 1.0, 19 * Math.sqrt(n * p * q) + 25);
    }

    /** The least count that is kept. */
    public long first() {
        return first;
    }

    /** One past the last count. */
    public long end() {
        return first + masses.length;
    }

    /** The chance of this count, which is taken as 0 outside the counts kept. */
    public double at(long count) {
        return count < first || count >= end() ? 0 : masses[(int) (count - first)];
    }
}
