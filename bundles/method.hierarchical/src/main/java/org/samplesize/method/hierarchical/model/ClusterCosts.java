package org.samplesize.method.hierarchical.model;

/** The cost of opening one cluster, and of one subject, in any unit. */
public record ClusterCosts(double perCluster, double perSubject) {

    public double of(ClusterDesign design) {
        return perCluster * design.clusters() + perSubject * design.total();
    }

    /** The cost of so many clusters of this mean size, without rounding each cluster's size. */
    public double of(double clusters, double size) {
        return clusters * (perCluster + perSubject * size);
    }
}
