package org.samplesize.method.logistic;

import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;

/** Warnings for the two corners in which simulated power strays from the formulas: sparse cells and large effects. */
record Cautions(Plan plan, Result.Builder result) {
    /** The expected count below which a cell is sparse. */
    private static final double SPARSE = 5;

    /** How far the formula may overstate and understate power without a warning. */
    private static final double OVERSTATED = 0.02;

    private static final double UNDERSTATED = 0.03;

    /** Warns if the smallest cell, given as a share of all subjects, is sparse, and says whether it is. */
    boolean sparse(double oddsRatio, double smallestShare, String advice) {
        double smallest = smallestShare * plan.size().total();
        if (smallest < SPARSE) {
            result.warning(plan.at(oddsRatio) + " smallest cell has an expected count of " + Prose.number(smallest)
                    + ". Below " + Prose.exact(SPARSE) + ", the real power can be far from the formula's. " + advice);
        }
        return smallest < SPARSE;
    }

    /** The formula takes the test statistic to have a standard deviation of 1. Warns if its real one matters. */
    void spread(double oddsRatio, double spread, String advice) {
        double power = plan.powerAt(oddsRatio);
        double nearer = plan.formula().power(oddsRatio, plan.size(), spread);
        if (power - nearer > OVERSTATED || nearer - power > UNDERSTATED) {
            result.warning(plan.at(oddsRatio) + " real power is probably " + (nearer < power ? "lower" : "higher")
                    + " than the formula's " + Prose.percent(power) + ", and nearer "
                    + Math.min(99, Math.round(100 * nearer)) + "%: at this effect the test statistic varies "
                    + (spread > 1 ? "more" : "less") + " from study to study than the formula assumes." + advice);
        }
    }
}
