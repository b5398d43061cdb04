package org.samplesize.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;
import org.samplesize.tables.FileTableReader;

/** Reads the files in src/test/resources, which make.R describes, and files made in memory. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources");
    static final Parameter<String> COLUMN = Parameter.of("some-column", "Column", TextType.NAME, "A column.");

    private Samples() {}

    static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(FOLDER.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static DataTable read(String name) {
        return read(bytes(name));
    }

    static DataTable read(byte[] bytes) {
        return read(bytes, Optional.empty());
    }

    static DataTable read(byte[] bytes, Optional<String> sheet) {
        try {
            return new FileTableReader().read("my.file", sheet, () -> new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file with a text replaced wherever it occurs. Both texts have a character for each byte. */
    static byte[] replaced(byte[] bytes, String old, String replacement) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(old);
        return text.replace(old, replacement).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** An xls file, as POI's own model of a workbook writes it. */
    static byte[] xls(Consumer<HSSFWorkbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            fill.accept(book);
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Adds a sheet with a title, a header in row 3, and seven rows with this value in the column set. Only the first has an
     * x.
     */
    static HSSFSheet table(HSSFWorkbook book, String name, int value) {
        HSSFSheet sheet = book.createSheet(name);
        sheet.createRow(0).createCell(0).setCellValue("A title");
        HSSFRow header = sheet.createRow(2);
        header.createCell(0).setCellValue("set");
        header.createCell(1).setCellValue("x");
        for (int row = 3; row < 10; row++) {
            sheet.createRow(row).createCell(0).setCellValue(value);
        }
        sheet.getRow(3).createCell(1).setCellValue("first");
        return sheet;
    }

    /** The labels of a column, with ? for a missing one. */
    static List<String> labels(DataTable table, String name) {
        DataColumn column = table.column(name, COLUMN);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> column.isMissing(row) ? "?" : column.label(row))
                .toList();
    }
}
