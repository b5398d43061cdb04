package org.samplesize.method.sequential.simulation;

import org.samplesize.method.sequential.rule.Basis;

/** What is recorded of each simulated study. */
public enum Trait {
    TOTAL,
    CASES,
    CASE_FRACTION,
    /** 1 if the cap ended the study, and otherwise 0. */
    CAPPED,
    /** 1 if the reported interval holds the true log odds ratio, and otherwise 0. */
    COVERED,
    /** The standard error of the reported estimate. */
    STANDARD_ERROR,
    /** The large-sample variance that the study's final sizes give at the true parameters. */
    TRUE_VARIANCE,
    MLE_ERROR,
    LAPLACE_ERROR,
    POSTERIOR_ERROR;

    /** The trait that holds an estimate's error: the estimate on this basis less the true log odds ratio. */
    public static Trait errorOf(Basis basis) {
        return switch (basis) {
            case MLE -> MLE_ERROR;
            case LAPLACE -> LAPLACE_ERROR;
            case POSTERIOR -> POSTERIOR_ERROR;
        };
    }
}
