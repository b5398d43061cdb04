package org.samplesize.method.hierarchical.model;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.core.power.StudySize;

/**
 * A study of clusters, with its prior and the summary of the rates that it is to estimate.
 *
 * @param perCluster the subjects in a cluster, or their mean if sizes differ
 * @param ratio the size of the second cluster over that of the first; 1 unless the target is a difference
 */
public record ClusterDesign(
        RatePrior prior, RateSummary target, int clusters, long perCluster, double ratio, RelativeSizes spread) {
    public static final int MOST_CLUSTERS = 5_000;
    public static final long MOST_PER_CLUSTER = 10_000_000;

    public ClusterDesign withPrior(RatePrior other) {
        return new ClusterDesign(other, target, clusters, perCluster, ratio, spread);
    }

    public ClusterDesign withClusters(int count) {
        return new ClusterDesign(prior, target, count, perCluster, ratio, spread);
    }

    public ClusterDesign withPerCluster(long size) {
        return new ClusterDesign(prior, target, clusters, size, ratio, spread);
    }

    public boolean isPair() {
        return target == RateSummary.DIFFERENCE;
    }

    public boolean isEven() {
        return spread.variation() == 0;
    }

    public int fewestClusters() {
        return Math.max(target.fewestClusters(), spread.fewestClusters());
    }

    /** The size of the second of a pair, rounded up in decimal arithmetic so that 1.1 times 10 is 11. */
    public long second() {
        return StudySize.atRatio(perCluster, ratio).second();
    }

    /** The size of each cluster. In a study with any subjects, none is empty. */
    public long[] trials() {
        if (isPair()) {
            return new long[] {perCluster, second()};
        }
        return Arrays.stream(spread.factors(clusters))
                .mapToLong(factor -> Math.max(Math.min(1, perCluster), (long) (perCluster * factor + 0.5 + 1e-9)))
                .toArray();
    }

    public long total() {
        return Arrays.stream(trials()).sum();
    }

    /** The coefficient of variation of the sizes, once they are whole and at least 1. */
    public double realisedVariation() {
        double[] sizes = Arrays.stream(trials()).asDoubleStream().toArray();
        return total() == 0 ? 0 : Math.sqrt(StatUtils.populationVariance(sizes)) / StatUtils.mean(sizes);
    }
}
