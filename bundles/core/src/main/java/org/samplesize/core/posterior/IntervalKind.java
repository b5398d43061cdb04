package org.samplesize.core.posterior;

import org.samplesize.api.input.Choice;

/** How a credible interval is placed. */
public enum IntervalKind implements Choice {
    /** The interval of highest posterior density: the shortest for its level, and the most probable for its length. */
    HPD("highest posterior density", "the shortest interval, of highest posterior density"),
    /** The interval that leaves the same probability below it as above it. */
    EQUAL_TAILED("equal-tailed", "the same probability in each tail");

    private final String adjective;
    private final String help;

    IntervalKind(String adjective, String help) {
        this.adjective = adjective;
        this.help = help;
    }

    /** The words that stand before "interval" in a sentence. */
    public String adjective() {
        return adjective;
    }

    @Override
    public String label() {
        return this == HPD ? "shortest" : word();
    }

    @Override
    public String help() {
        return help;
    }
}
