package org.samplesize.method.logistic.study;

import org.samplesize.core.regression.Rows;

/**
 * The errors with which a study records its subjects: the third step of a {@link Study}.
 *
 * @param gene the errors in the second factor, which is the first variable of a population that has one
 * @param isStated whether the user gave a sensitivity or a specificity, even a perfect one. The result then reports their effect
 */
public record Recording(Misclassification exposure, Misclassification gene, boolean isStated) {
    /** The rows as they will be recorded. */
    public Rows recorded(Rows truth, Exposure variable) {
        return gene.recorded(exposure.recorded(truth, variable.column()), 0);
    }
}
