package org.samplesize.core.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.samplesize.api.result.Curve;

/**
 * The cost of meeting a target against the number of controls per case. The optimum is flat, so the best ratio comes with
 * the range of those within 1% of its cost.
 *
 * @param best the ratio with the least cost
 * @param lowest the lowest ratio within 1% of that cost
 * @param highest the highest such ratio
 * @param costs the cost at each ratio tried, by rising ratio
 */
public record RatioProfile(double best, double lowest, double highest, List<Curve.Point> costs) {
    /** Ratios are tried at the powers of root 2, out to 1/64 and 64. */
    private static final int FURTHEST = 12;

    private static final double STEP = Math.log(2) / 2;
    private static final int SHOWN_EACH_SIDE = 3;
    private static final int SPLINE_SAMPLES = 4000;

    /** Copies the list of costs. */
    public RatioProfile {
        costs = List.copyOf(costs);
    }

    /**
     * Profiles a cost that has one minimum, over ratios from 1/64 to 64. The minimum is found on a spline through a coarse
     * grid, since the steps of a cost in whole subjects would mislead a minimiser.
     *
     * @param cost the cost at a ratio, which is infinite where that ratio cannot meet the target
     * @param guess the ratio to start from, above 0
     * @return empty if no ratio can meet the target
     */
    public static Optional<RatioProfile> of(DoubleUnaryOperator cost, double guess) {
        NavigableMap<Integer, Double> tried = new TreeMap<>();
        int start = (int) Math.max(-FURTHEST, Math.min(FURTHEST, Math.round(Math.log(guess) / STEP)));
        for (int direction : new int[] {1, -1}) {
            for (int j = direction > 0 ? start : start - 1; Math.abs(j) <= FURTHEST; j += direction) {
                double value = cost.applyAsDouble(ratio(j));
                if (Double.isFinite(value)) {
                    tried.put(j, value);
                }
                if (!tried.isEmpty() && isFarPastBest(tried, j, direction, value)) {
                    break;
                }
            }
        }
        return tried.isEmpty() ? Optional.empty() : Optional.of(summarise(tried));
    }

    /**
     * The same profile with its best ratio found by a minimiser, within a factor of root 2 of the spline's. The cost must
     * be smooth.
     */
    public RatioProfile refined(DoubleUnaryOperator cost) {
        double least = Math.max(costs.get(0).x(), best / Math.sqrt(2));
        double most = Math.min(costs.get(costs.size() - 1).x(), best * Math.sqrt(2));
        if (least >= most) {
            return this;
        }
        double found = new BrentOptimizer(1e-9, 1e-12)
                .optimize(
                        new MaxEval(10_000),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(least, most))
                .getPoint();
        return new RatioProfile(found, lowest, highest, costs);
    }

    /** The same profile with every cost multiplied by the factor, to correct one that was traced with a rough formula. */
    public RatioProfile scaled(double factor) {
        return new RatioProfile(
                best,
                lowest,
                highest,
                costs.stream()
                        .map(point -> new Curve.Point(point.x(), factor * point.y()))
                        .toList());
    }

    /** Whether the cost was still falling where the ratios tried end. */
    public boolean isAtEdge() {
        return best < costs.get(0).x() * 1.001
                || best > costs.get(costs.size() - 1).x() / 1.001;
    }

    private static boolean isFarPastBest(NavigableMap<Integer, Double> tried, int j, int direction, double value) {
        Map.Entry<Integer, Double> best = Collections.min(tried.entrySet(), Map.Entry.comparingByValue());
        return (j - best.getKey()) * direction >= SHOWN_EACH_SIDE && value > 1.03 * best.getValue();
    }

    private static RatioProfile summarise(NavigableMap<Integer, Double> tried) {
        List<Curve.Point> points = tried.entrySet().stream()
                .map(entry -> new Curve.Point(ratio(entry.getKey()), entry.getValue()))
                .toList();
        if (points.size() == 1) {
            double only = points.get(0).x();
            return new RatioProfile(only, only, only, points);
        }
        double[] x = tried.keySet().stream().mapToDouble(j -> j).toArray();
        double[] y = tried.values().stream().mapToDouble(value -> value).toArray();
        PolynomialSplineFunction smooth =
                x.length < 3 ? new LinearInterpolator().interpolate(x, y) : new SplineInterpolator().interpolate(x, y);
        double[] grid = IntStream.rangeClosed(0, SPLINE_SAMPLES)
                .mapToDouble(i -> x[0] + (x[x.length - 1] - x[0]) * i / SPLINE_SAMPLES)
                .toArray();
        double[] values = Arrays.stream(grid).map(smooth::value).toArray();
        int best = IntStream.range(0, grid.length)
                .reduce((one, other) -> values[other] < values[one] ? other : one)
                .orElseThrow();
        int[] near = IntStream.range(0, grid.length)
                .filter(i -> i == best || values[i] <= 1.01 * values[best])
                .toArray();
        return new RatioProfile(ratio(grid[best]), ratio(grid[near[0]]), ratio(grid[near[near.length - 1]]), points);
    }

    private static double ratio(double j) {
        return Math.pow(2, j / 2);
    }
}
