package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A test's result on one study.
 *
 * @param root the root of its chi-square statistic, with the sign of the estimate; NaN if there is no test
 * @param df its degrees of freedom
 */
record Statistic(double root, int df) {
    static final Statistic NONE = new Statistic(Double.NaN, 1);

    /** A pivot this far below its diagonal element marks a term that the earlier terms determine. */
    private static final double NEGLIGIBLE = 1e-11;

    /**
     * The score test u' I^-1 u for the terms from {@code first} on, adjusted for the earlier ones.
     *
     * @param equations the upper triangle of the information I, with the score u as a last column; it is overwritten
     */
    static Statistic ofScore(double[][] equations, int first) {
        eliminate(equations);
        int width = equations.length;
        return ofParts(equations, first, j -> equations[j][width]);
    }

    /** Adds the squares of the independent parts into which elimination has split a statistic. */
    static Statistic ofParts(double[][] eliminated, int first, IntToDoubleFunction part) {
        double sum = 0;
        double last = 0;
        int df = 0;
        for (int j = first; j < eliminated.length; j++) {
            if (eliminated[j][j] > 0) {
                last = part.applyAsDouble(j);
                sum += last * last / eliminated[j][j];
                df++;
            }
        }
        return df == 0 ? NONE : new Statistic(Math.copySign(Math.sqrt(sum), last), df);
    }

    /** Gaussian elimination, which leaves I as U' D^-1 U with D the diagonal of U. A redundant term's row becomes 0. */
    static void eliminate(double[][] equations) {
        int width = equations.length;
        double[] diagonal = new double[width];
        Arrays.setAll(diagonal, j -> equations[j][j]);
        for (int j = 0; j < width; j++) {
            if (equations[j][j] <= NEGLIGIBLE * diagonal[j]) {
                Arrays.fill(equations[j], 0);
                continue;
            }
            for (int below = j + 1; below < width; below++) {
                double factor = equations[j][below] / equations[j][j];
                for (int k = below; k <= width; k++) {
                    equations[below][k] -= factor * equations[j][k];
                }
            }
        }
    }
}
