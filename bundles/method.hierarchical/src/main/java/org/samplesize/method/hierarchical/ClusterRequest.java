package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalOptions.CLUSTERS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.PER_CLUSTER;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.method.hierarchical.model.ClusterCosts;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.model.RelativeSizes;
import org.samplesize.method.hierarchical.search.DesignRange;

/**
 * The inputs of {@code hierarchical}.
 *
 * @param design the study, with a stand-in for any size that is to be found
 * @param correlation the values behind the design's prior, if it was given as a mean and a correlation
 * @param isTargetGiven whether the user said what the interval is for
 */
record ClusterRequest(
        ClusterDesign design,
        Unknown unknown,
        Goal goal,
        Optional<StatedCorrelation> correlation,
        boolean isTargetGiven,
        Optional<ClusterCosts> costs,
        Enrolment enrolment,
        ClusterSettings settings) {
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

        Goal goal = new Goal(
                inputs.get(HierarchicalOptions.CRITERION),
                inputs.get(Options.LEVEL),
                inputs.find(HierarchicalFamily.LENGTH).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        return new ClusterRequest(
                design,
                unknown(inputs),
                goal,
                StatedCorrelation.read(inputs),
                inputs.isGiven(HierarchicalOptions.TARGET),
                SizeOptions.costs(inputs),
                Enrolment.read(inputs),
                ClusterSettings.read(inputs));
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

    /** The designs among which the answer is sought. */
    DesignRange range(int mostClusters) {
        return range(design, mostClusters);
    }

    /** The designs that differ from this one only in the size that is sought, against which a chart draws the criterion. */
    DesignRange rangeThrough(ClusterDesign found) {
        return range(found, ClusterDesign.MOST_CLUSTERS);
    }

    private DesignRange range(ClusterDesign through, int mostClusters) {
        return findsClusters() ? DesignRange.clusters(through, mostClusters) : DesignRange.perCluster(through);
    }
}
