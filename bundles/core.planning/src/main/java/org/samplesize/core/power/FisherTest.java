package org.samplesize.core.power;

import org.samplesize.core.counts.ExactTableTest;

/** Fisher's exact test of a 2x2 table. Two-sided, it adds the tables that are no more probable than the one seen. */
public final class FisherTest {

    private static final ExactTableTest OF_NO_ASSOCIATION = new ExactTableTest(1);

    private FisherTest() {}

    /** The chance that the test rejects, summed over every table with these fixed group sizes. */
    public static ExactSum sum(TwoProportions truth, StudySize size, Rejection test) {
        return OF_NO_ASSOCIATION.sum(truth, size, test);
    }

    /** Simulated studies with these fixed group sizes, for when the sum is too long. */
    public static Trial trial(TwoProportions truth, StudySize size, Rejection test) {
        return new Trial(
                OF_NO_ASSOCIATION.work(truth, size),
                random -> OF_NO_ASSOCIATION.rejects(truth.draw(size, random), test));
    }
}
