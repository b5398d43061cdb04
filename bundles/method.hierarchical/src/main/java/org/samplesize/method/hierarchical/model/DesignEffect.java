package org.samplesize.method.hierarchical.model;

import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Shapes;

/**
 * The usual allowance for clustering, with the mean rate p and the intraclass correlation taken as known: the variance of
 * the overall rate is p (1 - p) / total, times 1 + ((1 + cv^2) n - 1) icc.
 */
public record DesignEffect(ClusterDesign design, double level) {

    /** The intraclass correlation, 1 / (a + b + 1), at the prior's mean shapes. */
    public double icc() {
        Shapes shapes = design.prior().typical(0);
        return 1 / (shapes.a() + shapes.b() + 1);
    }

    public double factor() {
        return 1 + (spread() * design.perCluster() - 1) * icc();
    }

    /** The length of the confidence interval for the population's mean. */
    public double length() {
        return Math.sqrt(squaredLengthOfOne() * factor() / ((double) design.clusters() * design.perCluster()));
    }

    /** The unrounded number of clusters, of the design's size, that gives this length. */
    public double clusters(double length) {
        return squaredLengthOfOne() * factor() / (design.perCluster() * length * length);
    }

    /** The unrounded size at which the design's clusters give this length. It is infinite if they are too few. */
    public double perCluster(double length) {
        return (1 - icc()) / Math.max(0, design.clusters() * length * length / squaredLengthOfOne() - spread() * icc());
    }

    /** The unrounded number of clusters of unlimited size that gives this length. */
    public double fewestClusters(double length) {
        return squaredLengthOfOne() * spread() * icc() / (length * length);
    }

    /** The unrounded size that is cheapest for any length, given the cost of a cluster in subjects. */
    public double cheapestSize(double costRatio) {
        return Math.sqrt(costRatio * (1 - icc()) / (spread() * icc()));
    }

    private double spread() {
        return 1 + Math.pow(design.spread().variation(), 2);
    }

    /** The squared length of the interval that one subject would give. */
    private double squaredLengthOfOne() {
        double rate = design.prior().typical(0).mean();
        return Math.pow(2 * Normal.central(level), 2) * rate * (1 - rate);
    }
}
