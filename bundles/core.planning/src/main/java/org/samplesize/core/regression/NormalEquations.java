package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.List;

/** X' W X b = X' r, where X is a column of ones and then the given columns. Simulations spend most of their time here. */
public final class NormalEquations {

    private final InformationMatrix information;
    private final double[] solution;

    public NormalEquations(List<double[]> columns, double[] weights, double[] residuals) {
        this(columns, weights, residuals, NormalPriors.FLAT, new double[0]);
    }

    /** The equations of Newton's step on a posterior, from the given coefficients. */
    NormalEquations(
            List<double[]> columns, double[] weights, double[] residuals, NormalPriors priors, double[] coefficients) {
        int width = columns.size() + 1;
        double[][] x = new double[width][];
        x[0] = new double[weights.length];
        Arrays.fill(x[0], 1);
        for (int j = 1; j < width; j++) {
            x[j] = columns.get(j - 1);
        }
        double[][] matrix = new double[width][];
        double[] weighted = new double[weights.length];
        for (int j = 0; j < width; j++) {
            double[] column = x[j];
            for (int i = 0; i < weighted.length; i++) {
                weighted[i] = weights[i] * column[i];
            }
            matrix[j] = products(weighted, x, j + 1);
        }
        double[] score = products(residuals, x, width);
        priors.addTo(matrix, score, coefficients);
        information = InformationMatrix.ofAnyRank(matrix);
        solution = information.solve(score);
    }

    InformationMatrix information() {
        return information;
    }

    /** The intercept comes first. */
    public double[] solution() {
        return solution;
    }

    /** With each of the first columns. Four sums at once keep the processor busy, where one would wait on itself. */
    private static double[] products(double[] vector, double[][] columns, int count) {
        double[] sums = new double[count + 3];
        for (int k = 0; k < count; k += 4) {
            double[] a = columns[k];
            double[] b = columns[Math.min(k + 1, count - 1)];
            double[] c = columns[Math.min(k + 2, count - 1)];
            double[] d = columns[Math.min(k + 3, count - 1)];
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
