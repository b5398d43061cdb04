package org.samplesize.core.conditional;

import org.samplesize.core.regression.InformationMatrix;

/** A regression at some coefficients, with Newton's step from there. An instance is immutable. */
public interface NewtonFit {

    /** The fit after the step, which is shortened until the likelihood rises. */
    NewtonFit next();

    /** The coefficients after a whole step, in a new array. */
    double[] estimates();

    /** The most by which the step changes a subject's log odds. */
    double change();

    /** The fall in deviance that the step promises. */
    double decrement();

    /** Minus twice the log likelihood after the step, by the quadratic approximation. */
    double deviance();

    /** The information at these coefficients, before the step. */
    InformationMatrix information();
}
