package org.samplesize.method.logistic;

import org.samplesize.method.logistic.model.Signal;

/** A method's formula, for any odds ratio under test and any allocation. */
@FunctionalInterface
interface Signals {
    /** The ratio is that of controls to cases. A cohort has no such choice, and its formula ignores it. */
    Signal at(double oddsRatio, double ratio);
}
