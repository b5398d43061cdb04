package org.samplesize.method.logistic.study;

import org.samplesize.api.input.Choice;

/** Who enters the study. */
public enum Design implements Choice {
    CASE_CONTROL("fixed numbers of cases and of controls"),

    COHORT("one sample, whose cases fall as they may; a cross-sectional study too"),
    CASE_ONLY("cases alone, which needs the two factors to be independent in the population"),
    MATCHED("sets of one case and its matched controls, analysed by conditional logistic regression");

    private final String help;

    Design(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }
}
