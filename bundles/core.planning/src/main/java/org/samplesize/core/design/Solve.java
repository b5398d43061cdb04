package org.samplesize.core.design;

import org.samplesize.api.input.Choice;

/** What to find when the number of cases is given. */
public enum Solve implements Choice {
    CONTROLS("the controls needed beside a fixed number of cases"),
    EFFECT("the odds ratios that a study of the given size can detect");

    private final String help;

    Solve(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
