package org.samplesize.tables;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;

/** A table that has been read. */
final class StoredTable implements DataTable {
    private final String source;
    private final List<String> names;
    private final CellStore cells;
    private final Origin origin;
    private final List<String> notes;

    StoredTable(String source, List<String> names, CellStore cells, Origin origin, List<String> notes) {
        this.source = source;
        this.names = List.copyOf(names);
        this.cells = cells;
        this.origin = origin;
        this.notes = List.copyOf(notes);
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
        List<Integer> found = matching(name, Cells::key);
        if (found.size() > 1 && matching(name, Cells::clean).size() == 1) {
            found = matching(name, Cells::clean);
        }
        if (found.size() > 1) {
            throw new InvalidInputException(
                    namedBy,
                    namedBy.option() + ": " + source + " has " + found.size() + " columns named " + Cells.quote(name)
                            + ". Rename all but one.");
        }
        if (found.isEmpty()) {
            String advice = namedBy.type() instanceof DataType
                    ? "Rename the right one to " + name + "."
                    : "Name the right one with " + namedBy.option() + ".";
            throw new InvalidInputException(
                    namedBy,
                    namedBy.option() + ": " + source + " has no column " + Cells.quote(name) + ". Its columns are "
                            + Cells.some(names, 40) + ". " + advice);
        }
        int index = found.get(0);
        return new StoredColumn(source, names.get(index), cells, index, origin, namedBy);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    private List<Integer> matching(String name, UnaryOperator<String> form) {
        String wanted = form.apply(name);
        return IntStream.range(0, names.size())
                .filter(column -> form.apply(names.get(column)).equals(wanted))
                .boxed()
                .toList();
    }
}
