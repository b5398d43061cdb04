package org.samplesize.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;

/** One sheet of an xlsx file. */
final class Workbook {
    /** Excel shows 15 digits; the rest is noise from binary arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhDMYH]");

    private final String name;
    private final Limits limits;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    Workbook(String name, Limits limits) {
        this.name = name;
        this.limits = limits;
    }

    DataTable read(byte[] bytes, Optional<String> sheetName) {
        try {
            ReadingOptions options = new ReadingOptions(inspect(bytes).contains("xl/styles.xml"), true);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                List<Sheet> sheets = book.getSheets().toList();
                Sheet sheet = sheetName.isPresent() ? named(sheets, sheetName.get()) : onlyTable(sheets);
                TableBuilder table = new TableBuilder(name, Origin.WORKBOOK, limits);
                if (sheetName.isEmpty() && sheets.size() > 1) {
                    table.note("Of the sheets in " + name + ", " + Cells.quote(sheet.getName()) + " was read.");
                }
                copy(sheet, table);
                return table.build();
            }
        } catch (BadValueException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage through many kinds of unchecked exception.
            throw new BadValueException(name + " is damaged or is not an xlsx workbook. Open it in a spreadsheet"
                    + " program and save it as xlsx or CSV.");
        }
    }

    /** Checks the unpacked size, as declared and then as it really is, and returns the names of the parts. */
    private List<String> inspect(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            limits.checkUnpacked(
                    name, entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadValueException(name + " is a zip archive or an OpenDocument file, not an xlsx workbook."
                        + " Unpack it, or save the table as xlsx or CSV.");
            }
            byte[] buffer = new byte[1 << 16];
            long unpacked = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        unpacked += count;
                        limits.checkUnpacked(name, unpacked);
                    }
                }
            }
            return entries.stream().map(ZipArchiveEntry::getName).toList();
        }
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        name + " names no sheet of that workbook. Its sheets are " + names(sheets) + "."));
    }

    /** Empty sheets, hidden ones and those with only lines of text do not compete. */
    private Sheet onlyTable(List<Sheet> sheets) throws IOException {
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE && holdsTable(sheet)) {
                tables.add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw new BadValueException(
                    name + " has tables on several sheets: " + names(tables) + ". Name one after a #, as in \"" + name
                            + "#" + tables.get(0).getName() + "\".");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    private boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(Header.SAMPLE)
                            .filter(row -> line(row).filled() > 1)
                            .count()
                    > 1;
        }
    }

    private void copy(Sheet sheet, TableBuilder table) throws IOException {
        Tally hidden = new Tally();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEachOrdered(row -> {
                Line line = line(row);
                if (row.isHidden() && line.filled() > 0) {
                    hidden.add(line.number());
                }
                table.add(line);
            });
        }
        hidden.describe()
                .ifPresent(
                        where -> table.note(name + ", " + where + ": hidden or filtered out in the sheet, but read."));
    }

    private Line line(Row row) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            cells.add(cell == null ? "" : text(cell));
        }
        return Line.of(row.getRowNum(), cells);
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell)
                    ? date(cell, number)
                    : (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toString();
        }
        if (value != null) {
            return value.toString();
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        // A formula that was never calculated must not pass for an empty cell.
        return raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
    }

    /** A level such as 1-2 that Excel turned into a date must not pass for the number 45,000. */
    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && id >= 14 && id <= 22)
                || (format != null
                        && dateFormats.computeIfAbsent(
                                format,
                                unused -> DATE_PART
                                        .matcher(LITERALS.matcher(format).replaceAll(""))
                                        .find()));
    }

    private static String date(Cell cell, BigDecimal serial) {
        if (cell.getFormula() != null) {
            return "date " + serial;
        }
        LocalDateTime time = cell.asDate();
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private static String names(List<Sheet> sheets) {
        return Cells.some(sheets.stream().map(Sheet::getName).toList(), 20);
    }
}
