package org.samplesize.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.UsageException;

/** A study file's text, with the encoding and line ends that it had, so that it can be written back as it was. */
record StudyText(String text, Charset charset, boolean hasByteOrderMark, String lineEnd) {
    static final StudyText EMPTY = new StudyText("", StandardCharsets.UTF_8, /* hasByteOrderMark= */ false, "\n");

    private static final int MOST_BYTES = 5_000_000;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Reads the file, and turns every line end into a line feed. */
    static StudyText read(Path file) {
        byte[] bytes;
        try (InputStream content = Files.newInputStream(file)) {
            bytes = content.readNBytes(MOST_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new UsageException("There is no study file " + file + ".");
        } catch (IOException e) {
            throw new UsageException(file + " cannot be read: "
                    + (e instanceof AccessDeniedException ? "permission is denied" : Causes.describe(e)) + ".");
        }
        if (bytes.length > MOST_BYTES) {
            throw new UsageException(file + " is too large for a study file, whose limit is 5 MB.");
        }
        Charset charset = charsetOf(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            long line = new String(bytes, charset)
                            .chars()
                            .takeWhile(c -> c != '\uFFFD')
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new UsageException(file + ", line " + line + ": this is not " + charset
                    + " text. Save the file with the encoding UTF-8.");
        }
        boolean hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return new StudyText(
                text.replaceFirst("^" + BYTE_ORDER_MARK + "+", "").replaceAll("\r+\n|\r", "\n"),
                charset,
                hasByteOrderMark,
                lineEnd);
    }

    StudyText with(String newText) {
        return new StudyText(newText, charset, hasByteOrderMark, lineEnd);
    }

    byte[] bytes() {
        return ((hasByteOrderMark ? BYTE_ORDER_MARK : "") + text.replace("\n", lineEnd)).getBytes(charset);
    }

    /** Without a byte-order mark, UTF-16 shows in the zero byte of the first character, which is always ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || (bytes[0] != 0 && bytes[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        return bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
