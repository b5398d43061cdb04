package org.samplesize.foreign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.samplesize.tables.DataSet;
import org.samplesize.tables.Variable;

/**
 * An SPSS system file, as the PSPP developers' guide describes it. The library spss-reader is not used, because it decodes a
 * text in pieces of 8 bytes, which breaks a letter that spans two, and because it has no labels for texts.
 */
final class SpssFile implements DataSet {
    static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    /** In a compressed file, a byte of code stands for each slot. The codes that are not named here are small numbers. */
    private static final int PADDING = 0;

    private static final int END_OF_FILE = 252;
    private static final int STORED_WHOLE = 253;
    private static final int SPACES = 254;
    private static final int MISSING = 255;
    private static final int CODES_IN_A_BLOCK = 8;
    private static final long EIGHT_SPACES = 0x2020202020202020L;

    private final Bytes data;
    private final boolean isCompressed;

    /** What is added to a small number to make its code. */
    private final double bias;

    private final SpssDictionary dictionary;
    private final Encoding encoding;
    private final List<Variable> variables;
    private final Optional<String> weight;
    private final long rows;

    SpssFile(byte[] bytes) throws IOException {
        Bytes in = new Bytes(bytes);
        in.skip(64);
        // This field is 2 or 3, which shows the order of the bytes.
        in.setOrder(in.array(Integer.BYTES)[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(Integer.BYTES);
        int compression = in.int32();
        Bytes.require(compression == 0 || compression == 1, "the compression is of a known kind");
        isCompressed = compression == 1;
        int weightSlot = in.int32();
        int declaredRows = in.int32();
        bias = in.float64();
        in.skip(84);
        dictionary = new SpssDictionary(in);
        data = in.part(in.remaining());
        encoding = dictionary.encoding();
        variables = dictionary.columns().stream()
                .map(column -> column.variable(encoding, in.order()))
                .toList();
        weight = weightSlot == 0
                ? Optional.empty()
                : Optional.of(
                        dictionary.at(weightSlot).variable(encoding, in.order()).name());
        rows = countRows();
        Bytes.require(declaredRows == -1 || declaredRows == rows, "it has as many rows as its header says");
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public boolean guessedEncoding() {
        return encoding.wasGuessed();
    }

    @Override
    public Optional<String> weight() {
        return weight;
    }

    @Override
    public void copy(Consumer<List<String>> sink) throws IOException {
        List<SpssColumn> columns = dictionary.columns();
        Rows stored = new Rows();
        while (stored.next()) {
            List<String> line = new ArrayList<>(columns.size());
            for (SpssColumn column : columns) {
                line.add(column.cell(stored.row, encoding));
            }
            sink.accept(line);
        }
    }

    /** Unpacks every row without decoding it, so that a large file that is cut short is refused quickly. */
    private long countRows() throws IOException {
        Rows stored = new Rows();
        long count = 0;
        while (stored.next()) {
            count++;
        }
        return count;
    }

    /** One pass over the rows. A compressed file has blocks of codes, each followed by the slots that are stored whole. */
    private final class Rows {
        private final Bytes in = data.from(0);
        private final ByteBuffer row =
                ByteBuffer.allocate(dictionary.slots() * SpssColumn.SLOT).order(in.order());
        private Bytes codes = new Bytes(new byte[0]);

        /** Puts the next row in {@link #row}, and says whether there was one. */
        boolean next() throws IOException {
            row.clear();
            while (row.hasRemaining()) {
                int code = nextCode();
                switch (code) {
                    case END_OF_FILE -> {
                        Bytes.require(row.position() == 0, "the last row is whole");
                        return false;
                    }
                    case PADDING -> {}
                    case STORED_WHOLE -> row.putLong(in.int64());
                    case SPACES -> row.putLong(EIGHT_SPACES);
                    case MISSING -> row.putDouble(SYSTEM_MISSING);
                    default -> row.putDouble(code - bias);
                }
            }
            return true;
        }

        private int nextCode() throws IOException {
            if (codes.remaining() == 0) {
                if (in.remaining() == 0) {
                    return END_OF_FILE;
                } else if (!isCompressed) {
                    return STORED_WHOLE;
                }
                codes = in.part(CODES_IN_A_BLOCK);
            }
            return Byte.toUnsignedInt(codes.int8());
        }
    }
}
