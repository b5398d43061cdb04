package org.samplesize.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.result.Note;

/** The rows of a user's file below its header, without the empty ones. Immutable. */
@ProviderType
public interface DataTable {
    /** The file as the user named it. */
    String source();

    /** The number of rows of data, which may be 0. The header is not counted. */
    int rows();

    /** The names in the header, from left to right. */
    List<String> columnNames();

    /**
     * The column of this name, whatever its case or stray spaces.
     *
     * @param namedBy the option that names the column, or the data option itself if the name is fixed
     * @throws InvalidInputException listing the columns that there are
     */
    DataColumn column(String name, Parameter<?> namedBy);

    /**
     * What the reader skipped or assumed in the whole file. Prefer {@link #remarks}, which also tells warnings from notes.
     */
    List<String> notes();

    /** The notes, with warnings about the cells of these columns. A method passes them on to its result. */
    default List<Note> remarks(List<DataColumn> used) {
        return notes().stream()
                .map(text -> new Note(text, /* warning= */ false))
                .toList();
    }

    /** The row's cells as typed, in the order of {@link #columnNames}. */
    default List<String> cells(int row) {
        return List.of();
    }

    /** The row as the user's editor counts it. */
    default int rowNumber(int row) {
        return row + 2;
    }

    /**
     * The same table, with these codes read as missing values. A {@link Signature} calls this for {@link DataType#MISSING},
     * so a method need not.
     */
    default DataTable withMissing(List<String> codes) {
        throw new InvalidInputException(DataType.MISSING, "--missing: the reader of " + source() + " takes no codes.");
    }
}
