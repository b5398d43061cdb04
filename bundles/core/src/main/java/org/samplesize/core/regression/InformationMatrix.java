package org.samplesize.core.regression;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A positive definite matrix, factorised with a unit diagonal so that "singular" means the same at any scale. */
public final class InformationMatrix {
    private static final double SINGULAR = 1e-10;

    private final double[] scales;
    private final DecompositionSolver solver;

    private InformationMatrix(double[] scales, DecompositionSolver solver) {
        this.scales = scales;
        this.solver = solver;
    }

    /** Reads the lower triangle. Empty if the matrix is singular. */
    public static Optional<InformationMatrix> of(double[][] matrix) {
        int size = matrix.length;
        double[] scales = new double[size];
        double[][] scaled = new double[size][size];
        for (int j = 0; j < size; j++) {
            scales[j] = 1 / Math.sqrt(matrix[j][j]);
            for (int k = 0; k <= j; k++) {
                scaled[j][k] = matrix[j][k] * scales[j] * scales[k];
                scaled[k][j] = scaled[j][k];
                if (!Double.isFinite(scaled[j][k])) {
                    return Optional.empty();
                }
            }
        }
        try {
            CholeskyDecomposition cholesky =
                    new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 0, SINGULAR);
            return Optional.of(new InformationMatrix(scales, cholesky.getSolver()));
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    public double[] solve(double[] vector) {
        double[] scaled = new double[scales.length];
        for (int j = 0; j < scales.length; j++) {
            scaled[j] = vector[j] * scales[j];
        }
        double[] solution = solver.solve(new ArrayRealVector(scaled, false)).toArray();
        for (int j = 0; j < scales.length; j++) {
            solution[j] *= scales[j];
        }
        return solution;
    }

    public double[] inverseColumn(int index) {
        double[] unit = new double[scales.length];
        unit[index] = 1;
        return solve(unit);
    }
}
