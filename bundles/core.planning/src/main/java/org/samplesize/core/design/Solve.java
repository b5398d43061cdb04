package org.samplesize.core.design;

import org.samplesize.api.input.Choice;

/** What to find when the number of cases is given. */
public enum Solve implements Choice {
    /** The number of controls that meets the target beside the given cases. */
    CONTROLS("the controls needed beside a fixed number of cases"),
    /** The odds ratios, above and below 1, that the given study can detect. */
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
