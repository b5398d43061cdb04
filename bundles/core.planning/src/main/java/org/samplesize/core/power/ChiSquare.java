package org.samplesize.core.power;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/** The upper tail of the chi-square distribution. Commons Math's distribution offers only 1 - F, which loses small tails. */
public record ChiSquare(double statistic, int df) {
    /** The chance of a larger statistic. It is 1 for a statistic of 0 or less. */
    public double pValue() {
        return statistic <= 0 ? 1 : Gamma.regularizedGammaQ(df / 2.0, statistic / 2);
    }

    /** The point with this chance above it, for alpha from 1e-15 and up to 100 degrees of freedom. */
    public static double critical(double alpha, int df) {
        return new BrentSolver(1e-14, 1e-13, 0)
                .solve(1000, x -> Math.log(new ChiSquare(x, df).pValue() / alpha), 0, 400);
    }
}
