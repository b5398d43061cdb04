package org.samplesize.core.regression;

import java.util.List;

/**
 * Solves X' W X b = X' r, where X is a column of ones and then the given columns. Simulations spend most of their time
 * here.
 */
public final class NormalEquations {

    private final InformationMatrix information;
    private final double[] solution;

    /**
     * Forms and solves the equations. No array is kept or changed.
     *
     * @param weights the diagonal of W, with one entry for each row
     * @param residuals r, with one entry for each row
     */
    public NormalEquations(List<double[]> columns, double[] weights, double[] residuals) {
        this(columns, weights, residuals, NormalPriors.FLAT, new double[0]);
    }

    /** The equations of Newton's step on a posterior, from the given coefficients. */
    NormalEquations(
            List<double[]> columns, double[] weights, double[] residuals, NormalPriors priors, double[] coefficients) {
        int width = columns.size() + 1;
        double[][] matrix = new double[width][];
        double[] score = new double[width];
        matrix[0] = new double[1];
        score[0] = sumForIntercept(weights, residuals, matrix[0]);
        double[] weighted = new double[weights.length];
        for (int j = 1; j < width; j++) {
            matrix[j] = new double[j + 1];
            score[j] = sumForColumn(columns.get(j - 1), weights, residuals, weighted, matrix[j]);
            System.arraycopy(products(weighted, columns, j - 1), 0, matrix[j], 1, j - 1);
        }
        priors.addTo(matrix, score, coefficients);
        information = InformationMatrix.ofAnyRank(matrix);
        solution = information.solve(score);
    }

    InformationMatrix information() {
        return information;
    }

    /** The solution b, with the intercept first and 0 for a column that earlier ones explain. The array is not a copy. */
    public double[] solution() {
        return solution;
    }

    /** Fills the intercept's row of X' W X, and returns its entry of X' r. */
    private static double sumForIntercept(double[] weights, double[] residuals, double[] row) {
        double withItself = 0;
        double withResiduals = 0;
        for (int i = 0; i < weights.length; i++) {
            withItself += weights[i];
            withResiduals += residuals[i];
        }
        row[0] = withItself;
        return withResiduals;
    }

    /** In one pass, fills {@code weighted} with W x and both ends of the column's row of X' W X, and returns x' r. */
    private static double sumForColumn(
            double[] x, double[] weights, double[] residuals, double[] weighted, double[] row) {
        double withIntercept = 0;
        double withItself = 0;
        double withResiduals = 0;
        for (int i = 0; i < weights.length; i++) {
            double product = weights[i] * x[i];
            weighted[i] = product;
            withIntercept += product;
            withItself += product * x[i];
            withResiduals += residuals[i] * x[i];
        }
        row[0] = withIntercept;
        row[row.length - 1] = withItself;
        return withResiduals;
    }

    /**
     * The vector's products with each of the first {@code count} columns. Four are summed at once, which keeps the
     * processor busy where one sum would wait on its own last addition.
     */
    private static double[] products(double[] vector, List<double[]> columns, int count) {
        double[] sums = new double[count + 3];
        for (int k = 0; k < count; k += 4) {
            double[] a = columns.get(k);
            double[] b = columns.get(Math.min(k + 1, count - 1));
            double[] c = columns.get(Math.min(k + 2, count - 1));
            double[] d = columns.get(Math.min(k + 3, count - 1));
            double withA = 0;
            double withB = 0;
            double withC = 0;
            double withD = 0;
            for (int i = 0; i < vector.length; i++) {
                withA += vector[i] * a[i];
                withB += vector[i] * b[i];
                withC += vector[i] * c[i];
                withD += vector[i] * d[i];
            }
            sums[k] = withA;
            sums[k + 1] = withB;
            sums[k + 2] = withC;
            sums[k + 3] = withD;
        }
        return sums;
    }
}
