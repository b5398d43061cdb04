package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.function.Predicate;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;

/**
 * The test that a study will use, with the formula for its power: the last step of a {@link Study}. Every analysis works on the
 * same rows, so any population, sampling and recording can come before it.
 */
public interface Analysis {
    /**
     * The simulated studies that a test will be given.
     *
     * @param noise how many columns of noise each has after those of the expected data
     * @param rows about how many rows each has
     */
    record Draws(StudySize size, int noise, double rows) {}

    /**
     * The test, ready for the studies of one design.
     *
     * @param work the cost of testing one study, in the units of {@link Trial}
     * @param rejects takes the counts of each stratum; it is called from several threads
     */
    record Decision(double work, Predicate<List<Rows>> rejects) {}

    /** The test's name in a protocol: "Wald test". */
    String testName();

    /** The terms that are tested, and those that they are adjusted for. */
    Terms terms();

    /** The approximate power, against the number of subjects, or of sets in a matched study. */
    PowerFunction formula(Expected data);

    /**
     * The tested association, as a study of unlimited size would find it. It is 0 under the null hypothesis. Each analysis has
     * its own scale, such as a log odds ratio or a difference of proportions, so only the sign compares across analyses.
     */
    double association(Expected data);

    /** The tested odds ratio, as a study of unlimited size would find it. */
    double oddsRatio(Expected data);

    /** Judges simulated studies. A one-sided {@code test} rejects only for an {@link #association} of the sign that it seeks. */
    Decision decision(Expected data, Draws draws, Rejection test);

    /** The real power as a sum over every outcome, where there is one. */
    default ExactSum sum(Expected data, StudySize size, Rejection test) {
        return ExactSum.NONE;
    }

    /** The least expected count on which the test rests, as a share of all subjects. */
    default double smallestShare(Expected data) {
        return Margins.smallest(terms().cells().apply(data.pooled()));
    }

    /** The true rows with any further variables that the real test adjusts for, and the formula only allows for. */
    default Rows withCovariates(Rows truth) {
        return truth;
    }

    /** Whether a tiny level can be simulated by tilting the tested terms' log odds ratios away from 0. */
    default boolean canBeTilted() {
        return true;
    }

    /** Tells the engine anything more that it should say or do for this test, such as which safer test to advise. */
    default void describeTo(PowerAnalysis engine) {}

    /** The protocol's sentence on where the formula comes from. There may be none. */
    List<Sentence> source();
}
