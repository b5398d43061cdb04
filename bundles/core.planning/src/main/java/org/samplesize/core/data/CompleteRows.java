package org.samplesize.core.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;

/** The rows of a file that have a value in every column used. */
public final class CompleteRows {

    private final DataTable table;
    private final List<DataColumn> used;
    private final int[] rows;

    /**
     * Finds the complete rows.
     *
     * @param file the option that a refusal names
     * @throws InvalidInputException if no row is complete
     */
    public CompleteRows(DataTable table, List<DataColumn> used, Parameter<?> file) {
        this.table = table;
        this.used = List.copyOf(used);
        rows = IntStream.range(0, table.rows())
                .filter(row -> gap(row).isEmpty())
                .toArray();
        if (rows.length == 0) {
            throw new InvalidInputException(
                    file,
                    file + ": every row lacks a value, the first at " + firstGap()
                            + ". Fill in the values, or name other columns.");
        }
    }

    /** The complete rows, counted from 0 and in the file's order, in a new array. */
    public int[] rows() {
        return rows.clone();
    }

    /** A sentence that says how many rows were left out, and where the first is. It is empty if all are complete. */
    public Optional<String> leftOut() {
        return rows.length == table.rows()
                ? Optional.empty()
                : Optional.of("Left out for a missing value: "
                        + Prose.count(table.rows() - rows.length, SubjectTable.rowNoun(table)) + ", the first at "
                        + firstGap() + ".");
    }

    private String firstGap() {
        return IntStream.range(0, table.rows())
                .boxed()
                .flatMap(row -> gap(row).map(column -> column.place(row)).stream())
                .findFirst()
                .orElse(table.source());
    }

    private Optional<DataColumn> gap(int row) {
        for (DataColumn column : used) {
            if (column.isMissing(row)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }
}
