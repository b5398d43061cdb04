package org.samplesize.method.oddsratio.model;

import org.samplesize.api.input.Choice;

/** What must hold over the tables that the study may give. */
public enum IntervalCriterion implements Choice {
    ALC("average length", "the interval's average length is at most --length"),
    ACC("average coverage", "an interval of --length has an average coverage of at least --level"),
    MLC("median length", "the median length is at most --length"),
    MCC("median coverage", "the median coverage is at least --level; the same size as the median length"),
    MWOC("modified worst outcome", "the length is at most --length on the most probable tables, up to --region"),
    WOC("worst outcome", "the length is at most --length on every table; seldom attainable"),
    PGT1("largest posterior variance", "2 z times the largest posterior SD is at most --length; seldom attainable"),
    PGT2("average posterior variance", "2 z times the root of the average posterior variance is at most --length"),
    ASSURANCE("assurance", "the length is at most --length with a chance of --probability"),
    UTILITY("expected utility", "the most coverage, less losses for the interval's length and for subjects");

    private final String title;
    private final String help;

    IntervalCriterion(String title, String help) {
        this.title = title;
        this.help = help;
    }

    /** The name as it stands before the word "criterion": "average length". */
    @Override
    public String label() {
        return title;
    }

    @Override
    public String help() {
        return help;
    }

    /** Whether its value is a length, which falls with the size. The others rise. */
    public boolean isLength() {
        return !isProbability() && this != UTILITY;
    }

    public boolean isProbability() {
        return this == ACC || this == MCC || this == ASSURANCE;
    }

    /** Whether its value moves in steps, as tables cross a threshold. */
    public boolean movesInSteps() {
        return this == MLC || this == MCC || this == MWOC || this == ASSURANCE;
    }
}
