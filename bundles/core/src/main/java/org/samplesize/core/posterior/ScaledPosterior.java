package org.samplesize.core.posterior;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.samplesize.core.posterior.LogDensity.Point;
import org.samplesize.core.posterior.RisingRoot.Tangent;

/**
 * Intervals for z or for exp(z), from the distribution of z. An interval's ends are u and v in z. The best interval,
 * for a fixed level or a fixed length, has equal densities at its ends: f(u) exp(-tilt u) = f(v) exp(-tilt v).
 */
final class ScaledPosterior implements Posterior {
    private static final double NEGLIGIBLE = 1e-12;

    /** The tail that the gain may leave out. Much further out, the density's slope is noise. */
    private static final double GAIN_TAIL = 1e-7;

    private final LogDensity z;
    private final Scale scale;
    private final double tolerance;

    ScaledPosterior(LogDensity z, Scale scale) {
        this.z = z;
        this.scale = scale;
        tolerance = 1e-9 * Math.min(1, z.spread());
    }

    @Override
    public double quantile(double probability) {
        return scale.fromLog(logQuantile(probability));
    }

    @Override
    public double probabilityBelow(double x) {
        return z.at(scale.toLog(x)).cdf();
    }

    @Override
    public double variance() {
        return z.variance(scale);
    }

    @Override
    public Interval interval(double level, IntervalKind kind) {
        if (kind == IntervalKind.EQUAL_TAILED) {
            return new Interval(quantile((1 - level) / 2), quantile((1 + level) / 2));
        }
        if (peaksAtLowerEnd()) {
            return new Interval(scale.fromLog(z.least()), quantile(level));
        }
        double[] v = {logQuantile((1 + level) / 2)};
        DoubleFunction<Tangent> imbalance = u -> {
            Point lower = z.at(u);
            if (lower.cdf() + level >= 1) {
                return Tangent.TOO_HIGH;
            } else if (lower.density() < z.noise()) {
                return Tangent.TOO_LOW;
            }
            v[0] = logQuantile(lower.cdf() + level, v[0]);
            Point upper = z.at(v[0]);
            return imbalance(u, lower, v[0], upper, lower.density() / upper.density());
        };
        double u = RisingRoot.find(imbalance, z.range(), roughQuantile((1 - level) / 2), tolerance);
        double upperEnd = logQuantile(z.at(u).cdf() + level, v[0]);
        // Where the density ends or fades into noise, the interval reaches back to the start.
        boolean atStart = z.at(u - 4 * tolerance).density() < z.noise();
        boolean hasStart = scale == Scale.RATIO || Double.isFinite(z.least());
        return new Interval(scale.fromLog(atStart && hasStart ? z.least() : u), scale.fromLog(upperEnd));
    }

    @Override
    public double coverage(double length, IntervalKind kind) {
        if (kind == IntervalKind.HPD && peaksAtLowerEnd()) {
            return z.at(scale.upperEnd(z.least(), length)).cdf();
        }
        double u = RisingRoot.find(
                start -> placement(start, length, kind), z.range(), roughStart(length, kind), tolerance);
        return Math.max(0, z.at(scale.upperEnd(u, length)).cdf() - z.at(u).cdf());
    }

    @Override
    public double gain(double widthLoss, IntervalKind kind) {
        if (kind == IntervalKind.EQUAL_TAILED) {
            return equalTailedGain(widthLoss);
        }
        double u = crossing(logQuantile(GAIN_TAIL), 1, widthLoss);
        double v = Double.isNaN(u) ? u : crossing(logQuantile(1 - GAIN_TAIL), -1, widthLoss);
        if (Double.isNaN(v)) {
            return 0;
        }
        double length = new Interval(scale.fromLog(u), scale.fromLog(v)).length();
        return Math.max(0, z.at(v).cdf() - z.at(u).cdf() - widthLoss * length);
    }

    /** Whether the density falls from the parameter's least value, so that the best interval starts there. */
    private boolean peaksAtLowerEnd() {
        return scale == Scale.RATIO && z.fallsFromStart();
    }

