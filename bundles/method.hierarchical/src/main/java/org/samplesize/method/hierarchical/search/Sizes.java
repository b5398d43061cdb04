package org.samplesize.method.hierarchical.search;

import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.Design;
import org.samplesize.method.hierarchical.model.Goal;

/**
 * The designs among which to choose: they differ in the number of clusters, or else in the subjects per cluster.
 *
 * @param most the largest size to try
 */
public record Sizes(Design base, boolean ofClusters, long most) {
    public static Sizes perCluster(Design base) {
        return new Sizes(base, false, Design.MOST_PER_CLUSTER);
    }

    public static Sizes clusters(Design base, int most) {
        return new Sizes(base, true, most);
    }

    public Design at(long size) {
        return ofClusters ? base.withClusters((int) size) : base.withPerCluster(size);
    }

    public long of(Design design) {
        return ofClusters ? design.clusters() : design.perCluster();
    }

    /** The smallest size that has any subjects. */
    public long least() {
        return ofClusters ? base.target().fewestClusters() : 1;
    }

    long clamp(double size) {
        return Math.max(least(), Math.min(most, Math.round(size)));
    }

    /** Where a search starts: the size at which the expected posterior variance gives the length. */
    public long guess(Goal goal) {
        Shapes shapes = base.prior().typical(0);
        double weight = shapes.a() + shapes.b();
        double need = shapes.variance()
                * weight
                * Math.pow(2 * Normal.central(goal.level()) / goal.length().orElseThrow(), 2);
        if (ofClusters) {
            return clamp(need / (weight + base.perCluster()));
        }
        double share = base.isPair() ? 1 + 1 / base.ratio() : base.target().isExtreme() ? 1 : 1.0 / base.clusters();
        return clamp(need * share - weight);
    }

    /** Why no size will do, given the size that came nearest and what it achieved. */
    UnattainableException unattainable(Goal goal, long best, double achieved) {
        String reached = goal.isCoverage()
                ? "an average coverage of " + Prose.percent(achieved)
                : "an average length of " + Prose.number(achieved);
        if (!ofClusters) {
            return new UnattainableException("Even " + Prose.whole(best) + " subjects per cluster, the most that is"
                    + " tried, give " + reached + ". Raise --length or lower --level.");
        } else if (base.target().isExtreme()) {
            return new UnattainableException("More clusters would not help" + (best == most ? " enough: " : ": ")
                    + base.target().noun()
                    + " rests on the most extreme clusters, and each still has "
                    + Prose.count(base.perCluster(), "subject") + ". Of the numbers tried, up to " + Prose.whole(most)
                    + ", the best was " + Prose.count(best, "cluster") + ", with " + reached
                    + ". Raise --per-cluster or --length.");
        }
        return new UnattainableException("Even " + Prose.count(best, "cluster") + ", the most that are tried, give "
                + reached + ". Raise --per-cluster or --length.");
    }
}
