package org.samplesize.core.regression;

import java.util.Arrays;
import java.util.List;

/**
 * The subjects of a growing regression, held by column and on the predictors' working scale. Subjects can be added but not
 * removed. An instance belongs to one thread.
 */
public final class Subjects {
    private final List<Predictor> predictors;
    private final double[][] columns;

    /** For each row, 1 if it is a case and otherwise 0. */
    private double[] asCase = new double[64];

    /** For each row, 1 if it is a control and otherwise 0. */
    private double[] asControl = new double[64];

    private int size;
    private int cases;

    /** The least value of each predictor, among controls and then among cases. */
    private final double[][] lowest;

    private final double[][] highest;

    /** Starts with no subjects. */
    public Subjects(List<Predictor> predictors) {
        this.predictors = predictors;
        columns = new double[predictors.size()][asCase.length];
        lowest = new double[2][predictors.size()];
        highest = new double[2][predictors.size()];
        for (int arm = 0; arm < 2; arm++) {
            Arrays.fill(lowest[arm], Double.POSITIVE_INFINITY);
            Arrays.fill(highest[arm], Double.NEGATIVE_INFINITY);
        }
    }

    /** Adds a subject, with one finite value for each predictor in the user's units. */
    public void add(boolean isCase, double[] values) {
        if (size == asCase.length) {
            asCase = Arrays.copyOf(asCase, 2 * size);
            asControl = Arrays.copyOf(asControl, 2 * size);
            Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], asCase.length));
        }
        int arm = isCase ? 1 : 0;
        for (int j = 0; j < columns.length; j++) {
            double x = predictors.get(j).scale(values[j]);
            columns[j][size] = x;
            lowest[arm][j] = Math.min(lowest[arm][j], x);
            highest[arm][j] = Math.max(highest[arm][j], x);
        }
        asCase[size] = arm;
        asControl[size++] = 1 - arm;
        cases += arm;
    }

    List<Predictor> predictors() {
        return predictors;
    }

    /** The subjects so far, each as a row of its own. The columns are shared, and run on past the last row. */
    Rows rows() {
        return new Rows(List.of(columns), Arrays.copyOf(asCase, size), Arrays.copyOf(asControl, size));
    }

    /** The number of subjects so far. */
    public int size() {
        return size;
    }

    /** How many of the subjects are cases. */
    public int cases() {
        return cases;
    }

    /** Whether a subject is a case. Subjects are counted from 0, in the order in which they were added. */
    public boolean isCase(int row) {
        return asCase[row] == 1;
    }

    /** A predictor's scaled values. The array is not a copy, and has spare places beyond the last row. */
    public double[] column(int term) {
        return columns[term];
    }

    /** The largest absolute value of a predictor, on the working scale. */
    public double reach(int term) {
        return Math.max(Math.max(highest[0][term], highest[1][term]), -Math.min(lowest[0][term], lowest[1][term]));
    }

    /** Whether no two subjects differ in this predictor. */
    public boolean isConstant(int term) {
        return Math.min(lowest[0][term], lowest[1][term]) >= Math.max(highest[0][term], highest[1][term]);
    }

    /**
     * Whether some cut on this predictor alone has the cases on one side and the controls on the other, ties allowed. It
     * holds too if the predictor is constant, or if there are no cases or no controls.
     */
    public boolean separates(int term) {
        return lowest[1][term] >= highest[0][term] || lowest[0][term] >= highest[1][term];
    }
}
