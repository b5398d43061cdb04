package org.samplesize.core.counts;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * The distribution of a count, for sums over its values. By default it leaves out the counts whose chance is below 1e-18 of
 * the likeliest count's.
 */
public final class CountDistribution {
    private static final double NEGLIGIBLE = 1e-18;

    private final long mode;
    private final double span;

    /** For a count k, P(k + 1) / P(k). It is 0 at the greatest possible count, and infinite just below the least. */
    private final LongToDoubleFunction rise;

    private CountDistribution(long mode, double span, LongToDoubleFunction rise) {
        this.mode = mode;
        this.span = span;
        this.rise = rise;
    }

    /** The successes in n trials with a chance p. Its complement q = 1 - p is given too, so that neither loses digits. */
    public static CountDistribution binomial(long n, double p, double q) {
        return new CountDistribution(
                (long) Math.min((double) n, Math.floor((n + 1) * p)),
                Math.min(n + 1.0, span(n * p * q)),
                k -> k >= n ? 0 : (n - k) * p / ((k + 1) * q));
    }

    public static CountDistribution poisson(double mean) {
        return new CountDistribution((long) mean, span(mean), k -> mean / (k + 1));
    }

    /**
     * The number of cases among n subjects who are drawn without replacement from a population that has {@code cases} of
     * them.
     */
    public static CountDistribution hypergeometric(long population, long cases, long n) {
        long others = population - cases;
        long likeliest = (long) ((n + 1.0) * (cases + 1.0) / (population + 2.0));
        double variance = n
                * ((double) cases / population)
                * ((double) others / population)
                * (population - n)
                / (population - 1);
        return new CountDistribution(
                Math.max(Math.max(0, n - others), Math.min(likeliest, Math.min(n, cases))),
                span(variance),
                k -> (double) (cases - k) * (n - k) / ((k + 1.0) * (others - n + k + 1)));
    }

    /** A distribution with one peak, from its mode, its rough variance, and P(k + 1) / P(k) for each count k. */
    static CountDistribution around(long mode, double variance, LongToDoubleFunction rise) {
        return new CountDistribution(mode, span(variance), rise);
    }

    /** About how many counts are kept, to judge the work of a sum beforehand. */
    public double span() {
        return span;
    }

    /** Computes the chance of each count, outwards from the mode. */
    public Masses masses() {
        return masses(NEGLIGIBLE);
    }

    /** The same, but leaving out the counts whose chance is below this share of the likeliest's. */
    public Masses masses(double negligible) {
        int reach = (int) (span * Math.max(1, Math.log(negligible) / Math.log(NEGLIGIBLE)));
        double[] around = new double[2 * reach + 1];
        around[reach] = 1;
        int high = reach;
        for (long k = mode; high < 2 * reach && around[high] > negligible; k++, high++) {
            around[high + 1] = around[high] * rise.applyAsDouble(k);
        }
        int low = reach;
        for (long k = mode; k > 0 && low > 0 && around[low] > negligible; k--, low--) {
            around[low - 1] = around[low] / rise.applyAsDouble(k - 1);
        }
        // A count just beyond those that are possible has been given a chance of 0, and is dropped.
        int from = around[low] > 0 ? low : low + 1;
        int to = around[high] > 0 ? high + 1 : high;
        double[] chances = Arrays.copyOfRange(around, from, to);
        MathArrays.scaleInPlace(1 / Arrays.stream(chances).sum(), chances);
        return new Masses(mode - (reach - from), chances);
    }

    /** The chances of the sum of independent counts, without those below about {@code negligible}. The sum of none is 0. */
    public static Masses massesOfSum(List<CountDistribution> parts, double negligible) {
        Masses sum = new Masses(0, new double[] {1});
        for (CountDistribution part : parts) {
            sum = part.masses(negligible).plus(sum, negligible);
        }
        return sum;
    }

    private static double span(double variance) {
        return 19 * Math.sqrt(variance) + 25;
    }

    /** The chances of the counts that are kept. */
    public static final class Masses {
        private final long first;
        private final double[] chances;

        private Masses(long first, double[] chances) {
            this.first = first;
            this.chances = chances;
        }

        /** The least count that is kept. */
        public long first() {
            return first;
        }

        /** One past the last count. */
        public long end() {
            return first + chances.length;
        }

        /** The chance of this count, which is taken as 0 outside the counts kept. */
        public double at(long count) {
            return count < first || count >= end() ? 0 : chances[(int) (count - first)];
        }

        /** The distribution of the sum of two independent counts, without the sums whose chance is below {@code negligible}. */
        private Masses plus(Masses other, double negligible) {
            if (other.chances.length > chances.length) {
                return other.plus(this, negligible);
            }
            double[] sums = new double[chances.length + other.chances.length - 1];
            for (int j = 0; j < other.chances.length; j++) {
                double chance = other.chances[j];
                for (int i = 0; i < chances.length; i++) {
                    sums[i + j] += chance * chances[i];
                }
            }
            int from = 0;
            int to = sums.length;
            while (sums[from] < negligible) {
                from++;
            }
            while (sums[to - 1] < negligible) {
                to--;
            }
            return new Masses(first + other.first + from, Arrays.copyOfRange(sums, from, to));
        }

        /**
         * The sum of at(a) times other.at(total - a), for a from {@code low} to {@code high}. Each a must be kept here, and
         * each total - a in the other.
         */
        double sumOfProducts(Masses other, long total, long low, long high) {
            int from = (int) (low - first);
            int otherFrom = (int) (total - low - other.first);
            int terms = (int) (high - low + 1);
            // Four separate sums let the processor add four terms at once.
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            int i = 0;
            for (; i < terms - 3; i += 4) {
                a += chances[from + i] * other.chances[otherFrom - i];
                b += chances[from + i + 1] * other.chances[otherFrom - i - 1];
                c += chances[from + i + 2] * other.chances[otherFrom - i - 2];
                d += chances[from + i + 3] * other.chances[otherFrom - i - 3];
            }
            for (; i < terms; i++) {
                a += chances[from + i] * other.chances[otherFrom - i];
            }
            return a + b + c + d;
        }

        public double mean() {
            double sum = 0;
            for (int i = 0; i < chances.length; i++) {
                sum += i * chances[i];
            }
            return first + sum;
        }

        public double variance() {
            double centre = mean() - first;
            double sum = 0;
            for (int i = 0; i < chances.length; i++) {
                sum += (i - centre) * (i - centre) * chances[i];
            }
            return sum;
        }

        /** The chance that the count passes the test. */
        public double chanceThat(LongPredicate test) {
            double sum = 0;
            for (long count = first; count < end(); count++) {
                sum += test.test(count) ? at(count) : 0;
            }
            return Math.min(1, sum);
        }
    }
}
