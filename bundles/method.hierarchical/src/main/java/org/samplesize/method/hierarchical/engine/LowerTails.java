package org.samplesize.method.hierarchical.engine;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The lower tails of the clusters' beta posteriors, on the multiples of a step, as far as they bear on the lowest rate. The
 * upper tails are the lower ones of 1 - rate.
 */
final class LowerTails {
    private static final int MOST_POINTS = 400;

    /** How many standard deviations of a posterior are tabulated. Beyond them a tail holds under a millionth. */
    private static final double REACH = 5;

    /** With a smaller shape, a density is too rough at the end of its range for the lattice. */
    private static final double LEAST_SHAPE = 2;

    /** Below this shape, the sum over the lattice would err near 0, so the first few points take a series. */
    private static final double SMOOTH_SHAPE = 8;

    private static final int SERIES_POINTS = 4;

    /** The lattice's points are (first + i) steps. */
    final int first;

    /**
     * Each cluster's distribution function at the lattice's points, and below it its density times the step. Both are empty
     * for a cluster whose rate cannot be the lowest.
     */
    final double[][] below;

    final double[][] density;

    /** The chance that no rate is below each point. It ends where that is negligible. */
    final double[] noneBelow;

    private LowerTails(Betas betas, double step, int first, int count, double end) {
        this.first = first;
        below = new double[betas.size()][0];
        density = new double[betas.size()][0];
        double[] none = new double[count];
        Arrays.fill(none, 1);
        Lattice lattice = new Lattice(step, first, count);
        for (int j = 0; j < betas.size(); j++) {
            if (start(betas, j) < end) {
                density[j] = density(betas, j, lattice);
                below[j] = integral(betas.a[j] - 1, betas.b[j] - 1, density[j], lattice);
                multiply(none, below[j], betas.copies[j]);
            }
        }
        int used = count;
        while (used > 1 && none[used - 2] < 1e-7) {
            used--;
        }
        noneBelow = Arrays.copyOf(none, used);
    }

    /** Independent betas, each with its number of copies. */
    static final class Betas {
        final double[] a;
        final double[] b;
        final int[] copies;

        Betas(double[] a, double[] b, int[] copies) {
            this.a = a;
            this.b = b;
            this.copies = copies;
        }

        int size() {
            return a.length;
        }

        /** The least first shape. It is the first shape that decides how rough a density is near 0. */
        double leastShape() {
            return StatUtils.min(a);
        }

        Betas mirrored() {
            return new Betas(b, a, copies);
        }

        double mean(int j) {
            return a[j] / (a[j] + b[j]);
        }

        double sd(int j) {
            return Math.sqrt(mean(j) * (1 - mean(j)) / (a[j] + b[j] + 1));
        }
    }

    /** The logarithms and inverses of x and 1 - x at each point x, computed once for every cluster's density. */
    private static final class Lattice {
        final double step;
        final int first;
        final double[] log;
        final double[] logRest;
        final double[] inverse;
        final double[] inverseRest;

        Lattice(double step, int first, int count) {
            this.step = step;
            this.first = first;
            log = new double[count];
            logRest = new double[count];
            inverse = new double[count];
            inverseRest = new double[count];
            for (int i = 0; i < count; i++) {
                double x = (first + i) * step;
                log[i] = Math.log(x);
                logRest[i] = Math.log(1 - x);
                inverse[i] = 1 / x;
                inverseRest[i] = 1 / (1 - x);
            }
        }
    }

    /**
     * The lattice's step: a third of the least standard deviation among the clusters that can be the lowest, or 0 if one's
     * density is too rough.
     */
    static double step(Betas betas) {
        double end = end(betas);
        double least = 1;
        for (int j = 0; j < betas.size(); j++) {
            if (start(betas, j) < end) {
                least = Math.min(betas.a[j], betas.b[j]) < LEAST_SHAPE ? 0 : Math.min(least, betas.sd(j));
            }
        }
        return least / 3;
    }

