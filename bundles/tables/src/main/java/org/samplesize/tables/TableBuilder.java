package org.samplesize.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Note;

/** Takes a file's rows in turn, finds the header, and keeps the data below it. It makes a note of whatever it leaves out. */
final class TableBuilder {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum");
    private static final int LONGEST_FOOTER = 20;

    private final String name;
    private final FileKind fileKind;
    private final Limits limits;
    private final List<Note> notes = new ArrayList<>();
    private final List<FileRow> firstRows = new ArrayList<>();
    /** Rows that are a footer if no data follow them. */
    private final Deque<FileRow> possibleFooter = new ArrayDeque<>();

    private final Tally repeatedHeaders = new Tally();
    private final Tally shortRows = new Tally();
    private final Tally unnamedCells = new Tally();
    private final Tally brokenCells = new Tally();
    private final Tally comments = new Tally();
    private List<String> names = List.of();
    private List<String> headerCells = List.of();
    private int[] named = {};
    private CellStore.Builder cells = new CellStore.Builder(0);
    private long cellsSeen;
    private boolean quotedAsByR;

    /**
     * How many rows start with each word for a total. A word that recurs is a value, as in a column of "Total" and
     * "Partial".
     */
    private final Map<String, Integer> totalWords = new HashMap<>();

    TableBuilder(String name, FileKind fileKind, Limits limits) {
        this.name = name;
        this.fileKind = fileKind;
        this.limits = limits;
    }

    void note(String note) {
        notes.add(new Note(note, /* warning= */ false));
    }

    void quotedAsByR(boolean asByR) {
        quotedAsByR = asByR;
    }

    void add(FileRow line) {
        int filled = line.filled();
        cellsSeen += Math.max(line.cells().size(), filled == 0 ? 0 : named.length);
        limits.checkTable(name, 0, cellsSeen);
        if (filled == 0) {
            return;
        }
        if (named.length > 0) {
            addBelowHeader(line);
            return;
        }
        firstRows.add(line);
        if (firstRows.size() == Header.SAMPLE) {
            findHeader();
        }
    }

    DataTable build() {
        if (firstRows.isEmpty()) {
            throw new BadValueException(name + " is empty. It needs a header row and a row of data for each record.");
        }
        if (named.length == 0) {
            findHeader();
        }
        Tally footer = new Tally();
        possibleFooter.forEach(line -> footer.add(line.number()));
        if (cells.rows() == 0) {
            throw new BadValueException(
                    name + " has no rows of data below its header (" + CellText.some(headerCells, 8) + ").");
        }
        note(footer, "skipped as a total or a footnote.");
        note(comments, "skipped as a comment.");
        note(repeatedHeaders, "skipped as a repeat of the header.");
        note(shortRows, "fewer cells than the header has. The last columns were taken as missing.");
        note(unnamedCells, "cells in a column without a name, such as row numbers, were ignored.");
        note(brokenCells, "a quoted cell runs over several lines, which were read as one row.");
        List<Variable> variables =
                Arrays.stream(named).mapToObj(names::get).map(Variable::plain).toList();
        return new StoredTable(name, variables, cells.build(), fileKind, notes, Optional.empty());
    }

    private void findHeader() {
        Header header = Header.find(firstRows, fileKind, quotedAsByR);
        if (fileKind != FileKind.WORKBOOK && header.mayHideRowNames(firstRows)) {
            notes.add(new Note(
                    name + ": each row has one cell more than the header, and column "
                            + CellText.quote(header.line().cell(0))
                            + " reads 1, 2, 3. If those are row numbers, every column was misread:"
                            + " add a name for them to the header.",
                    /* warning= */ true));
        }
        if (header.isNumbers()) {
            throw new BadValueException(
                    name + " has no header: row " + header.line().number()
                            + " holds numbers where names are expected. Add a first row that names the columns.");
        }
        names = header.names().stream()
                .map(heading -> CellText.isDate(heading) ? CellText.unmarked(heading) : heading)
                .toList();
        headerCells = header.line().cells();
        named = IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .toArray();
        cells = new CellStore.Builder(named.length);
        Tally title = new Tally();
        firstRows.subList(0, header.index()).forEach(line -> title.add(line.number()));
        note(title, "skipped as a title. The header is row " + header.line().number() + ".");
        firstRows.subList(header.index() + 1, firstRows.size()).forEach(this::addBelowHeader);
    }

    private void addBelowHeader(FileRow line) {
        if (line.cells().equals(headerCells)) {
            repeatedHeaders.add(line.number());
        } else if (line.looksLikeComment() && line.filled() < named.length) {
            comments.add(line.number());
        } else if (couldBeFooter(line)) {
            possibleFooter.add(line);
            if (possibleFooter.size() > LONGEST_FOOTER) {
                store(possibleFooter.remove());
            }
        } else {
            while (!possibleFooter.isEmpty()) {
                store(possibleFooter.remove());
            }
            store(line);
        }
    }

    private boolean couldBeFooter(FileRow line) {
        String first = line.firstFilledCell().toLowerCase(Locale.ROOT);
        boolean isTotal = TOTALS.contains(first) && totalWords.merge(first, 1, Integer::sum) == 1;
        return named.length > 1 && (isTotal || (line.filled() == 1 && first.contains(" ")));
    }

    private void store(FileRow line) {
        limits.checkTable(name, cells.rows() + 1L, cellsSeen);
        boolean unnamed = false;
        boolean broken = false;
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (column >= names.size() && !cell.isEmpty() && fileKind != FileKind.WORKBOOK) {
                throw new BadValueException(name + ", row " + line.number() + " has more cells than the header's "
                        + names.size() + ": " + CellText.quote(cell)
                        + " has no column. Name the column, or put quotation"
                        + " marks around a cell that holds the separator, such as a number with a decimal comma.");
            }
            unnamed |= !cell.isEmpty()
                    && (column >= names.size() || names.get(column).isEmpty());
            broken |= cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
        }
        if (unnamed) {
            unnamedCells.add(line.number());
        }
        if (fileKind != FileKind.WORKBOOK && broken) {
            brokenCells.add(line.number());
        }
        if (fileKind != FileKind.WORKBOOK && line.cells().size() <= named[named.length - 1]) {
            shortRows.add(line.number());
        }
        cells.add(line, named);
    }

    private void note(Tally rows, String what) {
        rows.describe().ifPresent(where -> note(name + ", " + where + ": " + what));
    }
}
