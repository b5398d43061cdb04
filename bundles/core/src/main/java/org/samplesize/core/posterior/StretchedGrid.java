package org.samplesize.core.posterior;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The trapezoid rule for a density of one variable, on points x = peak + c sinh(t) at even steps of t. They are even
 * near the peak and spread out geometrically, so a tail thousands of widths long takes a few dozen points.
 */
final class StretchedGrid {
    /** The constant c of the formula above, in widths of the peak. */
    private static final double EVEN_PART = 3;

    private static final int MOST_ON_A_SIDE = 400;

    /**
     * How fine and how long a grid is.
     *
     * @param spacing the distance between points at the peak, in widths of the peak
     * @param depth how far the log weight must fall below its highest value before a side ends
     */
    record Fineness(double spacing, double depth) {}

    private final double centre;
    private final double reach;
    private final double step;
    private final int centreIndex;
    private final double[] logWeights;
    private final double[] cumulative;
    private final double highest;

    StretchedGrid(DoubleUnaryOperator logDensity, Peak peak, Fineness fineness) {
        centre = peak.place();
        reach = EVEN_PART * peak.width();
        step = fineness.spacing() / EVEN_PART;
        double[] right = side(logDensity, 0, 1, Double.NEGATIVE_INFINITY, fineness.depth());
        double[] left = side(logDensity, -1, -1, highest(right), fineness.depth());
        centreIndex = left.length;
        logWeights = new double[left.length + right.length];
        Arrays.setAll(logWeights, i -> i < left.length ? left[left.length - 1 - i] : right[i - left.length]);
        highest = highest(logWeights);
        cumulative = new double[logWeights.length];
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            sum += Math.exp(logWeights[i] - highest);
            cumulative[i] = sum;
        }
    }

    private double[] side(DoubleUnaryOperator logDensity, int first, int direction, double topSoFar, double depth) {
        double[] found = new double[16];
        double top = topSoFar;
        int count = 0;
        do {
            double sinh = sinh(first + direction * count);
            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
            found[count] = logDensity.applyAsDouble(centre + reach * sinh) + Math.log(1 + sinh * sinh) / 2;
            top = Math.max(top, found[count++]);
        } while (found[count - 1] > top - depth && count < MOST_ON_A_SIDE);
        return Arrays.copyOf(found, count);
    }

    private static double highest(double[] values) {
        double top = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            top = Math.max(top, value);
        }
        return top;
    }

    /** Math.sinh is a native call, several times slower than exp. */
    private double sinh(double steps) {
        double growth = Math.exp(steps * step);
        return (growth - 1 / growth) / 2;
    }

    int size() {
        return cumulative.length;
    }

    double logMass() {
        return highest + Math.log(cumulative[size() - 1] * reach * step);
    }

    /** The x at this index of the grid, which need not be whole. */
    double point(double index) {
        return centre + reach * sinh(index - centreIndex);
    }

    /** The weights sum to 1 in full precision, which {@link #logMass} lacks when the log density is huge. */
    double weight(int index) {
        return Math.exp(logWeights[index] - highest) / cumulative[size() - 1];
    }

    /**
     * The logarithm of a point's weight, relative to the highest. It is a log density per step of the grid, and not per
     * unit of x.
     */
    double logWeight(int index) {
        return logWeights[index] - highest;
    }

    int drawIndex(UniformRandomProvider random) {
        double wanted = random.nextDouble() * cumulative[size() - 1];
        int index = 0;
        for (int i = 0; i < size() - 1; i++) {
            index += cumulative[i] <= wanted ? 1 : 0;
        }
        return index;
    }

    /**
     * Spreads a point's weight over its neighbourhood; otherwise the quantiles of draws would snap to the grid. The
     * triangular noise has variance 1/6, and a drift of half that times the slope of the log weights undoes the widening.
     */
    double drawNear(int index, UniformRandomProvider random) {
        double slope = (logWeights[Math.min(size() - 1, index + 1)] - logWeights[Math.max(0, index - 1)]) / 2;
        double drift = Math.max(-1, Math.min(1, slope / 12));
        return centre + reach * sinh(index - centreIndex + drift + random.nextDouble() - random.nextDouble());
    }
}
