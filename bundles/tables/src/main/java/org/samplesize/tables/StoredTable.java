package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Note;

/** A table that has been read. */
final class StoredTable implements DataTable {
    static final String ERRORS = "a spreadsheet's error value, such as #DIV/0! or #N/A, was taken as missing.";

    private final String source;
    private final List<Variable> variables;
    private final List<String> names;
    private final CellStore cells;
    private final FileKind fileKind;
    private final List<Note> notes;
    private final List<String> missing;

    /** The name of the column by which the file says that its rows are weighted. */
    private final Optional<String> weight;

    StoredTable(
            String source,
            List<Variable> variables,
            CellStore cells,
            FileKind fileKind,
            List<Note> notes,
            Optional<String> weight) {
        this.source = source;
        this.variables = List.copyOf(variables);
        names = variables.stream().map(Variable::name).toList();
        this.cells = cells;
        this.fileKind = fileKind;
        this.notes = List.copyOf(notes);
        this.weight = weight;
        missing = List.of();
    }

    private StoredTable(StoredTable table, List<String> missing) {
        source = table.source;
        variables = table.variables;
        names = table.names;
        cells = table.cells;
        fileKind = table.fileKind;
        notes = table.notes;
        weight = table.weight;
        this.missing = List.copyOf(missing);
    }

    @Override
    public DataTable withMissing(List<String> codes) {
        return new StoredTable(this, codes);
    }

    @Override
    public List<String> cells(int row) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> variables.get(column).shown(cells.cell(row, column)))
                .map(cell -> CellText.isUnreadable(cell) ? "" : CellText.unmarked(cell))
                .toList();
    }

    @Override
    public int rowNumber(int row) {
        return cells.rowNumber(row);
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public int rows() {
        return cells.rows();
    }

    @Override
    public List<String> columnNames() {
        return names;
    }

    @Override
    public DataColumn column(String name, Parameter<?> namedBy) {
        List<Integer> found = matching(name, CellText::key);
        if (found.size() > 1 && matching(name, CellText::clean).size() == 1) {
            found = matching(name, CellText::clean);
        }
        if (found.size() > 1) {
            throw new InvalidInputException(
                    namedBy,
                    namedBy.option() + ": " + source + " has " + found.size() + " columns named " + CellText.quote(name)
                            + ". Rename all but one.");
        }
        if (found.isEmpty()) {
            names.stream().filter(CellText::isUnreadable).findFirst().ifPresent(heading -> {
                throw new InvalidInputException(namedBy, source + ", in the header: " + CellText.unmarked(heading));
            });
            String advice = namedBy.type() instanceof DataType
                    ? "Rename the right one to " + name + "."
                    : "Name the right one with " + namedBy.option() + ".";
            throw new InvalidInputException(
                    namedBy,
                    namedBy.option() + ": " + source + " has no column " + CellText.quote(name) + ". Its columns are "
                            + CellText.some(names, 40) + ". " + advice);
        }
        int index = found.get(0);
        return new StoredColumn(
                source,
                variables.get(index),
                cells,
                index,
                fileKind,
                namedBy,
                MissingCodes.of(missing, names.get(index), names));
    }

    @Override
    public List<String> notes() {
        Tally errors = new Tally();
        IntStream.range(0, rows())
                .filter(row -> cells(row).stream().anyMatch(CellText::isError))
                .forEach(row -> errors.add(rowNumber(row)));
        return Stream.concat(
                        notes.stream().map(Note::text),
                        errors.describe().map(rows -> source + ", " + rows + ": " + ERRORS).stream())
                .toList();
    }

    @Override
    public List<Note> remarks(List<DataColumn> used) {
        List<Note> remarks = new ArrayList<>();
        for (DataColumn column : used) {
            if (column instanceof StoredColumn own) {
                remarks.addAll(own.remarks());
            }
        }
        for (String code : MissingCodes.namingNoColumn(missing, names)) {
            remarks.add(new Note(
                    "--missing " + code + " names no column of " + source + ", so it was taken as one whole code.",
                    /* warning= */ true));
        }
        if (weight.isPresent() && used.stream().map(DataColumn::name).noneMatch(weight.get()::equals)) {
            remarks.add(new Note(
                    source + " weights its rows by the column " + weight.get()
                            + ", and those weights were not applied.",
                    /* warning= */ true));
        }
        remarks.addAll(notes);
        return List.copyOf(remarks);
    }

    private List<Integer> matching(String name, UnaryOperator<String> form) {
        String wanted = form.apply(name);
        return IntStream.range(0, names.size())
                .filter(column -> form.apply(names.get(column)).equals(wanted))
                .boxed()
                .toList();
    }
}
