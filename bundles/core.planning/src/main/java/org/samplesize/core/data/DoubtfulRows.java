package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Prose;

/**
 * Rows that were used as they stand, but that the user should check.
 *
 * @param rows counted from 0, in rising order
 * @param warning whole sentences that say where the rows are, what is doubtful and what to do
 */
public record DoubtfulRows(List<Integer> rows, String warning) {
    private static final int MOST_NAMED = 10;

    /** A row is outlying if it supplies this many times the average. */
    private static final double OUTLYING = 4;

    /** Copies the list of rows. */
    public DoubtfulRows {
        rows = List.copyOf(rows);
    }

    /**
     * The few rows that supply most of the information on a slope, if there are such: at most ten, and at most one in
     * twenty beyond the first two.
     *
     * @param information what each of the rows supplies, on any scale
     */
    public static Optional<DoubtfulRows> dominating(
            DataTable table, DataColumn column, int[] rows, double[] information) {
        double total = Arrays.stream(information).sum();
        List<Integer> outlying = IntStream.range(0, rows.length)
                .filter(i -> information[i] > OUTLYING * total / rows.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -information[i]))
                .limit(Math.min(MOST_NAMED, Math.max(2, rows.length / 20)))
                .toList();
        // A row that supplies far less than the first is not part of the problem.
        List<Integer> few = outlying.stream()
                .filter(i -> information[i] > information[outlying.get(0)] / 10)
                .toList();
        double share = few.stream().mapToDouble(i -> information[i]).sum() / total;
        if (!(share > 0.5)) {
            return Optional.empty();
        }
        List<Integer> found = few.stream().map(i -> rows[i]).sorted().toList();
        String values = Prose.all(found.stream().map(column::label).distinct().toList());
        return Optional.of(new DoubtfulRows(
                found,
                place(table, column, found) + ": " + Prose.count(found.size(), SubjectTable.rowNoun(table)) + ", with "
                        + values + ", "
                        + (found.size() == 1 ? "supplies " : "supply ") + Math.min(99, Math.round(100 * share))
                        + "% of the information on the odds ratio per unit. Check the values; name a code for unknown"
                        + " with --missing."));
    }

    /**
     * Names some rows by the numbers that the user's editor shows: "row 6", or "rows 6, 12 and 40". Beyond ten, the rest
     * are only counted.
     */
    public static String words(DataTable table, List<Integer> rows) {
        // The subjects that one row counts share its number.
        List<Integer> inFile = rows.stream().map(table::rowNumber).distinct().toList();
        List<String> numbers = new ArrayList<>();
        inFile.stream().limit(MOST_NAMED).forEach(number -> numbers.add(number.toString()));
        if (inFile.size() > MOST_NAMED) {
            numbers.add(Prose.whole((long) inFile.size() - MOST_NAMED) + " more");
        }
        return (inFile.size() == 1 ? "row " : "rows ") + Prose.all(numbers);
    }

    /** Says where some cells are: "sets.csv, rows 6 and 12, column exposure". */
    public static String place(DataTable table, DataColumn column, List<Integer> rows) {
        return table.source() + ", " + words(table, rows) + ", column " + column.name();
    }
}
