package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The rows of one sheet, with each cell as a spreadsheet program would show it. */
final class Worksheet {
    private static final String NOT_COMPUTED = CellText.unreadable(
            "the cell holds a formula that was never computed. Open the file in a spreadsheet program and save it.");

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final int MOST_COLUMNS = 16_384;

    private final XlsxPackage parts;
    private final String part;
    private final List<String> strings;
    private final NumberFormats formats;

    /** The merged cells that span rows. For each first row, it maps the column to the last row. */
    private final Map<Integer, Map<Integer, Integer>> merges = new HashMap<>();

    /** For each column, the merged cell that covers the row being read, if there is one. */
    private final Map<Integer, Merged> openMerges = new HashMap<>();

    private boolean formulasAreBlank;
    private int rowNumber;

    private record Merged(String text, int lastRow) {}

    /** Receives each row that holds something. */
    interface Rows {
        void add(FileRow line, boolean hidden);
    }

    /** One cell while its children are read. */
    private static final class Stored {
        private String value = "";
        private boolean hasValue;
        private boolean hasFormula;
    }

    Worksheet(XlsxPackage parts, String part, List<String> strings, NumberFormats formats) {
        this.parts = parts;
        this.part = part;
        this.strings = strings;
        this.formats = formats;
    }

    /** Whether the sheet holds a table and not just lines of text: at least two of its first rows have several cells. */
    boolean holdsTable() throws IOException {
        int[] rowsAndWideRows = new int[2];
        rowNumber = 0;
        parts.readWhile(part, () -> rowsAndWideRows[0] < Header.SAMPLE, (element, xml) -> {
            if (element.equals("row")) {
                rowsAndWideRows[0]++;
                rowsAndWideRows[1] += row(xml).filled() > 1 ? 1 : 0;
            }
        });
        return rowsAndWideRows[1] > 1;
    }

    /**
     * Passes on each row that holds something.
     *
     * @param awaitsComputing whether the workbook asks for its formulas to be computed when it is opened
     */
    void copy(Rows rows, boolean awaitsComputing) throws IOException {
        scan(awaitsComputing);
        rowNumber = 0;
        parts.read(part, (element, xml) -> {
            if (element.equals("row")) {
                boolean hidden = XlsxPackage.isSet(xml, "hidden");
                FileRow line = row(xml);
                if (line.filled() > 0) {
                    rows.add(withMergedCells(line), hidden);
                }
            }
        });
    }

    /**
     * A first pass over the sheet. It collects the merged cells, which are listed after the rows. It also finds whether
     * every formula holds 0 or nothing, as some programs write in place of computing them.
     */
    private void scan(boolean awaitsComputing) throws IOException {
        formulasAreBlank = awaitsComputing;
        parts.read(part, (element, xml) -> {
            if (element.equals("mergeCell")) {
                Matcher range = RANGE.matcher(XlsxPackage.attribute(xml, "ref"));
                if (range.matches()) {
                    merges.computeIfAbsent(Integer.valueOf(range.group(2)), first -> new HashMap<>())
                            .put(column(range.group(1)), Integer.valueOf(range.group(3)));
                }
            } else if (formulasAreBlank && element.equals("c")) {
                Stored cell = stored(xml);
                formulasAreBlank = !cell.hasFormula || cell.value.isEmpty() || cell.value.equals("0");
            }
        });
    }

    /** A merged cell's value holds for all its rows. Across columns it is a title, and stays in the first. */
    private FileRow withMergedCells(FileRow line) {
        if (merges.isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        openMerges.values().removeIf(merged -> merged.lastRow() < line.number());
        Set<Integer> mergedColumns = Set.copyOf(openMerges.keySet());
        openMerges.forEach((column, merged) -> set(cells, column, merged.text()));
        merges.getOrDefault(line.number(), Map.of())
                .forEach((column, lastRow) -> openMerges.put(column, new Merged(line.cell(column), lastRow)));
        return new FileRow(line.number(), cells, mergedColumns);
    }

    private FileRow row(XMLStreamReader xml) throws XMLStreamException {
        String number = XlsxPackage.attribute(xml, "r");
        rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
        List<String> cells = new ArrayList<>();
        int[] column = {-1};
        XlsxPackage.children(xml, (element, cell) -> {
            String reference = XlsxPackage.attribute(cell, "r");
            column[0] = reference.isEmpty() ? column[0] + 1 : column(reference);
            String text = text(cell);
            if (!text.isEmpty()) {
                set(cells, column[0], text);
            }
        });
        return FileRow.of(rowNumber, cells);
    }

    private String text(XMLStreamReader xml) throws XMLStreamException {
        String type = XlsxPackage.attribute(xml, "t");
        String style = XlsxPackage.attribute(xml, "s");
        Stored cell = stored(xml);
        boolean gaveText = type.equals("str") && cell.hasValue;
        if (cell.hasFormula && (formulasAreBlank || (cell.value.isEmpty() && !gaveText))) {
            return NOT_COMPUTED;
        } else if (cell.value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> sharedString(cell.value.strip());
            case "b" -> Boolean.toString(cell.value.equals("1") || cell.value.equalsIgnoreCase("true"));
            case "d" -> CellText.date(cell.value);
            case "e" -> CellText.isError(cell.value) ? cell.value : "#VALUE!";
            case "str" -> XlsxPackage.unescaped(cell.value);
            case "inlineStr" -> cell.value;
            default -> formats.text(cell.value, style.isEmpty() ? 0 : Integer.parseUnsignedInt(style));
        };
    }

    private String sharedString(String index) {
        if (strings.isEmpty()) {
            throw new IllegalStateException("the workbook has lost its strings");
        }
        try {
            return strings.get(Integer.parseInt(index));
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            return CellText.unreadable("the cell's text is missing from the workbook. Type it again.");
        }
    }

    private static Stored stored(XMLStreamReader xml) throws XMLStreamException {
        Stored cell = new Stored();
        XlsxPackage.children(xml, (element, child) -> {
            if (element.equals("v") || element.equals("is")) {
                cell.value = element.equals("v") ? child.getElementText() : XlsxPackage.richText(child);
                cell.hasValue = true;
            } else {
                cell.hasFormula |= element.equals("f");
                XlsxPackage.skip(child);
            }
        });
        return cell;
    }

    /** The column of a cell reference such as C7, counted from 0 for A. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, MOST_COLUMNS);
    }

    private static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }
}
