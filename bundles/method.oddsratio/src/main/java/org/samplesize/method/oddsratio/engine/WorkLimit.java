package org.samplesize.method.oddsratio.engine;

import java.util.List;
import org.samplesize.method.oddsratio.model.TableModel;

/** Ends a search that would take too long. It counts posteriors and not time, so every machine agrees. */
public final class WorkLimit {
    private final long most;
    private final int tries;
    private long done;

    /** The search has passed its limit. */
    public static final class Exceeded extends RuntimeException {}

    /**
     * Sets a limit on the work of one search.
     *
     * @param most the limit, whose unit is one posterior with large cells
     * @param tries how many sizes will be tried at least, so that the first can foretell the rest
     */
    public WorkLimit(long most, int tries) {
        this.most = most;
        this.tries = tries;
    }

    public static WorkLimit none() {
        return new WorkLimit(Long.MAX_VALUE, 1);
    }

    /**
     * Counts the work for the tables of one size, before their posteriors are computed. A posterior takes longer as its
     * smallest cell falls.
     */
    void charge(TableModel model, List<double[]> tables) {
        long work = 0;
        for (double[] counts : tables) {
            double smallest = Double.POSITIVE_INFINITY;
            for (int cell = 0; cell < counts.length; cell++) {
                smallest = Math.min(smallest, model.prior(cell) + counts[cell]);
            }
            work += 1 + (long) (5 / smallest);
        }
        if (done + work > most || work > most / tries) {
            throw new Exceeded();
        }
        done += work;
    }
}
