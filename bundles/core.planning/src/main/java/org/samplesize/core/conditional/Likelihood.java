package org.samplesize.core.conditional;

/** The conditional log likelihood of some matched sets, as a function of the coefficients of their columns. */
public interface Likelihood {

    /**
     * The log likelihood at some coefficients, with its derivatives.
     *
     * @param information the lower triangle of the matrix, row by row
     */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared, and a list would slow every fit.
    record Point(double logLikelihood, double[] score, double[][] information) {}

    /** The array has a coefficient for every column. */
    Point at(double[] coefficients);

    /** The largest absolute value in a column, which has been centred. */
    double reach(int term);
}
