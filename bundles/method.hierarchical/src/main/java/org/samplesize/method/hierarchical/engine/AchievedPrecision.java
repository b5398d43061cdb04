package org.samplesize.method.hierarchical.engine;

import org.samplesize.method.hierarchical.model.Goal;

/**
 * What a design achieves: an average length or an average coverage.
 *
 * @param hitRate the share of data sets whose interval held their own true target
 * @param dataSets 0 if nothing was simulated
 */
public record AchievedPrecision(double achieved, double standardError, double hitRate, int dataSets) {
    public static AchievedPrecision exact(double achieved) {
        return new AchievedPrecision(achieved, 0, 0, 0);
    }

    public boolean isSimulated() {
        return dataSets > 0;
    }

    /** The standard error of {@link Goal#margin}, which for a length is its relative standard error. */
    public double marginError(Goal goal) {
        double nudge = (achieved > 0.5 ? -0.01 : 0.01) * standardError;
        return 100 * Math.abs(goal.margin(achieved + nudge) - goal.margin(achieved));
    }
}
