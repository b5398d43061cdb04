package org.samplesize.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.samplesize.api.input.DataColumn;
import org.samplesize.api.input.DataTable;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TextType;

/** Reads tables from memory. */
final class Tables {
    static final Parameter<String> COLUMN = Parameter.of("some-column", "Column", TextType.NAME, "A column.");
    static final Parameter<String> CASE_LABEL = Parameter.of("case-label", "Case label", TextType.NAME, "A label.");

    private Tables() {}

    static DataTable read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static DataTable read(byte[] bytes) {
        return read(bytes, Optional.empty(), Limits.STANDARD);
    }

    static DataTable read(byte[] bytes, Optional<String> sheet, Limits limits) {
        try {
            return new FileTableReader(limits).read("my.file", sheet, () -> new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The labels of a column, with ? for a missing one. */
    static List<String> labels(DataTable table, String name) {
        DataColumn column = table.column(name, COLUMN);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> column.isMissing(row) ? "?" : column.label(row))
                .toList();
    }
}
