package org.samplesize.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The table in a statistics package's file. It names its own columns, so no header is sought and no row is skipped. */
public interface DataSet {
    /** The number of rows, which the decoder has checked against the file's length as far as the format allows. */
    long rows();

    /** The columns. A SAS file may describe some after its rows, so the list is final only after {@link #copy}. */
    List<Variable> variables();

    /** Passes on each row, with numbers as {@link CellText#number} writes them, and an empty cell for a missing value. */
    void copy(Consumer<List<String>> rows) throws IOException;

    /** Whether any text so far was read as Windows-1252 for want of a usable statement of its encoding. */
    boolean guessedEncoding();

    /** The name of the column by which the package weights the rows, if the file has one. */
    default Optional<String> weight() {
        return Optional.empty();
    }
}
