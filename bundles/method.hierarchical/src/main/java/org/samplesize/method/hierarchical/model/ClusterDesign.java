package org.samplesize.method.hierarchical.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A study of clusters.
 *
 * @param ratio the size of the second cluster over that of the first; 1 unless the target is a difference
 */
public record ClusterDesign(RatePrior prior, RateSummary target, int clusters, long perCluster, double ratio) {
    public static final int MOST_CLUSTERS = 5_000;
    public static final long MOST_PER_CLUSTER = 10_000_000;

    public ClusterDesign withClusters(int count) {
        return new ClusterDesign(prior, target, count, perCluster, ratio);
    }

    public ClusterDesign withPerCluster(long size) {
        return new ClusterDesign(prior, target, clusters, size, ratio);
    }

    public boolean isPair() {
        return target == RateSummary.DIFFERENCE;
    }

    /** The second cluster's is rounded up in decimal arithmetic, so that 1.1 times 10 is 11. */
    public long trials(int cluster) {
        if (cluster == 0 || !isPair()) {
            return perCluster;
        }
        return BigDecimal.valueOf(ratio)
                .multiply(BigDecimal.valueOf(perCluster))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    public long total() {
        return isPair() ? perCluster + trials(1) : clusters * perCluster;
    }
}
