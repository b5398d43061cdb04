package org.samplesize.method.logistic.analysis;

import org.samplesize.api.UnattainableException;
import org.samplesize.core.conditional.NewtonFit;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Expected;

/**
 * A kind of logistic regression: the ordinary one, or the one that is conditional on matched sets. A model uses the first few
 * columns of its rows. The argument {@code heldSlope} says what becomes of the rest. If it is 0, they are left out. Otherwise
 * only the last column may remain, and its coefficient is held at that value, which is the logarithm of a margin.
 */
interface Regression {

    int MOST_STEPS = 200;

    /** Fits models to one simulated study. */
    @FunctionalInterface
    interface Fitter {
        /** The model at these coefficients, whose number says how many columns it has. */
        NewtonFit at(double[] coefficients, double heldSlope);
    }

    /** The kind that suits the design of these data. */
    static Regression of(Expected data) {
        if (data.design() != Design.MATCHED) {
            return new OrdinaryRegression();
        }
        return new ConditionalRegression(
                (int) Math.round(data.rows().controlTotal() / data.rows().caseTotal()));
    }

    /** The refusal for expected data that have no fit. */
    static UnattainableException separated() {
        return new UnattainableException(
                "These inputs all but separate the cases from the others, so the regression cannot be"
                        + " fitted. Give less extreme odds ratios, shares or correlations.");
    }

    /** The number of coefficients that come before those of the columns: 1 or 0. */
    int intercepts();

    /**
     * The model with so many columns, as a study of unlimited size would fit it. Its information is that of one subject or
     * set.
     */
    NewtonFit limit(Rows shares, int columns, double heldSlope);

    /** How much less the deviance of the full model's limit is than that of the reduced model's, for one subject or set. */
    double fallInDeviance(Rows shares, NewtonFit full, NewtonFit reduced, double heldSlope);

    Fitter fitter(Rows study);

    /** The cost of evaluating the likelihood for one row of a study with so many columns, in the units of {@link Trial}. */
    double workPerRow(int columns);
}
