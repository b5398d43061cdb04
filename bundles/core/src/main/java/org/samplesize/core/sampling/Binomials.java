package org.samplesize.core.sampling;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Binomial counts at a cost that does not grow with n, by transformed rejection (Hoermann 1993, algorithm BTRS).
 * Commons RNG has no sampler for an n that changes at every draw, and {@link BinomialInversion} needs an incomplete beta
 * function for each count of middling size.
 */
public final class Binomials {
    private static final int TABULATED = 16;
    private static final double[] STIRLING_ERROR = IntStream.range(0, TABULATED)
            .mapToDouble(
                    k -> Gamma.logGamma(k + 1.0) - (k + 0.5) * Math.log(k + 1.0) + (k + 1) - Math.log(2 * Math.PI) / 2)
            .toArray();

    private Binomials() {}

    /**
     * A multinomial draw of n subjects among cells.
     *
     * @param weights the cells' chances, which must not be negative and need not sum to 1
     * @return the whole count in each cell
     */
    public static double[] split(long n, double[] weights, UniformRandomProvider random) {
        // Each cell first holds the weight of itself and all later cells, summed so that a small one keeps its digits.
        double[] counts = new double[weights.length];
        double rest = 0;
        for (int i = weights.length - 1; i >= 0; i--) {
            rest += weights[i];
            counts[i] = rest;
        }
        long left = n;
        for (int i = 0; i < weights.length; i++) {
            long drawn = left == 0 || weights[i] == counts[i] ? left : draw(left, weights[i] / counts[i], random);
            counts[i] = (double) drawn;
            left -= drawn;
        }
        return counts;
    }

    /** Draws the number of successes in n trials, for n of 0 or more and p from 0 to 1. */
    public static long draw(long n, double p, UniformRandomProvider random) {
        if (p > 0.5) {
            return n - draw(n, 1 - p, random);
        } else if (n * p < 10) {
            return BinomialInversion.count(n, p, random.nextDouble());
        }
        double sd = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * sd;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k < 0 || k > n) {
                continue;
            }
            boolean squeezed = edge >= 0.07 && v <= 0.92 - 4.2 / b;
            if (squeezed
                    || Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b))
                            <= logMassOverMode((double) n, p, k)) {
                return (long) k;
            }
        }
    }

    private static double logMassOverMode(double n, double p, double k) {
        double odds = p / (1 - p);
        double mode = Math.floor((n + 1) * p);
        return (mode + 0.5) * Math.log((mode + 1) / (odds * (n - mode + 1)))
                + (n + 1) * Math.log1p((k - mode) / (n - k + 1))
                + (k + 0.5) * Math.log(odds * (n - k + 1) / (k + 1))
                + stirlingError(mode)
                + stirlingError(n - mode)
                - stirlingError(k)
                - stirlingError(n - k);
    }

    /** ln k! less Stirling's approximation about k + 1. */
    private static double stirlingError(double k) {
        double square = (k + 1) * (k + 1);
        return k < TABULATED
                ? STIRLING_ERROR[(int) k]
                : (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / square) / square) / (k + 1);
    }
}
