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

    /** Throws an {@link InvalidInputException} at the file's option if there are none. */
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

    public int[] rows() {
        return rows.clone();
    }

    /** A sentence on the other rows, if there are any. */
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
