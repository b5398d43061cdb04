package org.samplesize.core.posterior;

import org.samplesize.api.input.Choice;

/** How a credible interval is placed. */
public enum IntervalKind implements Choice {
    HPD("highest posterior density", "the shortest interval, of highest posterior density"),
    EQUAL_TAILED("equal-tailed", "the same probability in each tail");

    private final String adjective;
    private final String help;

    IntervalKind(String adjective, String help) {
        this.adjective = adjective;
        this.help = help;
    }

    /** To stand before "interval". */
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
