package org.samplesize.method.hierarchical.search;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.samplesize.method.hierarchical.model.ClusterCosts;

/** The clusters needed against their size, as a smooth curve through a few sizes, and what each such design costs. */
public final class CostProfile {

    private static final int SAMPLES = 2000;

    private final NavigableMap<Long, Double> rungs;
    private final ClusterCosts costs;
    private final int fewest;
    private final UnivariateFunction logClusters;

    /** A design on the curve. */
    public record Point(long clusters, long perCluster, double cost) {}

    /** The rungs are the cluster sizes that were simulated, each with the unrounded number of clusters that it needs. */
    CostProfile(NavigableMap<Long, Double> rungs, ClusterCosts costs, int fewest) {
        this.rungs = rungs;
        this.costs = costs;
        this.fewest = fewest;
        double[] x = rungs.keySet().stream()
                .mapToDouble(size -> Math.log((double) size))
                .toArray();
        double[] y = rungs.values().stream().mapToDouble(Math::log).toArray();
        if (x.length > 2) {
            logClusters = new SplineInterpolator().interpolate(x, y);
        } else {
            logClusters = x.length == 2 ? new LinearInterpolator().interpolate(x, y) : any -> y[0];
        }
    }

    /** The unrounded number of clusters needed at this size. */
    double clusters(long size) {
        return Math.exp(logClusters.value(Math.log((double) size)));
    }

    /** Every size that the curve covers, or where they are many a close sample. */
    LongStream sizes() {
        double span = (double) rungs.lastKey() / rungs.firstKey();
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToLong(i -> Math.round(rungs.firstKey() * Math.pow(span, (double) i / SAMPLES)))
                .distinct();
    }

    /** The designs at the sizes that were simulated. */
    public List<Point> rungs() {
        return rungs.keySet().stream().map(this::point).toList();
    }

    /** For each number of clusters on the curve, its smallest size, if that costs no more than this. */
    public List<Point> within(double cost) {
        Map<Long, Point> byClusters = new TreeMap<>();
        sizes().mapToObj(this::point)
                .filter(point -> point.cost() <= cost)
                .forEach(point -> byClusters.putIfAbsent(point.clusters(), point));
        return List.copyOf(byClusters.values());
    }

    private Point point(long size) {
        long clusters = Math.max(fewest, (long) Math.ceil(clusters(size) - 1e-9));
        return new Point(clusters, size, costs.of((double) clusters, (double) size));
    }
}
