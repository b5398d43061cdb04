package org.samplesize.core.posterior;

import java.util.function.DoubleUnaryOperator;

/**
 * Roughly where a log density is highest, and how wide it is there. Commons Math's optimisers would spend tens of
 * evaluations on digits that a quadrature does not need, and give no width.
 *
 * @param width the standard deviation of the normal that fits, but at most 1: on a log scale, a flat density can still
 *     end in a cliff about that wide
 */
record Peak(double place, double width) {
    private static final int MOST_STEPS = 100;

    /** The peak of this log density, found by climbing from the present place with steps of the present width. */
    Peak refined(DoubleUnaryOperator logDensity) {
        double x = place;
        double step = width;
        double here = logDensity.applyAsDouble(x);
        boolean narrowed = false;
        for (int i = 0; i < MOST_STEPS; i++) {
            double left = logDensity.applyAsDouble(x - step);
            double right = logDensity.applyAsDouble(x + step);
            double bend = Math.max(1e-12, 2 * here - left - right);
            if (Math.max(left, right) > here) {
                double stride = right > left ? step : -step;
                double ahead = Math.max(left, right);
                while (ahead > here) {
                    x += stride;
                    here = ahead;
                    stride *= 2;
                    ahead = logDensity.applyAsDouble(x + stride);
                }
            } else if (bend > 4 && step > 1e-9) {
                step /= Math.min(8, Math.sqrt(bend));
                narrowed = true;
            } else if (bend < 0.1 && step < 1 && !narrowed) {
                step = Math.min(1, step / Math.sqrt(bend));
            } else {
                return new Peak(x + step * (right - left) / (2 * bend), Math.min(1, step / Math.sqrt(bend)));
            }
        }
        return new Peak(x, step);
    }
}
