package org.samplesize.method.cohort;

import org.samplesize.core.design.SimulatedPower;

/**
 * What the planned interval really does.
 *
 * @param covering the chance that it holds the true value
 * @param precise the chance that its margin is within the aim
 * @param runs the surveys that were simulated, or 0 for a sum over every outcome
 */
record Coverage(double covering, double precise, int runs) {
    boolean isSimulated() {
        return runs > 0;
    }

    /** The standard error of either chance, which is 0 for a sum. */
    double errorOf(double chance) {
        return isSimulated() ? new SimulatedPower(Math.round(chance * runs), runs).standardError() : 0;
    }
}
