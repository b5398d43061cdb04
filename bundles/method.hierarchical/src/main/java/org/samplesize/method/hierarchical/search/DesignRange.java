package org.samplesize.method.hierarchical.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.search.Teeth;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DesignEffect;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RateSummary;

/**
 * The designs among which to choose: they differ in the number of clusters, or else in the subjects per cluster.
 *
 * @param most the largest size to try
 */
public record DesignRange(ClusterDesign base, boolean ofClusters, long most) {
    private static final int SETTLED_CLUSTERS = 32;

    public static DesignRange perCluster(ClusterDesign base) {
        return perCluster(base, ClusterDesign.MOST_PER_CLUSTER);
    }

    public static DesignRange perCluster(ClusterDesign base, long most) {
        return new DesignRange(base, /* ofClusters= */ false, most);
    }

    public static DesignRange clusters(ClusterDesign base, int most) {
        return new DesignRange(base, /* ofClusters= */ true, most);
    }

    /** The criterion from a quarter of the answer's size to twice it, or no points if the context wants no charts. */
    public List<Curve.Point> trace(JudgedDesign answer, ToDoubleFunction<ClusterDesign> criterion, Context context) {
        if (!context.wantsCurves()) {
            return List.of();
        }
        long size = of(answer.design());
        LongStream others = DoubleStream.of(0.25, 0.4, 0.55, 0.7, 0.85, 1, 1.2, 1.4, 1.7, 2)
                .mapToLong(share -> Math.round(share * Math.max(size, 5)))
                .filter(other -> other >= least() && other <= most);
        return LongStream.concat(LongStream.of(size), others)
                .distinct()
                .sorted()
                .mapToObj(other -> new Curve.Point(
                        (double) other,
                        other == size ? answer.estimate().achieved() : criterion.applyAsDouble(at(other))))
                .toList();
    }

    public ClusterDesign at(long size) {
        return ofClusters ? base.withClusters((int) size) : base.withPerCluster(size);
    }

    public long of(ClusterDesign design) {
        return ofClusters ? design.clusters() : design.perCluster();
    }

    /** The smallest size: 1 subject, or the fewest clusters that the target and the spread of their sizes allow. */
    public long least() {
        return ofClusters ? base.fewestClusters() : 1;
    }

    /**
     * Whether a larger study may do worse. More clusters push the extremes further out, where their intervals may be longer.
     */
    boolean mayWorsen() {
        return ofClusters && base.target().isExtreme();
    }

    /**
     * How the criterion can zigzag. The median of an even number of clusters averages two rates, so it can beat that of the
     * next odd number.
     */
    Teeth teeth() {
        return ofClusters && base.target() == RateSummary.MEDIAN ? Teeth.ODD_EVEN : Teeth.NONE;
    }

    /**
     * The size from which a criterion that is improving keeps doing so. For the subjects in a cluster, it is where their data
     * outweigh the prior.
     */
    long settled() {
        if (ofClusters) {
            return SETTLED_CLUSTERS;
        }
        Shapes first = base.prior().typical(0);
        Shapes second = base.prior().typical(1);
        return clamp(2 * Math.max(first.a() + first.b(), (second.a() + second.b()) / base.ratio()));
    }

    /** The refusal for a target that this size meets but the largest size misses. */
    UnattainableException notLasting(long meeting) {
        String noun = ofClusters ? "cluster" : "subject";
        return new UnattainableException("The target is met with " + Prose.count(meeting, noun)
                + (ofClusters ? "" : " per cluster") + ", but not with " + Prose.whole(most)
                + ", the most that are tried, so no size is sure to meet it. Raise --length"
                + (ofClusters ? " or --per-cluster, or give --clusters to see what a number of them achieves." : "."));
    }

    long clamp(double size) {
        return Math.max(least(), Math.min(most, Math.round(size)));
    }

    /** Where a search starts: the size at which the expected posterior variance gives the length. */
    public long guess(Goal goal) {
        if (base.target() == RateSummary.POPULATION_MEAN) {
            DesignEffect usual = new DesignEffect(base, goal.level());
            double length = goal.length().orElseThrow();
            return clamp(ofClusters ? usual.clusters(length) : Math.min(1000, usual.perCluster(length)));
        }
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

    /** The refusal for a target that no size meets, given the size that came nearest and what it achieved. */
    UnattainableException unattainable(Goal goal, long best, double achieved) {
        String reached = goal.words(achieved);
        if (!ofClusters) {
            return new UnattainableException("Even " + Prose.whole(best) + " subjects per cluster, the most that is"
                    + " tried, give " + reached + ". Raise --length or --clusters, or lower --level.");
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