    /** Negative if the interval of this length that starts at u should move up. */
    private Tangent placement(double u, double length, IntervalKind kind) {
        double v = scale.upperEnd(u, length);
        Point lower = z.at(u);
        Point upper = z.at(v);
        double pace = Math.exp(scale.tilt() * (u - v));
        if (upper.cdf() - lower.cdf() > 1 - NEGLIGIBLE) {
            return Tangent.ROOT;
        } else if (kind == IntervalKind.EQUAL_TAILED) {
            return new Tangent(lower.cdf() + upper.cdf() - 1, lower.density() + pace * upper.density());
        } else if (lower.density() < z.noise()) {
            return lower.cdf() + upper.cdf() < 1 ? Tangent.TOO_LOW : Tangent.TOO_HIGH;
        } else if (v - u < 1e4 * tolerance && upper.density() >= z.noise()) {
            // The two densities are too close to subtract; the slope tells which is higher.
            return lower.slope() > scale.tilt() * lower.density() ? Tangent.TOO_LOW : Tangent.TOO_HIGH;
        }
        return imbalance(u, lower, v, upper, pace);
    }

    /** The log ratio of the densities at the two ends, when v moves {@code pace} times as fast as u. */
    private Tangent imbalance(double u, Point lower, double v, Point upper, double pace) {
        if (upper.density() < z.noise()) {
            return upper.cdf() > 0.5 ? Tangent.TOO_HIGH : Tangent.TOO_LOW;
        }
        double tilt = scale.tilt();
        return new Tangent(
                Math.log(lower.density() / upper.density()) + tilt * (v - u),
                lower.slope() / lower.density() - tilt - pace * (upper.slope() / upper.density() - tilt));
    }

    /**
     * Walks in from a tail to where the density reaches a height, or gives NaN if it never does. The log density is
     * concave, so Newton's steps never pass the crossing.
     */
    private double crossing(double tail, int inward, double height) {
        double x = tail;
        while (true) {
            Point point = z.at(x);
            double shortfall = Math.log(height / point.density()) + scale.tilt() * x;
            double slope = point.slope() / point.density() - scale.tilt();
            if (shortfall < 1e-7) {
                return x;
            } else if (!(slope * inward > 0)) {
                return Double.NaN;
            }
            x += shortfall / slope;
        }
    }

    private double equalTailedGain(double widthLoss) {
        UnivariateObjectiveFunction gain = new UnivariateObjectiveFunction(logTails -> {
            double level = -Math.expm1(logTails);
            return level
                    - widthLoss
                            * Math.min(
                                    1e300,
                                    interval(level, IntervalKind.EQUAL_TAILED).length());
        });
        SearchInterval tails = new SearchInterval(Math.log(GAIN_TAIL), 0, -1);
        double best = new BrentOptimizer(1e-5, 1e-5)
                .optimize(gain, GoalType.MAXIMIZE, tails, new MaxEval(500))
                .getValue();
        return Math.max(0, best);
    }

    private double logQuantile(double probability) {
        return logQuantile(probability, roughQuantile(probability));
    }

    private double logQuantile(double probability, double guess) {
        DoubleFunction<Tangent> excess = x -> {
            Point point = z.at(x);
            return new Tangent(point.cdf() - probability, point.density());
        };
        return RisingRoot.find(excess, z.range(), guess, tolerance);
    }

    /** Tukey's lambda approximation to the normal quantile. */
    private double roughQuantile(double probability) {
        return z.centre() + z.spread() * 4.91 * (Math.pow(probability, 0.14) - Math.pow(1 - probability, 0.14));
    }

    /** The start that would be right if z were normal: the ends are then symmetric in z about a middle. */
    private double roughStart(double length, IntervalKind kind) {
        if (scale == Scale.LOG) {
            return z.centre() - length / 2;
        }
        double middle = kind == IntervalKind.HPD ? z.centre() - z.spread() * z.spread() : z.centre();
        double half = length / 2 * Math.exp(-middle);
        return middle - Math.log(half + Math.sqrt(half * half + 1));
    }
}
