package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Note;

/** Makes a table of a statistics package's data set. Rows are numbered from 1, as the package's editor numbers them. */
final class DataSets {
    private DataSets() {}

    static DataTable read(String name, DataSet data, Limits limits) throws IOException {
        int[] columns = IntStream.range(0, data.variables().size()).toArray();
        if (data.rows() == 0 || columns.length == 0) {
            throw new BadValueException(name + " has no rows of data. Give a file with a row for each record.");
        }
        limits.checkTable(name, data.rows(), data.rows() * columns.length);
        CellStore.Builder cells = new CellStore.Builder(columns.length);
        data.copy(row -> {
            cells.add(FileRow.of(cells.rows() + 1L, row), columns);
            limits.checkUnpacked(name, cells.characters());
        });
        List<Note> notes = new ArrayList<>();
        if (data.guessedEncoding()) {
            notes.add(new Note(
                    name + " has text that is not UTF-8, and names no other encoding. It was read as Windows-1252.",
                    /* warning= */ false));
        }
        return new StoredTable(name, data.variables(), cells.build(), FileKind.DATA_SET, notes, data.weight());
    }
}
