package org.samplesize.method.logistic.model;

import org.samplesize.api.input.Choice;
import org.samplesize.core.power.ChiSquareTest;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.FisherTest;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.power.TwoProportions;

/** How the power of a test of a 2x2 table is computed, and with it the test. */
public enum TableFormula implements Choice {
    FLEISS("the pooled variance under the null hypothesis, and each group's own under the alternative"),
    KELSEY("the pooled variance under both hypotheses"),
    FLEISS_CORRECTED("Fleiss's formula for the test with Yates's continuity correction"),
    FISHER("Fisher's exact test, summed over every table");

    private final String help;

    TableFormula(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    public String test() {
        return switch (this) {
            case FLEISS, KELSEY -> "chi-square test";
            case FLEISS_CORRECTED -> "continuity-corrected chi-square test";
            case FISHER -> "Fisher's exact test";
        };
    }

    /** For Fisher's test this is only a guide to the sum. */
    public Signal signal(TwoProportions truth, double ratio) {
        Signal plain = truth.signal(ratio);
        return switch (this) {
            case FLEISS -> plain;
            case KELSEY -> new Signal(plain.effect(), plain.nullSd(), plain.nullSd(), 0);
            case FLEISS_CORRECTED, FISHER -> truth.correctedSignal(ratio);
        };
    }

    public ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        return this == FISHER ? FisherTest.sum(truth, size, test) : chiSquare().sum(truth, size, test);
    }

    public Trial trial(TwoProportions truth, StudySize size, Rejection test) {
        if (this == FISHER) {
            return FisherTest.trial(truth, size, test);
        }
        return Trial.counted(random -> test.rejects(chiSquare().z(truth.draw(size, random))));
    }

    private ChiSquareTest chiSquare() {
        return this == FLEISS_CORRECTED ? ChiSquareTest.YATES : ChiSquareTest.PEARSON;
    }
}
