package org.samplesize.method.sequential.regression;

import java.util.Arrays;
import java.util.List;

/** The rows of a regression, on the working scale and by column. Rows are only ever added. */
final class Subjects {
    private final List<Term> terms;
    private final double[][] columns;
    private boolean[] isCase = new boolean[64];
    private int size;
    private int cases;

    /** By arm (controls first) and then by term. */
    private final double[][] lowest;

    private final double[][] highest;

    Subjects(List<Term> terms) {
        this.terms = terms;
        columns = new double[terms.size()][isCase.length];
        lowest = new double[2][terms.size()];
        highest = new double[2][terms.size()];
        for (int arm = 0; arm < 2; arm++) {
            Arrays.fill(lowest[arm], Double.POSITIVE_INFINITY);
            Arrays.fill(highest[arm], Double.NEGATIVE_INFINITY);
        }
    }

    void add(boolean aCase, double[] values) {
        if (size == isCase.length) {
            isCase = Arrays.copyOf(isCase, 2 * size);
            Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], isCase.length));
        }
        int arm = aCase ? 1 : 0;
        for (int j = 0; j < columns.length; j++) {
            double x = terms.get(j).scale(values[j]);
            columns[j][size] = x;
            lowest[arm][j] = Math.min(lowest[arm][j], x);
            highest[arm][j] = Math.max(highest[arm][j], x);
        }
        isCase[size++] = aCase;
        cases += arm;
    }

    List<Term> terms() {
        return terms;
    }

    int size() {
        return size;
    }

    int cases() {
        return cases;
    }

    boolean isCase(int row) {
        return isCase[row];
    }

    /** Not a copy, and longer than the size. */
    double[] column(int term) {
        return columns[term];
    }

    /** The largest absolute value in a column. */
    double reach(int term) {
        return Math.max(Math.max(highest[0][term], highest[1][term]), -Math.min(lowest[0][term], lowest[1][term]));
    }

    boolean isConstant(int term) {
        return Math.min(lowest[0][term], lowest[1][term]) >= Math.max(highest[0][term], highest[1][term]);
    }

    /** Whether some cut on this term alone has the cases on one side and the controls on the other, ties allowed. */
    boolean separates(int term) {
        return lowest[1][term] >= highest[0][term] || lowest[0][term] >= highest[1][term];
    }
}
