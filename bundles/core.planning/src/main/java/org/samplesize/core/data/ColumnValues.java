package org.samplesize.core.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;

/**
 * The numbers and the words in some rows of a column. A measurement may have as many values as rows, so the numbers are
 * kept in plain arrays.
 */
final class ColumnValues {

    private final DataColumn column;
    private final int[] rows;

    /** Each row's number, or NaN for a word or a missing value. */
    private final double[] numbers;

    private final double[] distinct;
    private final Set<String> words = new HashSet<>();

    ColumnValues(DataColumn column, int[] rows) {
        this.column = column;
        this.rows = rows;
        numbers = new double[rows.length];
        Arrays.setAll(numbers, i -> column.isMissing(rows[i]) ? Double.NaN : read(column.label(rows[i])));
        double[] sorted =
                Arrays.stream(numbers).filter(x -> !Double.isNaN(x)).sorted().toArray();
        distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** The different numbers, in rising order. */
    double[] distinct() {
        return distinct;
    }

    Set<String> words() {
        return words;
    }

    long count(double number) {
        return Arrays.stream(numbers).filter(x -> x == number).count();
    }

    String label(double number) {
        return column.label(rows[
                IntStream.range(0, rows.length)
                        .filter(i -> numbers[i] == number)
                        .findFirst()
                        .orElseThrow()]);
    }

    private double read(String label) {
        if (Categories.isNumber(label)) {
            return Double.parseDouble(label);
        }
        words.add(label);
        return Double.NaN;
    }
}
