package org.samplesize.core.posterior;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The posterior of a / (a + b) in the three-stage model: the mean rate of all clusters that might have been in the study.
 *
 * <p>Each u = log(a / b) on a grid has its own sum over v = log(a + b). A spline through the logarithms of those sums is
 * integrated for the quantiles; a histogram of them would make intervals 1% too long. Immutable.
 */
public final class PopulationMean {

    private static final StretchedGrid.Fineness ACROSS = new StretchedGrid.Fineness(0.8, 17);
    private static final StretchedGrid.Fineness WITHIN = new StretchedGrid.Fineness(0.9, 8);
    private static final int PARTS = 6;

    private final StretchedGrid grid;

    /** The log density at the ends of the PARTS equal parts of each step of the grid. It is taken as linear within a part. */
    private final double[] logDensity;

    private final double[] cumulative;

    private PopulationMean(DoubleBinaryOperator logPosterior, Hyperprior prior, double start) {
        Peak[] last = {new Peak(Math.log(prior.means().a() + prior.means().b()), 0.25)};
        DoubleUnaryOperator marginal = u -> {
            DoubleUnaryOperator column = v -> logPosterior.applyAsDouble(u, v);
            last[0] = last[0].refined(column);
            return new StretchedGrid(column, last[0], WITHIN).logMass();
        };
        grid = new StretchedGrid(marginal, new Peak(start, 0.25).refined(marginal), ACROSS);
        double[] places = IntStream.range(0, grid.size()).asDoubleStream().toArray();
        // The heights have a floor, since an end point far below the others would make the spline oscillate.
        double[] heights = IntStream.range(0, grid.size())
                .mapToDouble(i -> Math.max(-3 * ACROSS.depth(), grid.logWeight(i)))
                .toArray();
        UnivariateFunction spline = places.length > 2
                ? new SplineInterpolator().interpolate(places, heights)
                : new LinearInterpolator().interpolate(places, heights);
        logDensity = new double[(places.length - 1) * PARTS + 1];
        Arrays.setAll(logDensity, i -> spline.value((double) i / PARTS));
        cumulative = new double[logDensity.length];
        for (int i = 1; i < cumulative.length; i++) {
            double rise = logDensity[i] - logDensity[i - 1];
            cumulative[i] = cumulative[i - 1]
                    + Math.exp(logDensity[i - 1]) * (Math.abs(rise) < 1e-6 ? 1 : (Math.exp(rise) - 1) / rise);
        }
    }

    /** The posterior after the clusters' events and trials have been observed. */
    public static PopulationMean of(Hyperprior prior, ClusterCounts counts) {
        double events = IntStream.range(0, counts.size())
                .mapToDouble(i -> (counts.events(i) + prior.means().mean()) / (counts.trials(i) + 1))
                .average()
                .orElseThrow();
        return new PopulationMean(prior.logPosterior(counts), prior, Math.log(events / Math.max(1e-15, 1 - events)));
    }

    /**
     * The posterior if the clusters' rates were known exactly, which is the most that so many clusters can tell.
     *
     * @param logRates the sum over the clusters of ln(rate)
     * @param logComplements the sum of ln(1 - rate)
     */
    public static PopulationMean ofKnownRates(Hyperprior prior, int clusters, double logRates, double logComplements) {
        DoubleBinaryOperator logPrior = prior.logPosterior(ClusterCounts.of(new long[1], new long[1]));
        DoubleBinaryOperator logPosterior = (u, unbounded) -> {
            double v = Math.min(200, unbounded);
            double logA = v + Shapes.logShare(u);
            double a = Math.exp(logA);
            double b = Math.exp(logA - u);
            // Gamma(x) is taken as Gamma(x + 1) / x, with log x known, because a shape may have underflowed to 0.
            double logBeta = RisingFactorials.stirling(a + 1)
                    + RisingFactorials.stirling(b + 1)
                    - RisingFactorials.stirling(a + b + 1)
                    - (2 * logA - u - v);
            return logPrior.applyAsDouble(u, v) + a * logRates + b * logComplements - clusters * logBeta;
        };
        return new PopulationMean(
                logPosterior,
                prior,
                Math.log(Math.max(1e-300, -logComplements)) - Math.log(Math.max(1e-300, -logRates)));
    }

    /** The equal-tailed credible interval at a level between 0 and 1. */
    public Interval interval(double level) {
        return new Interval(quantile((1 - level) / 2), quantile((1 + level) / 2));
    }

    /** The probability in the interval of this length with equal tails. */
    public double coverage(double length) {
        UnivariateFunction excess = level -> interval(level).length() - length;
        return excess.value(1) <= 0 ? 1 : new BrentSolver(1e-9).solve(1000, excess, 0, 1);
    }

    /** The mean rate below which the posterior has this probability, from 0 to 1. */
    public double quantile(double probability) {
        double wanted = probability * cumulative[cumulative.length - 1];
        int found = Arrays.binarySearch(cumulative, wanted);
        int part = Math.min(cumulative.length - 2, found >= 0 ? found : -found - 2);
        double rise = logDensity[part + 1] - logDensity[part];
        double mass = (wanted - cumulative[part]) / Math.exp(logDensity[part]);
        double into = Math.abs(rise) < 1e-6 ? mass : Math.log(Math.max(0, 1 + mass * rise)) / rise;
        return 1 / (1 + Math.exp(-grid.point((part + Math.min(1, into)) / PARTS)));
    }
}
