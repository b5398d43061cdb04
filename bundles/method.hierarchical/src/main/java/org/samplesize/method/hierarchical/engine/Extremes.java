package org.samplesize.method.hierarchical.engine;

import java.util.Arrays;
import java.util.List;

/**
 * The distribution of the lowest rate, of 1 less the highest, or of their sum, which is 1 less the range, for independent
 * beta rates. Everything is counted in steps of a lattice.
 *
 * <p>Let F(x) be the chance that a cluster's rate is below x, and G(t) that it is above 1 - t. The chance that all rates lie
 * in [x, 1 - t] is H(x, t), the product over the clusters of 1 - F(x) - G(t). The chance that the sum exceeds s is then the
 * integral over x of -dH/dx at t = s - x.
 */
final class Extremes {
    private final List<LowerTails> ends;
    private final int[] copies;

    /**
     * Takes one end of the rates, or both for the range. Each is given as lower tails: of the rates, or for the upper end of
     * 1 less the rates. The copies say how many clusters share each posterior.
     */
    Extremes(List<LowerTails> ends, int[] copies) {
        this.ends = ends;
        this.copies = copies;
    }

    double mean() {
        return ends.size() == 1
                ? ends.get(0).mean()
                : ends.get(0).mean() + ends.get(1).mean();
    }

    /** The variance, with two ends taken as independent. It serves only for first guesses and rough checks. */
    double variance() {
        return ends.size() == 1
                ? ends.get(0).variance()
                : ends.get(0).variance() + ends.get(1).variance();
    }

    double above(int steps) {
        LowerTails low = ends.get(0);
        if (ends.size() == 2) {
            return sumAbove(steps, low, ends.get(1));
        }
        int point = steps - low.first;
        if (point < 0) {
            return 1;
        }
        return point < low.noneBelow.length ? low.noneBelow[point] : 0;
    }

    private double sumAbove(int steps, LowerTails low, LowerTails high) {
        // Point i of the lower end and point (partner - i) of the upper end sum to the given steps.
        int partner = steps - low.first - high.first;
        int from = Math.max(0, partner - high.noneBelow.length + 1);
        int to = low.noneBelow.length;
        double[] product = new double[to];
        double[] slope = new double[to];
        Arrays.fill(product, 1);
        for (int j = 0; j < copies.length; j++) {
            double[] below = low.below[j];
            double[] above = high.below[j];
            for (int copy = 0; copy < copies[j] && below.length + above.length > 0; copy++) {
                include(product, slope, from, below, low.density[j], above, partner);
            }
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += slope[i];
        }
        return sum;
    }

    /** Multiplies H by one cluster's factor, and its derivative by the product rule. */
    private static void include(
            double[] product, double[] slope, int from, double[] below, double[] density, double[] above, int partner) {
        boolean isLow = below.length > 0;
        int lastHigh = above.length > 0 ? partner : -1;
        for (int i = from; i < product.length; i++) {
            double within = 1 - (isLow ? below[i] : 0) - (i <= lastHigh ? above[partner - i] : 0);
            slope[i] = slope[i] * within + (isLow ? product[i] * density[i] : 0);
            product[i] *= within;
        }
    }
}
