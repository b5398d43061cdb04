package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalOptions.CLUSTERS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.PER_CLUSTER;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;
import org.samplesize.method.hierarchical.search.DesignRange;

/**
 * The question that the inputs ask.
 *
 * @param design with a stand-in for the size that is to be found
 */
record ClusterRequest(
        ClusterDesign design, Unknown unknown, Goal goal, OptionalInt dataSets, int draws, Inputs inputs) {
    /** What is to be found. */
    enum Unknown {
        PER_CLUSTER,
        CLUSTERS,
        PRECISION,
        /** The number and the size of the clusters, at the least cost. */
        BOTH
    }

    static ClusterRequest from(Inputs inputs) {
        RateSummary target = inputs.get(HierarchicalOptions.TARGET);
        RelativeSizes spread = SizeOptions.spread(inputs);
        int clusters = inputs.find(CLUSTERS)
                .map(Long::intValue)
                .orElse(
                        spread instanceof RelativeSizes.Listed
                                ? spread.fewestClusters()
                                : Math.max(2, spread.fewestClusters()));
        ClusterDesign design = new ClusterDesign(
                PriorOptions.from(inputs),
                target,
                clusters,
                inputs.find(PER_CLUSTER).orElse(1L),
                inputs.find(HierarchicalOptions.RATIO).orElse(1.0),
                spread);
        double level = inputs.get(Options.LEVEL);
        Goal goal = new Goal(
                inputs.get(HierarchicalOptions.CRITERION),
                level,
                inputs.find(HierarchicalFamily.LENGTH).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        OptionalInt dataSets = inputs.find(HierarchicalOptions.DATASETS).stream()
                .mapToInt(Long::intValue)
                .findFirst();
        long draws = inputs.find(HierarchicalOptions.DRAWS).orElse(Math.max(1000, Math.round(10 / (1 - level))));
        return new ClusterRequest(design, unknown(inputs), goal, dataSets, (int) draws, inputs);
    }

    private static Unknown unknown(Inputs inputs) {
        if (SizeOptions.FINDS_BOTH.holds(inputs)) {
            return Unknown.BOTH;
        } else if (!inputs.isGiven(PER_CLUSTER)) {
            return Unknown.PER_CLUSTER;
        }
        boolean knowsClusters = HierarchicalOptions.PAIR.holds(inputs)
                || inputs.isGiven(CLUSTERS)
                || inputs.isGiven(SizeOptions.RELATIVE_SIZES);
        return knowsClusters ? Unknown.PRECISION : Unknown.CLUSTERS;
    }

    boolean findsClusters() {
        return unknown == Unknown.CLUSTERS || unknown == Unknown.BOTH;
    }

    boolean findsSize() {
        return unknown != Unknown.PRECISION;
    }

    /** The designs along which the answer is sought and its curve is drawn. */
    DesignRange sizes(int mostClusters) {
        return sizes(design, mostClusters);
    }

    /** The same through another design. */
    DesignRange sizes(ClusterDesign through, int mostClusters) {
        return findsClusters() ? DesignRange.clusters(through, mostClusters) : DesignRange.perCluster(through);
    }
}
