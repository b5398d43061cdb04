package org.samplesize.method.matched;

import org.samplesize.api.input.Choice;

/** The tests that a matched study can be planned for. */
enum Hypothesis implements Choice {
    SCORE("any difference between the levels"),
    TREND("odds that rise or fall with the levels' scores");

    private final String help;

    Hypothesis(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
