package org.samplesize.method.hierarchical.search;

import java.util.OptionalInt;
import org.samplesize.method.hierarchical.engine.PosteriorEngine;
import org.samplesize.method.hierarchical.model.ClusterDesign;

/** How many data sets to simulate: those that the user asked for, or as many as the wanted precision takes. */
public record Effort(PosteriorEngine analysis, OptionalInt fixed) {
    public static final int MOST_DATA_SETS = 200_000;

    private static final int FEWEST = 200;

    /**
     * The most work at one size, in the units of {@link PosteriorEngine#cost}: for a rough look, to start an answer, and to
     * sharpen it. A search takes some 25 rough looks and 6 others. These limits bind only where one data set is a great deal
     * of work.
     */
    private static final double MOST_ROUGH_WORK = 2e7;

    private static final double MOST_USUAL_WORK = 1e8;
    private static final double MOST_RAISED_WORK = 1.8e8;

    /** The few data sets that serve to find the neighbourhood of the answer, the slope there, and the shape of the curve. */
    int rough(ClusterDesign design) {
        return Math.min(
                fixed.orElse(Integer.MAX_VALUE), capped(design, afforded(design, 2e7, 30, 150), MOST_ROUGH_WORK, 6));
    }

    /**
     * The data sets to start from for an answer. A difference is cheap to simulate and varies much between data sets, so it
     * gets more.
     */
    int usual(ClusterDesign design) {
        return fixed.orElseGet(() ->
                capped(design, afforded(design, 4.5e7, FEWEST, design.isPair() ? 10_000 : 2_000), MOST_USUAL_WORK, 20));
    }

    /** The data sets that bring an error down to the aim, as far as the work allows. Never fewer than now. */
    int raised(ClusterDesign design, int now, double error, double aim) {
        if (fixed.isPresent() || error <= aim) {
            return now;
        }
        double needed = 100 * Math.ceil(now * Math.pow(error / aim, 2) / 100);
        int wanted = (int) Math.min(needed, afforded(design, 1e9, FEWEST, 100_000));
        return Math.max(now, capped(design, wanted, MOST_RAISED_WORK, now));
    }

    /** The data sets, or as many fewer as keep their likely work within the limit, but at least the fewest. */
    private int capped(ClusterDesign design, int dataSets, double work, int fewest) {
        return (int) Math.min(dataSets, Math.max(fewest, work / analysis.likelyCost(design)));
    }

    private int afforded(ClusterDesign design, double work, int least, int most) {
        return (int) Math.max(least, Math.min(most, 50 * Math.floor(work / analysis.cost(design) / 50)));
    }
}
