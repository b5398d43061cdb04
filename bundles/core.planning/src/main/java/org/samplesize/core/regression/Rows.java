package org.samplesize.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Subjects grouped by their values: each row has its numbers of cases and of controls, as counts or as shares of a study.
 * No array is copied, so none may be changed.
 */
public final class Rows {

    private final List<double[]> columns;
    private final double[] cases;
    private final double[] controls;

    /** Rows from arrays that each have an entry for every row. There may be no columns, and no column is the intercept's. */
    public Rows(List<double[]> columns, double[] cases, double[] controls) {
        this.columns = columns;
        this.cases = cases;
        this.controls = controls;
    }

    /** The number of rows, not of subjects. */
    public int size() {
        return cases.length;
    }

    /** Each variable's values, by row. */
    public List<double[]> columns() {
        return columns;
    }

    /** One variable's values, by row. The first variable has the index 0. */
    public double[] column(int index) {
        return columns.get(index);
    }

    /** The cases in each row. */
    public double[] cases() {
        return cases;
    }

    /** The controls in each row. */
    public double[] controls() {
        return controls;
    }

    /** The cases in all rows together. */
    public double caseTotal() {
        return StatUtils.sum(cases);
    }

    /** The controls in all rows together. */
    public double controlTotal() {
        return StatUtils.sum(controls);
    }

    /** The same cases and controls, described by other variables. */
    public Rows withColumns(List<double[]> others) {
        return new Rows(others, cases, controls);
    }

    /**
     * The rows' shares of a study that draws this many controls per case from these people. The shares add up to 1. Both
     * totals must be above 0.
     */
    public Rows atRatio(double ratio) {
        return new Rows(
                columns,
                MathArrays.scale(1 / (1 + ratio) / caseTotal(), cases),
                MathArrays.scale(ratio / (1 + ratio) / controlTotal(), controls));
    }

    /** The same subjects with one row for each distinct set of values, in the order in which those first occur. */
    public Rows merged() {
        Map<Values, Integer> places = new HashMap<>();
        int[] sources = new int[size()];
        double[] rowCases = new double[size()];
        double[] rowControls = new double[size()];
        for (int i = 0; i < size(); i++) {
            double[] values = new double[columns.size()];
            for (int j = 0; j < values.length; j++) {
                // Adding 0 makes one value of 0 and -0.
                values[j] = column(j)[i] + 0.0;
            }
            Integer known = places.putIfAbsent(new Values(values), places.size());
            int place = known == null ? places.size() - 1 : known;
            sources[place] = i;
            rowCases[place] += cases[i];
            rowControls[place] += controls[i];
        }
        int count = places.size();
        return new Rows(
                columnsAt(Arrays.copyOf(sources, count)),
                Arrays.copyOf(rowCases, count),
                Arrays.copyOf(rowControls, count));
    }

    /** Each variable's values in the rows with these indices, which may repeat. The list is new, and may be added to. */
    public List<double[]> columnsAt(int[] rows) {
        List<double[]> picked = new ArrayList<>();
        for (double[] column : columns) {
            double[] values = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                values[i] = column[rows[i]];
            }
            picked.add(values);
        }
        return picked;
    }

    /** A row's values as the key of a map. */
    private static final class Values {
        private final double[] values;

        Values(double[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Values row && Arrays.equals(values, row.values);
        }

        /** Whole numbers differ only in their high bits, which the JDK's hash of an array would lose. */
        @Override
        public int hashCode() {
            long hash = 0;
            for (double value : values) {
                hash = (hash + Long.reverse(Double.doubleToLongBits(value))) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
            return Long.hashCode(hash);
        }
    }
}
