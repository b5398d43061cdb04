package org.samplesize.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;

/** A file seen with one row for each subject: a row with a count is repeated, and a column knows if it is categorical. */
final class SubjectTable implements DataTable {
    private final DataTable file;
    private final Optional<DataColumn> counts;
    private final List<String> categorical;
    private final int subjects;
    private final IntUnaryOperator fileRow;

    SubjectTable(DataTable file, Inputs inputs) {
        this.file = file;
        // Read as names, a count of 9 is not blanked by a --missing 9 that is meant for the other columns.
        counts = inputs.find(FileOptions.COUNT_COLUMN)
                .map(name -> file.column(name, FileOptions.COUNT_COLUMN).asNames());
        categorical = inputs.find(FileOptions.CATEGORICAL).orElse(List.of()).stream()
                .map(name -> file.column(name, FileOptions.CATEGORICAL).name())
                .toList();
        if (counts.isPresent()) {
            int[] repeated = CountColumns.repeatRows(file, counts.get());
            subjects = repeated.length;
            fileRow = subject -> repeated[subject];
        } else {
            subjects = file.rows();
            fileRow = IntUnaryOperator.identity();
        }
    }

    @Override
    public DataColumn column(String name, Parameter<?> namedBy) {
        DataColumn column = file.column(name, namedBy);
        if (counts.isPresent() && counts.get().name().equals(column.name())) {
            throw new InvalidInputException(
                    FileOptions.COUNT_COLUMN,
                    "--count-column and " + namedBy + " both name " + column.name() + ". Name two columns.");
        }
        return new SubjectColumn(column, fileRow, categorical.contains(column.name()));
    }

    @Override
    public List<Note> remarks(List<DataColumn> used) {
        List<Note> notes = new ArrayList<>(file.remarks(Stream.concat(used.stream(), counts.stream())
                .map(column -> column instanceof SubjectColumn own ? own.inFile() : column)
                .toList()));
        Set<String> usedNames = used.stream().map(DataColumn::name).collect(Collectors.toSet());
        if (counts.isPresent()) {
            notes.add(CountColumns.noteOfUse(file, counts.get(), subjects));
        } else {
            notes.addAll(CountColumns.warningsOfUnused(file, usedNames));
        }
        for (String name : categorical) {
            if (!usedNames.contains(name)) {
                notes.add(new Note(
                        "--categorical names " + name + ", but no other option does, so that column is not used.",
                        /* warning= */ true));
            }
        }
        return notes;
    }

    @Override
    public String source() {
        return file.source();
    }

    @Override
    public int rows() {
        return subjects;
    }

    @Override
    public List<String> columnNames() {
        return file.columnNames();
    }

    @Override
    public List<String> notes() {
        return file.notes();
    }

    @Override
    public List<String> cells(int row) {
        return file.cells(fileRow.applyAsInt(row));
    }

    @Override
    public int rowNumber(int row) {
        return file.rowNumber(fileRow.applyAsInt(row));
    }

    /**
     * What a message calls one of a table's rows. With a column of counts it is "subject", since the table's rows are then
     * not the user's.
     */
    static String rowNoun(DataTable table) {
        return table instanceof SubjectTable own && own.counts.isPresent() ? "subject" : "row";
    }
}
