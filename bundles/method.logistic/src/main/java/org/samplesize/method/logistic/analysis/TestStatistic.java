package org.samplesize.method.logistic.analysis;

import org.samplesize.api.input.Choice;

/** The statistic by which a regression's terms are tested. Each is a chi-square under the null hypothesis. */
public enum TestStatistic implements Choice {
    WALD("Wald test", "the estimate over its standard error, as regression output shows it"),
    LIKELIHOOD_RATIO("likelihood-ratio test", "the change in deviance when the tested terms are dropped"),
    /** Wald's test, planned by a formula that takes the variance under the null hypothesis. */
    NULL_VARIANCE("Wald test", "an older formula for the Wald test that can be far out, for comparison only"),
    SCORE("score test", "the slope of the log likelihood where the tested terms are 0");

    private final String testName;
    private final String help;

    TestStatistic(String testName, String help) {
        this.testName = testName;
        this.help = help;
    }

    @Override
    public String label() {
        return switch (this) {
            case LIKELIHOOD_RATIO -> "likelihood ratio";
            case NULL_VARIANCE -> "Wald, null variance";
            case WALD -> "Wald";
            default -> word();
        };
    }

    @Override
    public String help() {
        return help;
    }

    /** The test's name in a protocol. */
    public String testName() {
        return testName;
    }
}
