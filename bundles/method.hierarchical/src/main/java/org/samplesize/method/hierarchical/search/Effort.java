package org.samplesize.method.hierarchical.search;

import java.util.OptionalInt;
import org.samplesize.method.hierarchical.engine.PosteriorEngine;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/** How many data sets to simulate: those that the user asked for, or as many as the wanted precision takes. */
public record Effort(PosteriorEngine analysis, OptionalInt fixed) {
    public static final int MOST_DATA_SETS = 200_000;

    private static final int FEWEST = 200;

    /** The few data sets that serve to find the neighbourhood of the answer, the slope there, and the shape of the curve. */
    int rough(ClusterDesign design) {
        return Math.min(fixed.orElse(Integer.MAX_VALUE), afforded(design, 2e7, 30, 150));
    }

    /**
     * The data sets to start from for an answer. A difference is cheap to simulate and varies much between data sets, so it
     * gets more.
     */
    int usual(ClusterDesign design) {
        return fixed.orElse(afforded(design, 4.5e7, FEWEST, design.isPair() ? 10_000 : 2_000));
    }

    /** The data sets that bring an error down to the aim, as far as the work allows. Never fewer than now. */
    int raised(ClusterDesign design, int now, double error, double aim) {
        if (fixed.isPresent() || error <= aim) {
            return now;
        }
        double needed = 100 * Math.ceil(now * Math.pow(error / aim, 2) / 100);
        return (int) Math.max(now, Math.min(needed, afforded(design, 1e9, FEWEST, 100_000)));
    }

    private int afforded(ClusterDesign design, double work, int least, int most) {
        return (int) Math.max(least, Math.min(most, 50 * Math.floor(work / analysis.cost(design) / 50)));
    }
}
