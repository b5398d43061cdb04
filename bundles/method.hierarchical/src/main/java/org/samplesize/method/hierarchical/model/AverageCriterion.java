package org.samplesize.method.hierarchical.model;

import org.samplesize.api.input.Choice;

/** What must hold on average over the data that the study might give. */
public enum AverageCriterion implements Choice {
    ALC("average length: intervals of the given level are short enough on average"),
    ACC("average coverage: intervals of the given length reach the level on average");

    private final String help;

    AverageCriterion(String help) {
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case ALC -> "average length";
            case ACC -> "average coverage";
        };
    }

    @Override
    public String help() {
        return help;
    }
}
