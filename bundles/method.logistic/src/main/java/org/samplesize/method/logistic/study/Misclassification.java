package org.samplesize.method.logistic.study;

import java.util.List;
import java.util.stream.IntStream;
import org.samplesize.core.regression.Rows;

/** How recordedControls a binary factor is recorded in each group. Errors are independent of all else. */
public record Misclassification(Accuracy cases, Accuracy controls) {

    public static final Misclassification NONE = new Misclassification(new Accuracy(1, 1), new Accuracy(1, 1));

    /** Errors make some rows alike. Merging those saves work later, but is itself slow beyond this many rows. */
    private static final int FEW_ROWS = 1000;

    /** The chance of a right record for someone who has the factor, and for someone who has not. */
    public record Accuracy(double sensitivity, double specificity) {
        double right(double truth) {
            return truth == 0 ? specificity : sensitivity;
        }
    }

    public boolean isNone() {
        return equals(NONE);
    }

    public boolean isDifferential() {
        return !cases.equals(controls);
    }

    /** Splits each row between the right and the wrong record of a column of zeros and ones. The rows keep their order. */
    public Rows recorded(Rows truth, int column) {
        if (isNone()) {
            return truth;
        }
        int size = truth.size();
        List<double[]> columns =
                truth.columnsAt(IntStream.range(0, 2 * size).map(i -> i % size).toArray());
        double[] recordedCases = new double[2 * size];
        double[] recordedControls = new double[2 * size];
        for (int i = 0; i < size; i++) {
            double value = truth.column(column)[i];
            columns.get(column)[size + i] = 1 - value;
            recordedCases[i] = truth.cases()[i] * cases.right(value);
            recordedCases[size + i] = truth.cases()[i] * (1 - cases.right(value));
            recordedControls[i] = truth.controls()[i] * controls.right(value);
            recordedControls[size + i] = truth.controls()[i] * (1 - controls.right(value));
        }
        Rows split = new Rows(columns, recordedCases, recordedControls);
        return size <= FEW_ROWS ? split.merged() : split;
    }
}
