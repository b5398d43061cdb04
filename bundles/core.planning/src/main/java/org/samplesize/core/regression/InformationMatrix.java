package org.samplesize.core.regression;

import java.util.Optional;

/**
 * An information matrix as L L'. A term that those before it explain is redundant, and is left out as R leaves it out.
 * Commons Math's decompositions either refuse such a matrix or reorder its terms.
 */
public final class InformationMatrix {

    /** The share of a term's information that must be its own. As a share, it means the same at any scale. */
    private static final double SINGULAR = 1e-10;

    /** L, with a column of zeros for a redundant term. */
    private final double[][] lower;

    private InformationMatrix(double[][] lower) {
        this.lower = lower;
    }

    /** Reads the lower triangle. Empty if the matrix is singular. */
    public static Optional<InformationMatrix> of(double[][] matrix) {
        return Optional.of(ofAnyRank(matrix)).filter(factors -> factors.rankFrom(0) == matrix.length);
    }

    /** Reads the lower triangle. */
    public static InformationMatrix ofAnyRank(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = new double[j + 1];
            for (int k = 0; k < j; k++) {
                lower[j][k] = over(matrix[j][k] - leadingProduct(lower[j], lower[k], k), lower[k][k]);
            }
            double own = matrix[j][j] - leadingProduct(lower[j], lower[j], j);
            lower[j][j] = own > SINGULAR * matrix[j][j] ? Math.sqrt(own) : 0;
        }
        return new InformationMatrix(lower);
    }

    public boolean isRedundant(int term) {
        return lower[term][term] == 0;
    }

    /** How many of the terms from this one on are not redundant. */
    public int rankFrom(int first) {
        int rank = 0;
        for (int j = first; j < lower.length; j++) {
            rank += isRedundant(j) ? 0 : 1;
        }
        return rank;
    }

    /** 0 for a redundant term. */
    public double[] solve(double[] vector) {
        double[] solution = new double[lower.length];
        for (int j = 0; j < lower.length; j++) {
            solution[j] = over(vector[j] - leadingProduct(lower[j], solution, j), lower[j][j]);
        }
        for (int j = lower.length - 1; j >= 0; j--) {
            solution[j] = over(solution[j], lower[j][j]);
            for (int k = 0; k < j; k++) {
                solution[k] -= lower[j][k] * solution[j];
            }
        }
        return solution;
    }

    public double[] inverseColumn(int index) {
        double[] unit = new double[lower.length];
        unit[index] = 1;
        return solve(unit);
    }

    /** b' V^-1 b over the terms from this one on, where V is their block of the inverse. */
    public double squaredLengthFrom(int first, double[] b) {
        double sum = 0;
        for (int k = first; k < lower.length; k++) {
            double part = 0;
            for (int j = k; j < lower.length; j++) {
                part += lower[j][k] * b[j];
            }
            sum += part * part;
        }
        return sum;
    }

    /** A term's entry on the diagonal of the matrix. */
    double diagonal(int term) {
        return leadingProduct(lower[term], lower[term], term + 1);
    }

    private static double over(double value, double pivot) {
        return pivot == 0 ? 0 : value / pivot;
    }

    private static double leadingProduct(double[] x, double[] y, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
