package org.samplesize.core.regression;

import java.util.Optional;

/**
 * An information matrix, held as its Cholesky factors L L'. A term that those before it explain is redundant, and is left
 * out as R leaves it out. Commons Math's decompositions either refuse such a matrix or reorder its terms.
 */
public final class InformationMatrix {

    /**
     * A term is redundant unless more than this share of its information is its own. As a share, the limit holds at any
     * scale.
     */
    private static final double SINGULAR = 1e-10;

    /** The factor L, with a column of zeros for each redundant term. */
    private final double[][] lower;

    private InformationMatrix(double[][] lower) {
        this.lower = lower;
    }

    /** Factors a symmetric matrix, of which only the lower triangle is read. The result is empty if any term is redundant. */
    public static Optional<InformationMatrix> of(double[][] matrix) {
        InformationMatrix factors = ofAnyRank(matrix);
        return factors.rankFrom(0) == matrix.length ? Optional.of(factors) : Optional.empty();
    }

    /** Factors a symmetric matrix that may be singular. Only its lower triangle is read. */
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

    /** Whether the terms before this one explain all but 1e-10 of its information. */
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

    /** Solves I x = vector, into a new array. A redundant term gets 0, and the others are solved as if it were not there. */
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

    /** One column of the inverse, whose entry at the same index is that term's variance. It is all 0 for a redundant term. */
    public double[] inverseColumn(int index) {
        double[] unit = new double[lower.length];
        unit[index] = 1;
        return solve(unit);
    }

    /**
     * The quadratic form b' V^-1 b over the terms from {@code first} on, where V is their block of the inverse. For
     * estimates b it is Wald's statistic. The array has an entry for every term.
     */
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
