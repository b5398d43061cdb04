package org.samplesize.foreign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads a file's bytes in turn. Every length is checked against what is left, so a damaged one allocates nothing. */
final class Bytes {
    private final ByteBuffer buffer;

    Bytes(byte[] bytes) {
        this(ByteBuffer.wrap(bytes));
    }

    private Bytes(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    /** Refuses a file that breaks a rule of its format. */
    static void require(boolean holds, String rule) throws IOException {
        if (!holds) {
            throw new IOException("The file breaks the rule that " + rule + ".");
        }
    }

    void setOrder(ByteOrder order) {
        buffer.order(order);
    }

    ByteOrder order() {
        return buffer.order();
    }

    int remaining() {
        return buffer.remaining();
    }

    int position() {
        return buffer.position();
    }

    /** A second reader of the same bytes, which starts at this offset from their beginning. */
    Bytes from(int offset) {
        return new Bytes(buffer.duplicate().order(order()).position(offset));
    }

    void skip(long length) throws IOException {
        require(length >= 0 && length <= remaining(), "a part lies within the file");
        buffer.position(position() + (int) length);
    }

    /** Passes over the next bytes, and returns a reader of them alone. */
    Bytes part(long length) throws IOException {
        int start = position();
        skip(length);
        return new Bytes(buffer.slice(start, (int) length).order(order()));
    }

    byte[] array(long length) throws IOException {
        int start = position();
        skip(length);
        byte[] bytes = new byte[(int) length];
        buffer.get(start, bytes);
        return bytes;
    }

    /** The next bytes with a character for each, as a key or a name that is yet to be decoded. */
    String raw(long length) throws IOException {
        return new String(array(length), StandardCharsets.ISO_8859_1);
    }

    /** Passes over this ASCII text if it comes next, and says whether it did. */
    boolean accept(String text) throws IOException {
        boolean isNext = remaining() >= text.length()
                && from(position()).raw(text.length()).equals(text);
        skip(isNext ? text.length() : 0);
        return isNext;
    }

    void expect(String text) throws IOException {
        require(accept(text), text + " comes next");
    }

    /** A whole number without a sign, of 1 to 8 bytes. One of 8 bytes is negative if its top bit is set. */
    long unsigned(int length) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            int place = order() == ByteOrder.BIG_ENDIAN ? length - 1 - i : i;
            value |= (buffer.get() & 0xFFL) << (Byte.SIZE * place);
        }
        return value;
    }

    byte int8() {
        return buffer.get();
    }

    short int16() {
        return buffer.getShort();
    }

    int int32() {
        return buffer.getInt();
    }

    long int64() {
        return buffer.getLong();
    }

    float float32() {
        return buffer.getFloat();
    }

    double float64() {
        return buffer.getDouble();
    }
}
