package org.samplesize.foreign;

import com.epam.parso.Column;
import com.epam.parso.ColumnFormat;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.samplesize.tables.CellText;
import org.samplesize.tables.DataSet;
import org.samplesize.tables.Variable;

/**
 * A SAS data set, read by Parso. Parso logs damage and goes on, so this class checks that the file has all its pages, columns
 * and rows.
 */
final class SasFile implements DataSet {
    /** Far beyond any real row, in bytes. Parso allocates a row of the length that the file states. */
    private static final int LONGEST_ROW = 10_000_000;

    private static final ColumnFormat NO_FORMAT = new ColumnFormat("");

    private final SasFileReader reader;
    private final SasFileProperties properties;
    private final List<Column> columns;
    private final String[] formats;
    private final Encoding encoding;

    SasFile(byte[] bytes) throws IOException {
        SasTextBlocks.stateWholeLengths(bytes);
        reader = new SasFileReaderImpl(new ByteArrayInputStream(bytes), /* byteOutput= */ true);
        properties = reader.getSasFileProperties();
        columns = reader.getColumns();
        long pagedBytes = Math.multiplyExact(properties.getPageCount(), properties.getPageLength());
        Bytes.require(
                pagedBytes > 0 && pagedBytes <= (long) bytes.length - properties.getHeaderLength(),
                "it has all its pages");
        Bytes.require(
                !columns.isEmpty()
                        && columns.size() == properties.getColumnsCount()
                        && properties.getRowLength() <= LONGEST_ROW
                        && columns.stream().allMatch(column -> column.getLength() > 0)
                        && columns.stream().mapToLong(Column::getLength).sum() <= properties.getRowLength(),
                "its columns fit in a row");
        Bytes.require(
                rows() >= 0 && rows() <= properties.getRowCount() && properties.getRowCount() <= bytes.length,
                "its rows fit in the file");
        encoding = Encoding.named(Objects.requireNonNullElse(properties.getEncoding(), "US-ASCII"));
        formats = new String[columns.size()];
        Arrays.fill(formats, "");
        takeFormats();
    }

    @Override
    public long rows() {
        return properties.getRowCount() - properties.getDeletedRowCount();
    }

    /** The labels of SAS's values are kept in another file, the catalogue, so no column has any. */
    @Override
    public List<Variable> variables() {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Variable(
                        CellText.clean(columns.get(i).getName()),
                        Map.of(),
                        columns.get(i).getType() == Number.class ? DateFormats.ofSas(formats[i]) : Optional.empty()))
                .toList();
    }

    @Override
    public boolean guessedEncoding() {
        return encoding.wasGuessed();
    }

    @Override
    public void copy(Consumer<List<String>> sink) throws IOException {
        long found = 0;
        for (long i = 0; i < properties.getRowCount(); i++) {
            // Parso gives null for a deleted row, and also for one that it cannot find.
            Object[] row = reader.readNext();
            takeFormats();
            if (row != null) {
                found++;
                sink.accept(Arrays.stream(row).map(this::cell).toList());
            }
        }
        Bytes.require(found == rows(), "it has as many rows as its header says");
    }

    /**
     * Moves the columns' formats out of Parso's sight, so that it gives every number as it is stored. Parso knows only some
     * formats of dates, and looks each up again for every cell. A page after the rows may bring more formats.
     */
    private void takeFormats() {
        for (int i = 0; i < formats.length; i++) {
            String format = columns.get(i).getFormat().getName();
            if (!format.isEmpty()) {
                formats[i] = format.strip();
                columns.get(i).setFormat(NO_FORMAT);
            }
        }
    }

    private String cell(@Nullable Object value) {
        if (value instanceof byte[] text) {
            return encoding.decode(text);
        }
        return value instanceof Number number ? CellText.number(number.doubleValue()) : "";
    }
}
