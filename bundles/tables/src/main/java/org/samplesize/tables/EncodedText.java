package org.samplesize.tables;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The bytes of a text file with their encoding: the one that its byte-order mark names, or else the first that fits. */
final class EncodedText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int[] UTF8_MARK = {0xEF, 0xBB, 0xBF};
    private static final int HEAD = 1 << 18;

    private final byte[] bytes;
    private final Charset charset;

    private EncodedText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    static EncodedText of(byte[] bytes) {
        return new EncodedText(
                bytes,
                marked(bytes)
                        .or(() -> unmarkedUtf16(bytes))
                        .orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS));
    }

    /** The text without its byte-order mark. */
    Reader open() {
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == '\uFEFF');
            reader.reset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader;
    }

    /** The whole text, with \n for every line end. */
    String whole() {
        return new String(bytes, charset)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The start of the text, from which to guess its layout. */
    String head() {
        return new String(bytes, 0, Math.min(HEAD, bytes.length), charset).replace("\uFEFF", "");
    }

    boolean isLongerThanHead() {
        return bytes.length > HEAD;
    }

    /** Whether the text has NUL characters. Those at the very end do not count, since some exports pad with them. */
    boolean isBinary() {
        return head().trim().indexOf('\0') >= 0;
    }

    /** What was assumed or replaced in decoding, as the rest of a sentence that starts with the file's name. */
    Optional<String> remark() {
        if (charset.equals(WINDOWS)) {
            return Optional.of(" is not UTF-8 and was read as Windows-1252. If letters look wrong, save it as UTF-8.");
        }
        return FileTableReader.startsWith(bytes, UTF8_MARK) && !isUtf8(bytes)
                ? Optional.of(" is marked as UTF-8 but has bytes that are not, which were read as \uFFFD. Save it"
                        + " again as UTF-8.")
                : Optional.empty();
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (FileTableReader.startsWith(bytes, 0xFF, 0xFE, 0, 0)
                || FileTableReader.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (FileTableReader.startsWith(bytes, 0xFF, 0xFE) || FileTableReader.startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return FileTableReader.startsWith(bytes, UTF8_MARK) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Digits and separators have a zero high byte, so a table in UTF-16 has many zeros, nearly all on one side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 14);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), /* endOfInput= */ true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
