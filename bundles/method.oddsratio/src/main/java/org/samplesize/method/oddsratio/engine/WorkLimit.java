package org.samplesize.method.oddsratio.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.samplesize.method.oddsratio.model.TableModel;

/** Ends a search that would take many minutes. It counts posteriors and not time, so every machine agrees. */
public final class WorkLimit {
    private final long most;
    private final AtomicLong done = new AtomicLong();

    /** The search has passed its limit. */
    public static final class Exceeded extends RuntimeException {}

    /** The unit is a posterior whose cells are all large. */
    public WorkLimit(long most) {
        this.most = most;
    }

    public static WorkLimit none() {
        return new WorkLimit(Long.MAX_VALUE);
    }

    /** The terms of an inversion grow as the inverse of the smallest cell. */
    void charge(TableModel model, double[] counts) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < counts.length; cell++) {
            smallest = Math.min(smallest, model.prior(cell) + counts[cell]);
        }
        if (done.addAndGet(1 + (long) (5 / smallest)) > most) {
            throw new Exceeded();
        }
    }
}
