package org.samplesize.core.posterior;

/** The events and trials of each cluster of a study. Immutable. */
public final class ClusterCounts {
    private final long[] events;
    private final long[] trials;

    private ClusterCounts(long[] events, long[] trials) {
        this.events = events;
        this.trials = trials;
    }

    /**
     * Copies the counts, which have one item for each cluster. A cluster may have no trials.
     *
     * @throws IllegalArgumentException if the arrays are empty or differ in length, or if a cluster's events are not from 0
     *     to its trials
     */
    public static ClusterCounts of(long[] events, long[] trials) {
        if (events.length != trials.length || events.length == 0) {
            throw new IllegalArgumentException("Each of one or more clusters needs its events and its trials");
        }
        for (int i = 0; i < events.length; i++) {
            if (events[i] < 0 || events[i] > trials[i]) {
                throw new IllegalArgumentException("No cluster has " + events[i] + " events in " + trials[i]);
            }
        }
        return new ClusterCounts(events.clone(), trials.clone());
    }

    /** The number of clusters, which is at least 1. */
    public int size() {
        return events.length;
    }

    /** The events in a cluster. Clusters are numbered from 0. */
    public long events(int cluster) {
        return events[cluster];
    }

    /** The trials in a cluster. Clusters are numbered from 0. */
    public long trials(int cluster) {
        return trials[cluster];
    }

    /**
     * The first later cluster whose counts differ from this one's, or {@link #size} if there is none. The clusters in
     * between can share their arithmetic.
     */
    public int endOfRun(int cluster) {
        int end = cluster + 1;
        while (end < events.length && events[end] == events[cluster] && trials[end] == trials[cluster]) {
            end++;
        }
        return end;
    }
}
