package org.samplesize.core.posterior;

/** The events and trials of each cluster of a study. Immutable. */
public final class ClusterCounts {
    private final long[] events;
    private final long[] trials;

    private ClusterCounts(long[] events, long[] trials) {
        this.events = events;
        this.trials = trials;
    }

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

    public int size() {
        return events.length;
    }

    public long events(int cluster) {
        return events[cluster];
    }

    public long trials(int cluster) {
        return trials[cluster];
    }

    /** The first later cluster with other counts, or {@link #size}. Equal neighbours can share their arithmetic. */
    public int endOfRun(int cluster) {
        int end = cluster + 1;
        while (end < events.length && events[end] == events[cluster] && trials[end] == trials[cluster]) {
            end++;
        }
        return end;
    }
}
