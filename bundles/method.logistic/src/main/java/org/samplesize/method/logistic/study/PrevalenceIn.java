package org.samplesize.method.logistic.study;

import org.samplesize.api.input.Choice;

/** Whom the prevalences, and the associations between them, describe. */
public enum PrevalenceIn implements Choice {
    CONTROLS("the controls, or the population if the disease is rare"),
    SAMPLE("all subjects of the study together, as in a cohort and in Demidenko's paper"),
    POPULATION("the population from which cases and controls are drawn, for a common disease");

    private final String help;

    PrevalenceIn(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The people described, to follow "among" or "of". */
    String whom() {
        return switch (this) {
            case CONTROLS -> "controls";
            case SAMPLE -> "all subjects of the study";
            case POPULATION -> "the source population";
        };
    }
}
