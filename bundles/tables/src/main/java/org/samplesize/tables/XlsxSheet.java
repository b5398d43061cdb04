package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One sheet of an xlsx file. */
final class XlsxSheet implements Sheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final int MOST_COLUMNS = 16_384;

    private final Entry entry;
    private final XlsxPackage parts;
    private final List<String> strings;
    private final NumberFormats formats;

    /** Whether the workbook asks for its formulas to be computed when it is opened. */
    private final boolean awaitsComputing;

    private boolean formulasAreBlank;
    private int rowNumber;

    /** The sheet as the workbook lists it. */
    record Entry(String name, String part, boolean visible) {}

    /** One cell while its children are read. */
    private static final class Stored {
        private String value = "";
        private boolean hasValue;
        private boolean hasFormula;
    }

    XlsxSheet(Entry entry, XlsxPackage parts, List<String> strings, NumberFormats formats, boolean awaitsComputing) {
        this.entry = entry;
        this.parts = parts;
        this.strings = strings;
        this.formats = formats;
        this.awaitsComputing = awaitsComputing;
    }

    @Override
    public String name() {
        return entry.name();
    }

    @Override
    public boolean isVisible() {
        return entry.visible();
    }

    @Override
    public List<FileRow> firstRows(int most) throws IOException {
        List<FileRow> rows = new ArrayList<>();
        rowNumber = 0;
        parts.readWhile(entry.part(), () -> rows.size() < most, (element, xml) -> {
            if (element.equals("row")) {
                rows.add(row(xml));
            }
        });
        return rows;
    }

    @Override
    public void copy(MergedCells merged, Rows rows) throws IOException {
        scan(merged);
        rowNumber = 0;
        parts.read(entry.part(), (element, xml) -> {
            if (element.equals("row")) {
                boolean hidden = XlsxPackage.isSet(xml, "hidden");
                rows.add(row(xml), hidden);
            }
        });
    }

    /**
     * A first pass over the sheet. It collects the merged cells, which are listed after the rows. It also finds whether
     * every formula holds 0 or nothing, as some programs write in place of computing them.
     */
    private void scan(MergedCells merged) throws IOException {
        formulasAreBlank = awaitsComputing;
        parts.read(entry.part(), (element, xml) -> {
            if (element.equals("mergeCell")) {
                Matcher range = RANGE.matcher(XlsxPackage.attribute(xml, "ref"));
                if (range.matches()) {
                    merged.add(
                            Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)), column(range.group(1)));
                }
            } else if (formulasAreBlank && element.equals("c")) {
                Stored cell = stored(xml);
                formulasAreBlank = !cell.hasFormula || cell.value.isEmpty() || cell.value.equals("0");
            }
        });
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
                FileRow.set(cells, column[0], text);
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
}
