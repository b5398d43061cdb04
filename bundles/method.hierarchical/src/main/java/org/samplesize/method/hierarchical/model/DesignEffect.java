package org.samplesize.method.hierarchical.model;

import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Shapes;

/**
 * The usual allowance for clustering, with the mean rate p and the intraclass correlation taken as known: the variance of
 * the overall rate is p (1 - p) / total, times 1 + ((1 + cv^2) n - 1) icc.
 */
public record DesignEffect(ClusterDesign design, double level) {

    /** 1 / (a + b + 1), at the mean shapes. */
    public double icc() {
        Shapes shapes = design.prior().typical(0);
        return 1 / (shapes.a() + shapes.b() + 1);
    }

    public double factor() {
        return 1 + (spread() * design.perCluster() - 1) * icc();
    }

    /** That of the confidence interval for the population's mean. */
    public double length() {
        return Math.sqrt(unit() * factor() / ((double) design.clusters() * design.perCluster()));
    }

    /** Unrounded, for this length with clusters of the design's size. */
    public double clusters(double length) {
        return unit() * factor() / (design.perCluster() * length * length);
    }

    /** Unrounded, for this length with the design's clusters. Infinite if they are too few. */
    public double perCluster(double length) {
        return (1 - icc()) / Math.max(0, design.clusters() * length * length / unit() - spread() * icc());
    }

    /** Unrounded, for this length with clusters of unlimited size. */
    public double fewestClusters(double length) {
        return unit() * spread() * icc() / (length * length);
    }

    /** The unrounded size that is cheapest for any length, given the cost of a cluster in subjects. */
    public double cheapestSize(double costRatio) {
        return Math.sqrt(costRatio * (1 - icc()) / (spread() * icc()));
    }

    private double spread() {
        return 1 + Math.pow(design.spread().variation(), 2);
    }

    /** The squared length from one subject. */
    private double unit() {
        double rate = design.prior().typical(0).mean();
        return Math.pow(2 * Normal.central(level), 2) * rate * (1 - rate);
    }
}
