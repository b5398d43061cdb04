package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/**
 * Chooses and reads one sheet of an xlsx file. It uses no spreadsheet library: fastexcel refuses Strict OOXML, and a whole
 * file over one odd cell, and Apache POI is too large for the little that is needed.
 */
final class Workbook {
    private final String name;
    private final Limits limits;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean from1904;
    private boolean awaitsComputing;

    private record Sheet(String name, String part, boolean visible) {}

    Workbook(String name, Limits limits) {
        this.name = name;
        this.limits = limits;
    }

    DataTable read(byte[] bytes, Optional<String> sheetName) {
        try (XlsxPackage parts = new XlsxPackage(bytes)) {
            parts.check(size -> limits.checkUnpacked(name, size));
            if (!parts.has("[Content_Types].xml")) {
                throw new BadValueException(name + " is a zip archive or an OpenDocument file, not an xlsx workbook."
                        + " Unpack it, or save the table as xlsx or CSV.");
            }
            Function<Sheet, Worksheet> opener = open(parts);
            Sheet sheet = sheetName.isPresent() ? named(sheetName.get()) : onlyTable(opener);
            TableBuilder table = new TableBuilder(name, FileKind.WORKBOOK, limits);
            if (sheetName.isEmpty() && sheets.size() > 1) {
                table.note("Of the sheets in " + name + ", " + CellText.quote(sheet.name()) + " was read.");
            }
            copy(opener.apply(sheet), table);
            return table.build();
        } catch (BadValueException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Damage shows as many kinds of unchecked exception.
            throw new BadValueException(name + " is damaged or is not an xlsx workbook. Open it in a spreadsheet"
                    + " program and save it as xlsx or CSV.");
        }
    }

    /** Lists the sheets, and reads what they share. */
    private Function<Sheet, Worksheet> open(XlsxPackage parts) throws IOException {
        String book = partOfType(parts.links(""), "officeDocument", parts).orElseThrow();
        List<XlsxPackage.Link> links = parts.links(book);
        parts.read(book, (element, xml) -> {
            from1904 |= element.equals("workbookPr") && XlsxPackage.isSet(xml, "date1904");
            awaitsComputing |= element.equals("calcPr") && XlsxPackage.isSet(xml, "fullCalcOnLoad");
            if (element.equals("sheet")) {
                String title = XlsxPackage.unescaped(XlsxPackage.attribute(xml, "name"));
                boolean visible = !XlsxPackage.attribute(xml, "state").endsWith("idden");
                links.stream()
                        .filter(link -> link.id().equals(XlsxPackage.attribute(xml, "id"))
                                && link.type().equals("worksheet"))
                        .forEach(link -> sheets.add(new Sheet(title, link.part(), visible)));
            }
        });
        List<String> strings = new ArrayList<>();
        Optional<String> shared = partOfType(links, "sharedStrings", parts);
        if (shared.isPresent()) {
            parts.read(shared.get(), (element, xml) -> {
                if (element.equals("si")) {
                    strings.add(XlsxPackage.richText(xml));
                }
            });
        }
        NumberFormats formats = new NumberFormats(parts, partOfType(links, "styles", parts), from1904);
        return sheet -> new Worksheet(parts, sheet.part(), strings, formats);
    }

    private static Optional<String> partOfType(List<XlsxPackage.Link> links, String type, XlsxPackage parts) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(XlsxPackage.Link::part)
                .filter(parts::has)
                .findFirst();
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
    private Sheet onlyTable(Function<Sheet, Worksheet> opener) throws IOException {
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheets.size() > 1 && sheet.visible() && opener.apply(sheet).holdsTable()) {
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

    private void copy(Worksheet sheet, TableBuilder table) throws IOException {
        Tally hidden = new Tally();
        sheet.copy(
                (line, isHidden) -> {
                    if (isHidden) {
                        hidden.add(line.number());
                    }
                    table.add(line);
                },
                awaitsComputing);
        hidden.describe()
                .ifPresent(
                        where -> table.note(name + ", " + where + ": hidden or filtered out in the sheet, but read."));
    }

    private static String names(List<Sheet> sheets) {
        return CellText.some(sheets.stream().map(Sheet::name).toList(), 20);
    }
}
