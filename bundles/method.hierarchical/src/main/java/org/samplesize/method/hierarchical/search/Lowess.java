package org.samplesize.method.hierarchical.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Curve;
import org.samplesize.method.hierarchical.model.Goal;

/**
 * Cleveland's robust local lines through the criterion on an even grid of sizes.
 *
 * @param span the share of the grid that each line is fitted to
 */
public record Lowess(int gridSizes, double span) {
    private static final int REFITS = 3;
    private static final double HALF_WIDTH = 0.35;
    private static final int MOST_MOVES = 60;

    /** The grid's values before and after smoothing, and the first whole size at which the smoothed curve meets the goal. */
    public record Reading(long size, List<Curve.Point> simulated, List<Curve.Point> smoothed) {}

    /** Reads the size off the smoothed curve. The grid moves until it holds that size. */
    Reading read(DesignRange sizes, Goal goal, long start, LongToDoubleFunction criterion) {
        long centre = start;
        double wanted = goal.wanted().orElseThrow();
        for (int move = 0; move < MOST_MOVES; move++) {
            long step = Math.max(1, Math.round(2 * HALF_WIDTH * centre / (gridSizes - 1)));
            long width = step * (gridSizes - 1);
            long first = sizes.clamp((double) Math.min(centre - width / 2, sizes.most() - width));
            double[] grid = new double[gridSizes];
            Arrays.setAll(grid, i -> (double) (first + i * step));
            double[] simulated = Arrays.stream(grid)
                    .map(n -> criterion.applyAsDouble((long) n))
                    .toArray();
            double[] smooth = smooth(grid, simulated);
            int meeting = 0;
            while (meeting < gridSizes && goal.margin(smooth[meeting]) < 0) {
                meeting++;
            }
            if (meeting == 0 && first == sizes.least()) {
                return new Reading(first, points(grid, simulated), points(grid, smooth));
            } else if (meeting == gridSizes && first + width == sizes.most()) {
                throw sizes.unattainable(goal, sizes.most(), criterion.applyAsDouble(sizes.most()));
            } else if (meeting > 0 && meeting < gridSizes) {
                double share = (wanted - smooth[meeting - 1]) / (smooth[meeting] - smooth[meeting - 1]);
                return new Reading(
                        (long) Math.ceil(grid[meeting - 1] + share * step),
                        points(grid, simulated),
                        points(grid, smooth));
            }
            centre = meeting == 0 ? first : first + width;
        }
        throw new UnattainableException(
                "The smoothed curve is too flat to cross the target. Raise --datasets, or use --engine simulation.");
    }

    /**
     * The smoothed values. A point keeps its own value where the robust refits have taken all weight from its neighbourhood.
     */
    double[] smooth(double[] sizes, double[] values) {
        // Commons Math needs at least two points in a window. It also stops refitting once the residuals are below its
        // accuracy, so that is set very fine.
        double share = Math.max(span, 2.5 / sizes.length);
        double[] fitted = new LoessInterpolator(share, REFITS, 1e-15).smooth(sizes, values);
        Arrays.setAll(fitted, i -> Double.isFinite(fitted[i]) ? fitted[i] : values[i]);
        return fitted;
    }

    private static List<Curve.Point> points(double[] sizes, double[] values) {
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> new Curve.Point(sizes[i], values[i]))
                .toList();
    }
}
