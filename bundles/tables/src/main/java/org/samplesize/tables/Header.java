package org.samplesize.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The row that names the columns. Guessing the wrong row cannot change a result, since no column would then have the name
 * that a method asks for. A wrong {@code rowNames} can, as it shifts each name by a column: see {@link #mayHideRowNames}.
 *
 * @param index its place among the rows that are not empty
 * @param rowNames whether each row below starts with a name that the header has no cell for, as R writes them
 */
record Header(int index, FileRow line, boolean rowNames) {
    /** How many rows are looked at. */
    static final int SAMPLE = 200;

    /** Finds the header: the first row that is about as wide as the table, unless the next is more like a header. */
    static Header find(List<FileRow> lines, FileKind fileKind, boolean quotedAsByR) {
        int typical = lines.subList(lines.size() / 2, lines.size()).stream()
                .mapToInt(FileRow::filled)
                .sorted()
                .toArray()[(lines.size() - lines.size() / 2) / 2];
        int index = 0;
        while (index < lines.size() - 1 && (isNarrow(lines.get(index), typical) || isWideTitle(lines, index))) {
            index++;
        }
        FileRow line = lines.get(index);
        boolean mayHaveRowNames = fileKind != FileKind.BARE_COMMAS && fileKind != FileKind.WORKBOOK;
        return new Header(
                index, line, mayHaveRowNames && hasRowNames(line, lines.subList(index + 1, lines.size()), quotedAsByR));
    }

    /** A name for each cell of a row, empty where there is none. */
    List<String> names() {
        List<String> names = new ArrayList<>(line.cells());
        if (rowNames) {
            names.add(0, "");
        }
        return names;
    }

    boolean isNumbers() {
        return line.cells().stream().allMatch(cell -> CellText.isMissing(cell) || Numerals.looksNumeric(cell));
    }

    private static boolean isNarrow(FileRow line, int typical) {
        return 2 * line.filled() <= typical;
    }

    /** Whether this row is a title that happens to be wide, as one with commas in it is. */
    private static boolean isWideTitle(List<FileRow> lines, int index) {
        FileRow line = lines.get(index);
        int next = index + 1;
        while (next < lines.size() - 1 && lines.get(next).filled() == 1 && line.filled() > 1) {
            next++;
        }
        FileRow rival = lines.get(next);
        List<FileRow> below = lines.subList(next + 1, lines.size());
        if (below.isEmpty() || !couldName(rival, below)) {
            return false;
        }
        boolean prose = line.cells().stream().anyMatch(cell -> cell.contains(" ") || Numerals.looksNumeric(cell));
        return rival.filled() > line.filled() || (prose && headsNumbers(rival, below));
    }

    /**
     * Whether the row could be a header. Names are not numbers and, unlike the values of a category, do not recur in their
     * column.
     */
    private static boolean couldName(FileRow line, List<FileRow> below) {
        return IntStream.range(0, line.cells().size())
                .filter(column -> !line.cell(column).isEmpty())
                .allMatch(column -> !Numerals.looksNumeric(line.cell(column))
                        && !CellText.isMissing(line.cell(column))
                        && below.stream()
                                .noneMatch(other -> other.cell(column).equals(line.cell(column))
                                        && !other.cells().equals(line.cells())));
    }

    private static boolean headsNumbers(FileRow line, List<FileRow> below) {
        return IntStream.range(0, line.cells().size())
                .anyMatch(column -> !line.cell(column).isEmpty()
                        && 2
                                        * below.stream()
                                                .filter(other -> Numerals.looksNumeric(other.cell(column)))
                                                .count()
                                >= below.size());
    }

    /** Whether the rows could as well start with R's row numbers and end in an empty column. */
    boolean mayHideRowNames(List<FileRow> lines) {
        List<FileRow> below = lines.subList(index + 1, lines.size());
        return !rowNames
                && below.size() > 3
                && hasRowNames(line, below, /* quotedAsByR= */ true)
                && IntStream.range(0, below.size())
                        .allMatch(row -> below.get(row).cell(0).equals(Integer.toString(row + 1)))
                && !line.cell(0).matches("(?i)|.*(id|no|nr|number|row|subject|patient|cluster)\\W*");
    }

    /**
     * Whether each row has one cell more than the header because it starts with its own name. The extra cell may instead
     * come from a separator that ends each line, unless R wrote the file, since R writes no such separator.
     */
    private static boolean hasRowNames(FileRow header, List<FileRow> below, boolean quotedAsByR) {
        int width = header.cells().size();
        return below.stream().allMatch(line -> line.cells().size() == width + 1)
                && (quotedAsByR
                        || below.stream().anyMatch(line -> !line.cell(width).isEmpty()))
                && below.stream().map(line -> line.cell(0)).distinct().count() == below.size();
    }
}
