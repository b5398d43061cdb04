package org.samplesize.workbench.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;

/** The columns and first rows of a data file. */
public record DataPreview(List<String> columns, Table firstRows) {
    private static final int ROWS = 4;
    private static final int MOST_COLUMNS_SHOWN = 40;

    /**
     * Reads the file, so it must not be called on the window's thread. It gives nothing if the file cannot be read, and the
     * calculation then says why.
     */
    public static Optional<DataPreview> read(String name, InstalledMethod method) {
        DataTable data;
        try {
            data = DataFiles.inCurrentFolder().table(name, method);
        } catch (BadValueException e) {
            return Optional.empty();
        }
        List<Table.Column> columns = data.columnNames().stream()
                .limit(MOST_COLUMNS_SHOWN)
                .map(column -> new Table.Column(column, column))
                .toList();
        List<List<Value>> rows = IntStream.range(0, Math.min(ROWS, data.rows()))
                .mapToObj(data::cells)
                .map(cells -> IntStream.range(0, columns.size())
                        .mapToObj(i -> Value.of(i < cells.size() ? cells.get(i) : ""))
                        .toList())
                .toList();
        return Optional.of(new DataPreview(
                data.columnNames(),
                new Table("preview", Prose.count(data.rows(), "row") + ". The first:", columns, rows)));
    }
}
