package org.samplesize.method.logistic.pattern;

import java.util.function.Predicate;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.regression.Rows;

/** A test on a study's rows: its power from the expected ones, and its verdict on those of one study. */
public interface RowsTest {

    /**
     * What the test makes of the expected shares of all subjects.
     *
     * @param estimate with the sign of the association, if the test has one degree of freedom
     */
    record Expected(PowerFunction power, double estimate) {}

    Expected expect(Rows shares);

    /** The same rows with the test's terms as their columns. The tested terms come last. */
    Rows terms(Rows shares);

    /** How many terms are tested. */
    int df();

    /**
     * Whether a study that was drawn from these shares rejects. It may be used from several threads.
     *
     * @param noise how many columns such a study has after those of the shares
     * @param sign -1 if the estimate falls as the effect rises, and otherwise 1
     */
    Predicate<Rows> rejects(Rows shares, int noise, Rejection test, double sign);

    /** That of testing one row with so many columns, as {@link org.samplesize.core.power.Trial} counts it. */
    double workPerRow(int columns);
}
