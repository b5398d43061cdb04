package org.samplesize.core.conditional;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The points at which a smooth function of the patterns' log weights is computed. With few patterns, each is its own point.
 * With many, the points are an even grid, and a pattern's value is interpolated from the eight nearest by Lagrange's
 * polynomial. A sum over those points differs from the sum over the patterns by about 1e-12.
 */
final class WeightGrid {
    private static final double STEP = 1.0 / 32;

    /** The denominators of Lagrange's weights on eight even points, (-1)^(7-j) j! (7-j)!. */
    private static final double[] DENOMINATORS = {-5040, 720, -240, 144, -144, 240, -720, 5040};

    private static final int STENCIL = DENOMINATORS.length;

    /** A grid is used only if it has fewer points than the patterns by this factor. */
    private static final int LEAST_SAVING = 2;

    /** The log weight at each point. */
    final double[] points;

    private final int width;
    private final int[] firstPoint;
    private final double[] shares;

    WeightGrid(double[] logWeights) {
        double least = STEP * (Math.floor(StatUtils.min(logWeights) / STEP) - STENCIL / 2.0);
        double count = Math.ceil((StatUtils.max(logWeights) - least) / STEP) + STENCIL;
        boolean isGrid = LEAST_SAVING * count < logWeights.length;
        width = isGrid ? STENCIL : 1;
        points = isGrid
                ? IntStream.range(0, (int) count)
                        .mapToDouble(i -> least + i * STEP)
                        .toArray()
                : logWeights;
        firstPoint = new int[logWeights.length];
        shares = new double[width * logWeights.length];
        for (int pattern = 0; pattern < logWeights.length; pattern++) {
            if (isGrid) {
                share(pattern, (logWeights[pattern] - least) / STEP);
            } else {
                firstPoint[pattern] = pattern;
                shares[pattern] = 1;
            }
        }
    }

    /** Spreads each pattern's amount over its points by the interpolation's weights, and gives the total at each point. */
    double[] gathered(double[] byPattern) {
        double[] byPoint = new double[points.length];
        for (int pattern = 0; pattern < firstPoint.length; pattern++) {
            for (int j = 0; j < width; j++) {
                byPoint[firstPoint[pattern] + j] += shares[pattern * width + j] * byPattern[pattern];
            }
        }
        return byPoint;
    }

    /** A function's value at one pattern, from its values at the points. */
    double at(int pattern, double[] byPoint) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
            sum += shares[pattern * width + j] * byPoint[firstPoint[pattern] + j];
        }
        return sum;
    }

    private void share(int pattern, double position) {
        firstPoint[pattern] = (int) position - STENCIL / 2 + 1;
        double offset = position - firstPoint[pattern];
        double left = 1;
        for (int j = 0; j < STENCIL; j++) {
            shares[pattern * STENCIL + j] = left / DENOMINATORS[j];
            left *= offset - j;
        }
        double right = 1;
        for (int j = STENCIL - 1; j >= 0; j--) {
            shares[pattern * STENCIL + j] *= right;
            right *= offset - j;
        }
    }
}
