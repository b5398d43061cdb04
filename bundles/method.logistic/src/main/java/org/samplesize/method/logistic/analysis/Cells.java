package org.samplesize.method.logistic.analysis;

import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Term;

/**
 * The cases and controls of two binary factors, as counts or as shares of all subjects. The four rows are those with neither
 * factor, the exposure only, the gene only, and both.
 */
public record Cells(Rows rows) {
    public static final int COUNT = 4;

    public double cases(int cell) {
        return rows.cases()[cell];
    }

    public double controls(int cell) {
        return rows.controls()[cell];
    }

    /**
     * The sum of the reciprocals of the term's cells. For counts it is the variance of its log odds ratio, and for shares n
     * times that.
     */
    public double variance(Term term) {
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += term.sign(i) == 0 ? 0 : 1 / cases(i) + 1 / controls(i);
        }
        return sum;
    }

    /** The least of the cells on which the term's estimate rests. */
    public double smallest(Term term) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < COUNT; i++) {
            least = term.sign(i) == 0 ? least : Math.min(least, Math.min(cases(i), controls(i)));
        }
        return least;
    }

    /** Wald's Z for counts. An empty cell leaves no finite estimate, which counts as no evidence. */
    double wald(Term term) {
        return smallest(term) == 0 ? 0 : Math.log(oddsRatio(term)) / Math.sqrt(variance(term));
    }

    /** The estimate of the term's odds ratio. */
    public double oddsRatio(Term term) {
        double oddsRatio = 1;
        for (int i = 0; i < COUNT; i++) {
            if (term.sign(i) != 0) {
                oddsRatio *= term.sign(i) > 0 ? cases(i) / controls(i) : controls(i) / cases(i);
            }
        }
        return oddsRatio;
    }
}
