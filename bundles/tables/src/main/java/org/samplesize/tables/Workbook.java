package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/** Chooses and reads one sheet of an xlsx or xls file. */
record Workbook(String name, List<Sheet> sheets) {
    DataTable read(Optional<String> sheetName, Limits limits) throws IOException {
        Sheet sheet = sheetName.isPresent() ? named(sheetName.get()) : onlyTable();
        TableBuilder table = new TableBuilder(name, FileKind.WORKBOOK, limits);
        if (sheetName.isEmpty() && sheets.size() > 1) {
            table.note("Of the sheets in " + name + ", " + CellText.quote(sheet.name()) + " was read.");
        }
        copy(sheet, table);
        return table.build();
    }

    private Sheet named(String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        name + " names no sheet of that workbook. Its sheets are " + names(sheets) + "."));
    }

    /**
     * The one sheet that holds a table, or else the first. Sheets that are empty, hidden or only lines of text are not
     * counted.
     *
     * @throws BadValueException if several hold tables
     */
    private Sheet onlyTable() throws IOException {
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheets.size() > 1 && sheet.isVisible() && holdsTable(sheet)) {
                tables.add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw new BadValueException(
                    name + " has tables on several sheets: " + names(tables) + ". Name one after a #, as in \"" + name
                            + "#" + tables.get(0).name() + "\".");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    /** Whether the sheet holds a table and not just lines of text: at least two of its first rows have several cells. */
    private static boolean holdsTable(Sheet sheet) throws IOException {
        return sheet.firstRows(Header.SAMPLE).stream()
                        .filter(line -> line.filled() > 1)
                        .count()
                > 1;
    }

    private void copy(Sheet sheet, TableBuilder table) throws IOException {
        Tally hidden = new Tally();
        MergedCells merged = new MergedCells();
        sheet.copy(merged, (line, isHidden) -> {
            if (line.filled() > 0) {
                if (isHidden) {
                    hidden.add(line.number());
                }
                table.add(merged.fill(line));
            }
        });
        hidden.describe()
                .ifPresent(
                        where -> table.note(name + ", " + where + ": hidden or filtered out in the sheet, but read."));
    }

    private static String names(List<Sheet> sheets) {
        return CellText.some(sheets.stream().map(Sheet::name).toList(), 20);
    }
}
