package org.samplesize.method.hierarchical.engine;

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
        double sum = 0;
        for (int point = from; point < low.noneBelow.length; point++) {
            sum += slopeAt(low, point, high, partner - point);
        }
        return sum;
    }

    /** Minus the derivative of H in its lower end, built up by the product rule, one cluster's factor at a time. */
    private double slopeAt(LowerTails low, int lowPoint, LowerTails high, int highPoint) {
        double product = 1;
        double slope = 0;
        for (int j = 0; j < copies.length; j++) {
            double within = 1;
            double density = 0;
            if (low.below[j].length > 0) {
                within -= low.below[j][lowPoint];
                density = low.density[j][lowPoint];
            }
            if (highPoint >= 0 && high.below[j].length > 0) {
                within -= high.below[j][highPoint];
            }
            double others = 1;
            for (int copy = 1; copy < copies[j]; copy++) {
                others *= within;
            }
            slope = others * (slope * within + product * copies[j] * density);
            product *= others * within;
        }
        return slope;
    }
}
