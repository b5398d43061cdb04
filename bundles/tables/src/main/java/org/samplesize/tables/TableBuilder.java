package org.samplesize.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.result.Note;

/** Takes a file's rows in turn, finds the header, and keeps the data below it. What it leaves out it notes. */
final class TableBuilder {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum");
    private static final int LONGEST_FOOTER = 20;

    private final String name;
    private final Origin origin;
    private final Limits limits;
    private final List<Note> notes = new ArrayList<>();
    private final List<Line> opening = new ArrayList<>();
    /** Rows that are a footer if no data follow them. */
    private final Deque<Line> doubtful = new ArrayDeque<>();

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

    /** How many rows open with each word for a total. One that does so again and again is a value: "Total", "Partial". */
    private final Map<String, Integer> totalWords = new HashMap<>();

    TableBuilder(String name, Origin origin, Limits limits) {
        this.name = name;
        this.origin = origin;
        this.limits = limits;
    }

    void note(String note) {
        notes.add(new Note(note, false));
    }

    void quotedAsByR(boolean asByR) {
        quotedAsByR = asByR;
    }

    void add(Line line) {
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
        opening.add(line);
        if (opening.size() == Header.SAMPLE) {
            start();
        }
    }

    DataTable build() {
        if (opening.isEmpty()) {
            throw new BadValueException(name + " is empty. It needs a header row and a row of data for each record.");
        }
        if (named.length == 0) {
            start();
        }
        Tally footer = new Tally();
        doubtful.forEach(line -> footer.add(line.number()));
        if (cells.rows() == 0) {
            throw new BadValueException(
                    name + " has no rows of data below its header (" + Cells.some(headerCells, 8) + ").");
        }
        note(footer, "skipped as a total or a footnote.");
        note(comments, "skipped as a comment.");
        note(repeatedHeaders, "skipped as a repeat of the header.");
        note(shortRows, "fewer cells than the header has. The last columns were taken as missing.");
        note(unnamedCells, "cells in a column without a name, such as row numbers, were ignored.");
        note(brokenCells, "a quoted cell runs over several lines, which were read as one row.");
        return new StoredTable(
                name, Arrays.stream(named).mapToObj(names::get).toList(), cells.build(), origin, notes, List.of());
    }

    private void start() {
        Header header = Header.find(opening, origin, quotedAsByR);
        if (origin != Origin.WORKBOOK && header.mayHideRowNames(opening)) {
            notes.add(new Note(
                    name + ": each row has one cell more than the header, and column "
                            + Cells.quote(header.line().cell(0))
                            + " reads 1, 2, 3. If those are row numbers, every column was misread:"
                            + " add a name for them to the header.",
                    true));
        }
        if (header.isNumbers()) {
            throw new BadValueException(
                    name + " has no header: row " + header.line().number()
                            + " holds numbers where names are expected. Add a first row that names the columns.");
        }
        names = header.names().stream()
                .map(heading -> Cells.isDate(heading) ? Cells.unmarked(heading) : heading)
                .toList();
        headerCells = header.line().cells();
        named = IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .toArray();
        cells = new CellStore.Builder(named.length);
        Tally title = new Tally();
        opening.subList(0, header.index()).forEach(line -> title.add(line.number()));
        note(title, "skipped as a title. The header is row " + header.line().number() + ".");
        opening.subList(header.index() + 1, opening.size()).forEach(this::addBelowHeader);
    }

    private void addBelowHeader(Line line) {
        if (line.cells().equals(headerCells)) {
            repeatedHeaders.add(line.number());
        } else if (line.looksLikeComment() && line.filled() < named.length) {
            comments.add(line.number());
        } else if (couldBeFooter(line)) {
            doubtful.add(line);
            if (doubtful.size() > LONGEST_FOOTER) {
                store(doubtful.remove());
            }
        } else {
            while (!doubtful.isEmpty()) {
                store(doubtful.remove());
            }
            store(line);
        }
    }

    private boolean couldBeFooter(Line line) {
        String first = line.opening().toLowerCase(Locale.ROOT);
        boolean isTotal = TOTALS.contains(first) && totalWords.merge(first, 1, Integer::sum) == 1;
        return named.length > 1 && (isTotal || (line.filled() == 1 && first.contains(" ")));
    }

    private void store(Line line) {
        limits.checkTable(name, cells.rows() + 1L, cellsSeen);
        boolean unnamed = false;
        boolean broken = false;
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (column >= names.size() && !cell.isEmpty() && origin != Origin.WORKBOOK) {
                throw new BadValueException(name + ", row " + line.number() + " has more cells than the header's "
                        + names.size() + ": " + Cells.quote(cell) + " has no column. Name the column, or put quotation"
                        + " marks around a cell that holds the separator, such as a number with a decimal comma.");
            }
            unnamed |= !cell.isEmpty()
                    && (column >= names.size() || names.get(column).isEmpty());
            broken |= cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
        }
        if (unnamed) {
            unnamedCells.add(line.number());
        }
        if (origin != Origin.WORKBOOK && broken) {
            brokenCells.add(line.number());
        }
        if (origin != Origin.WORKBOOK && line.cells().size() <= named[named.length - 1]) {
            shortRows.add(line.number());
        }
        cells.add(line, named);
    }

    private void note(Tally rows, String what) {
        rows.describe().ifPresent(where -> note(name + ", " + where + ": " + what));
    }
}
