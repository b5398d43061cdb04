package org.samplesize.method.hierarchical;

import org.samplesize.api.input.Choice;

/** How the criterion is computed. */
enum ClusterEngine implements Choice {
    AUTO("the fastest that is accurate for these inputs"),
    SIMULATION("draws from the posterior of each simulated data set; for any target"),
    NORMAL("a normal distribution with the exact posterior mean and variance; for the mean or the difference"),
    BETA("a beta distribution with the exact posterior mean and variance; for the mean"),
    LOWESS("the paper's smooth curve through simulations on a grid of cluster sizes"),
    FREQUENTIST("the usual confidence interval, with the rates taken as known; for the mean or the difference"),
    EXACT("a sum over all possible counts; for the difference of two small clusters"),

    /** A user cannot name this engine. AUTO chooses it for the population's mean, and for the extremes and their range. */
    QUADRATURE("a numerical integration of each posterior");

    private final String help;

    ClusterEngine(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case AUTO -> "automatic";
            case LOWESS -> "smoothed simulations";
            default -> word();
        };
    }

    @Override
    public String help() {
        return help;
    }
}
