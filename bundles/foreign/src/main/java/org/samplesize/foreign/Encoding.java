package org.samplesize.foreign;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes a file's text in the encoding that the file names. If it names none, a text is UTF-8 or else Windows-1252. */
final class Encoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Optional<Charset> named;
    private boolean guessed;

    private Encoding(Optional<Charset> named) {
        this.named = named;
    }

    static Encoding unnamed() {
        return new Encoding(Optional.empty());
    }

    /** A name that Java does not know counts as none. So does ASCII, which says nothing of the other bytes. */
    static Encoding named(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.US_ASCII) ? unnamed() : new Encoding(Optional.of(charset));
        } catch (IllegalArgumentException unknown) {
            return unnamed();
        }
    }

    /** The text before the first NUL, without the spaces that pad it. */
    String decode(byte[] bytes) {
        int end = 0;
        boolean isAscii = true;
        while (end < bytes.length && bytes[end] != 0) {
            isAscii &= bytes[end++] > 0;
        }
        while (end > 0 && bytes[end - 1] == ' ') {
            end--;
        }
        if (named.isPresent() || isAscii) {
            return new String(bytes, 0, end, named.orElse(StandardCharsets.US_ASCII));
        }
        String utf8 = new String(bytes, 0, end, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0) {
            return utf8;
        }
        guessed = true;
        return new String(bytes, 0, end, WINDOWS);
    }

    /** Decodes what {@link Bytes#raw} read. */
    String decode(String raw) {
        return decode(raw.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Whether any text was read as Windows-1252 on a guess. */
    boolean wasGuessed() {
        return guessed;
    }
}
