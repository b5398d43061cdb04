package org.samplesize.method.hierarchical;

import static org.samplesize.method.hierarchical.HierarchicalOptions.CLUSTERS;
import static org.samplesize.method.hierarchical.HierarchicalOptions.PER_CLUSTER;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;
import org.samplesize.method.hierarchical.search.Sizes;

/**
 * The question that the inputs ask.
 *
 * @param design with a stand-in for the size that is to be found
 */
record Request(ClusterDesign design, Unknown unknown, Goal goal, OptionalInt dataSets, int draws, Inputs inputs) {
    /** What is to be found. */
    enum Unknown {
        PER_CLUSTER,
        CLUSTERS,
        PRECISION
    }

    static Request from(Inputs inputs) {
        RateSummary target = inputs.get(HierarchicalOptions.TARGET);
        boolean pair = target == RateSummary.DIFFERENCE;
        ClusterDesign design = new ClusterDesign(
                prior(inputs, pair),
                target,
                inputs.find(CLUSTERS).orElse(2L).intValue(),
                inputs.find(PER_CLUSTER).orElse(1L),
                inputs.find(HierarchicalOptions.RATIO).orElse(1.0));
        Unknown unknown = !inputs.isGiven(PER_CLUSTER)
                ? Unknown.PER_CLUSTER
                : pair || inputs.isGiven(CLUSTERS) ? Unknown.PRECISION : Unknown.CLUSTERS;
        double level = inputs.get(Options.LEVEL);
        Goal goal = new Goal(
                inputs.get(HierarchicalOptions.CRITERION),
                level,
                inputs.find(HierarchicalFamily.LENGTH).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        OptionalInt dataSets = inputs.find(HierarchicalOptions.DATASETS).stream()
                .mapToInt(Long::intValue)
                .findFirst();
        long draws = inputs.find(HierarchicalOptions.DRAWS).orElse(Math.max(1000, Math.round(10 / (1 - level))));
        return new Request(design, unknown, goal, dataSets, (int) draws, inputs);
    }

    private static RatePrior prior(Inputs inputs, boolean pair) {
        if (inputs.isGiven(HierarchicalFamily.HYPERPRIOR)) {
            return new RatePrior.ThreeStage(HierarchicalFamily.hyperprior(inputs));
        }
        Shapes first = shapes(inputs.get(HierarchicalOptions.PRIOR));
        return pair
                ? new RatePrior.Pair(first, shapes(inputs.get(HierarchicalOptions.SECOND_PRIOR)))
                : new RatePrior.TwoStage(first);
    }

    private static Shapes shapes(List<Double> parts) {
        return new Shapes(parts.get(0), parts.get(1));
    }

    boolean findsSize() {
        return unknown != Unknown.PRECISION;
    }

    /** The designs along which the answer is sought and its curve is drawn. */
    Sizes sizes(int mostClusters) {
        return unknown == Unknown.CLUSTERS ? Sizes.clusters(design, mostClusters) : Sizes.perCluster(design);
    }
}
