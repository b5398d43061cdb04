package org.samplesize.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/**
 * Opens an xlsx file. It uses no spreadsheet library: fastexcel refuses Strict OOXML, and a whole file over one odd cell, and
 * Apache POI is too large for the little that is needed.
 */
final class XlsxFile {
    private final XlsxPackage parts;
    private final NumberFormats formats = new NumberFormats();
    private boolean awaitsComputing;

    private XlsxFile(XlsxPackage parts) {
        this.parts = parts;
    }

    static DataTable read(String name, byte[] bytes, Optional<String> sheetName, Limits limits) {
        try (XlsxPackage parts = new XlsxPackage(bytes)) {
            parts.check(size -> limits.checkUnpacked(name, size));
            if (!parts.has("[Content_Types].xml")) {
                throw new BadValueException(name + " is a zip archive or an OpenDocument file, not an xlsx workbook."
                        + " Unpack it, or save the table as xlsx or CSV.");
            }
            return new Workbook(name, new XlsxFile(parts).sheets()).read(sheetName, limits);
        } catch (BadValueException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Damage shows as many kinds of unchecked exception.
            throw new BadValueException(name + " is damaged or is not an xlsx workbook. Open it in a spreadsheet"
                    + " program and save it as xlsx or CSV.");
        }
    }

    /** Lists the sheets, and reads what they share. */
    private List<Sheet> sheets() throws IOException {
        String book = partOfType(parts.links(""), "officeDocument").orElseThrow();
        List<XlsxPackage.Link> links = parts.links(book);
        List<XlsxSheet.Entry> entries = new ArrayList<>();
        parts.read(book, (element, xml) -> {
            if (element.equals("workbookPr") && XlsxPackage.isSet(xml, "date1904")) {
                formats.countFrom1904();
            }
            awaitsComputing |= element.equals("calcPr") && XlsxPackage.isSet(xml, "fullCalcOnLoad");
            if (element.equals("sheet")) {
                String title = XlsxPackage.unescaped(XlsxPackage.attribute(xml, "name"));
                boolean visible = !XlsxPackage.attribute(xml, "state").endsWith("idden");
                links.stream()
                        .filter(link -> link.id().equals(XlsxPackage.attribute(xml, "id"))
                                && link.type().equals("worksheet"))
                        .forEach(link -> entries.add(new XlsxSheet.Entry(title, link.part(), visible)));
            }
        });
        List<String> strings = new ArrayList<>();
        Optional<String> shared = partOfType(links, "sharedStrings");
        if (shared.isPresent()) {
            parts.read(shared.get(), (element, xml) -> {
                if (element.equals("si")) {
                    strings.add(XlsxPackage.richText(xml));
                }
            });
        }
        Optional<String> styles = partOfType(links, "styles");
        if (styles.isPresent()) {
            readFormats(styles.get());
        }
        return entries.stream()
                .<Sheet>map(entry -> new XlsxSheet(entry, parts, strings, formats, awaitsComputing))
                .toList();
    }

    private void readFormats(String styles) throws IOException {
        parts.read(styles, (element, xml) -> {
            if (element.equals("numFmt")) {
                formats.define(formatNumber(xml), XlsxPackage.attribute(xml, "formatCode"));
            } else if (element.equals("cellXfs")) {
                XlsxPackage.children(xml, (child, style) -> {
                    formats.addStyle(formatNumber(style));
                    XlsxPackage.skip(style);
                });
            }
        });
    }

    private static int formatNumber(XMLStreamReader xml) {
        String number = XlsxPackage.attribute(xml, "numFmtId");
        return number.isEmpty() ? 0 : Integer.parseUnsignedInt(number);
    }

    private Optional<String> partOfType(List<XlsxPackage.Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(XlsxPackage.Link::part)
                .filter(parts::has)
                .findFirst();
    }
}
