package org.samplesize.method.hierarchical.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;

/** A way to get the target's posterior from the counts of a simulated study. */
public interface PosteriorEngine {
    TargetPosterior posterior(ClusterDesign design, DataSet data, UniformRandomProvider random);

    /**
     * The rough work of analysing one data set, in units of one beta draw. The number of data sets is set by this and not by
     * a clock, so that a result can be repeated.
     */
    double cost(ClusterDesign design);

    /**
     * A closer estimate of the work that most of a design's data sets take, which bounds how long a search runs. It may be above
     * or below the {@link #cost}.
     */
    default double likelyCost(ClusterDesign design) {
        return cost(design) + gridCost(design);
    }

    /** The work of laying a grid over the shapes of three stages, which is the same for any number of clusters. */
    static double gridCost(ClusterDesign design) {
        return design.prior() instanceof RatePrior.ThreeStage ? 30_000 : 0;
    }

    /** The work that every engine has: simulating the counts and, with three stages, integrating over the shapes. */
    static double baseCost(ClusterDesign design) {
        double distinctCounts =
                design.isEven() ? (double) Math.min(design.clusters(), design.perCluster() + 1) : design.clusters();
        return 50.0 * design.clusters() + (design.prior() instanceof RatePrior.ThreeStage ? 400 * distinctCounts : 0);
    }
}
