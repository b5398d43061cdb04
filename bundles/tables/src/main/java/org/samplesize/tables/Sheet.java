package org.samplesize.tables;

import java.io.IOException;
import java.util.List;

/** One worksheet of an xlsx or xls file, with each cell as a spreadsheet program would show it. */
public interface Sheet {
    /** The cell of a formula whose value the file does not hold. */
    String NOT_COMPUTED = CellText.unreadable(
            "the cell holds a formula that was never computed. Open the file in a spreadsheet program and save it.");

    /** Receives a sheet's rows from the top down. */
    interface Rows {
        void add(FileRow line, boolean hidden);
    }

    String name();

    boolean isVisible();

    /** At most this many rows from the top, from which to tell whether the sheet holds a table. */
    List<FileRow> firstRows(int most) throws IOException;

    /**
     * Passes on the rows, of which some may be empty.
     *
     * @param merged is told of every merged cell before the first row is passed on
     */
    void copy(MergedCells merged, Rows rows) throws IOException;
}