    /** Tabulates the tails. The result is empty if the step is so fine that the lattice would have too many points. */
    static Optional<LowerTails> of(Betas betas, double step) {
        double start = 1;
        for (int j = 0; j < betas.size(); j++) {
            start = Math.min(start, start(betas, j));
        }
        double end = end(betas);
        double first = Math.max(1, Math.floor(start / step));
        double last = Math.min(Math.ceil(1 / step) - 1, Math.ceil(end / step));
        return step > 1e-8 && last - first < MOST_POINTS
                ? Optional.of(new LowerTails(betas, step, (int) first, (int) (last - first) + 1, end))
                : Optional.empty();
    }

    /** The mean of the lowest rate, in steps. */
    double mean() {
        return first - 0.5 + StatUtils.sum(noneBelow);
    }

    double variance() {
        double sum = 0;
        for (int i = 0; i < noneBelow.length; i++) {
            sum += (2 * i + 1) * noneBelow[i];
        }
        return sum - Math.pow(StatUtils.sum(noneBelow), 2);
    }

    /**
     * The rate below which a cluster's posterior is negligible. A long tail reaches further, by Cornish and Fisher's term in
     * the skewness.
     */
    private static double start(Betas betas, int j) {
        return betas.mean(j) - REACH * betas.sd(j) - 16 * Math.max(0, betas.mean(j) - 0.5) / (betas.a[j] + betas.b[j]);
    }

    /** The rate that the lowest rate is all but sure to lie below. */
    private static double end(Betas betas) {
        Betas mirrored = betas.mirrored();
        double end = 1;
        for (int j = 0; j < betas.size(); j++) {
            end = Math.min(end, 1 - start(mirrored, j));
        }
        return end;
    }

    /**
     * A cluster's density times the step. With one event more or fewer than the cluster before, it is that cluster's density
     * times a power of the odds, which saves the exponentials.
     */
    private double[] density(Betas betas, int j, Lattice lattice) {
        double a = betas.a[j];
        double b = betas.b[j];
        double[] heights = new double[lattice.log.length];
        long more = j > 0 && density[j - 1].length > 0 ? Math.round(a - betas.a[j - 1]) : 0;
        if (Math.abs(more) == 1 && Math.round(betas.b[j - 1] - b) == more) {
            double factor = more > 0 ? b / (a - 1) : a / (b - 1);
            double[] over = more > 0 ? lattice.inverseRest : lattice.inverse;
            for (int i = 0; i < heights.length; i++) {
                heights[i] = density[j - 1][i] * factor * (over[i] - 1);
            }
            return heights;
        }
        double constant = Math.log(lattice.step) - Beta.logBeta(a, b);
        for (int i = 0; i < heights.length; i++) {
            heights[i] = Math.exp(constant + (a - 1) * lattice.log[i] + (b - 1) * lattice.logRest[i]);
        }
        return heights;
    }

    /**
     * The distribution function of a density in proportion to x^p (1 - x)^q, by the trapezoid rule with Euler and Maclaurin's
     * first correction.
     */
    private static double[] integral(double p, double q, double[] heights, Lattice lattice) {
        double[] sums = new double[heights.length];
        double before = 0;
        int bySeries = p + 1 < SMOOTH_SHAPE ? SERIES_POINTS + 1 - lattice.first : 0;
        for (int i = 0; i < sums.length; i++) {
            double slope = lattice.step * (p * lattice.inverse[i] - q * lattice.inverseRest[i]);
            double own = heights[i] * (0.5 - slope * (1.0 / 12));
            if (i < bySeries) {
                before = heights[i] * (lattice.first + i) * series(p + 1, q + 1, (lattice.first + i) * lattice.step)
                        - own;
            }
            sums[i] = before + own;
            before += heights[i];
        }
        return sums;
    }

    /** The distribution function of Beta(a, b) over x times its density, by the hypergeometric series. */
    private static double series(double a, double b, double x) {
        double sum = 0;
        double term = (1 - x) / a;
        for (int n = 0; term > 1e-7 * sum; n++) {
            sum += term;
            term *= (a + b + n) / (a + 1 + n) * x;
        }
        return sum;
    }

    private static void multiply(double[] none, double[] below, int copies) {
        for (int copy = 0; copy < copies; copy++) {
            for (int i = 0; i < none.length; i++) {
                none[i] *= 1 - below[i];
            }
        }
    }
}
