package org.samplesize.core.command;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Passes UTF-8 text on to a terminal that has another code page, as Windows' console has. */
final class TerminalText extends FilterOutputStream {
    private final Charset page;
    private final ByteArrayOutputStream letter = new ByteArrayOutputStream();
    private int bytesLeft;

    TerminalText(OutputStream terminal, Charset page) {
        super(terminal);
        this.page = page;
    }

    /**
     * The stream, recoded if it is a terminal whose code page is not UTF-8. A file or a pipe keeps UTF-8.
     *
     * @param name "stdout" or "stderr"
     */
    static OutputStream around(OutputStream stream, String name) {
        // Java 17 names a stream's encoding only for a terminal. Later ones give the system's usual one for any other.
        String encoding = System.getProperty("sun." + name + ".encoding");
        if (encoding == null) {
            encoding = System.getProperty(name + ".encoding");
            if (encoding == null || encoding.equals(System.getProperty("native.encoding"))) {
                return stream;
            }
        }
        if (!Charset.isSupported(encoding) || Charset.forName(encoding).equals(StandardCharsets.UTF_8)) {
            return stream;
        }
        return new TerminalText(new BufferedOutputStream(stream), Charset.forName(encoding));
    }

    @Override
    public void write(int next) throws IOException {
        letter.write(next);
        // In UTF-8, the first byte of a letter of several bytes starts with as many 1 bits as the letter has bytes.
        bytesLeft = (letter.size() == 1 ? Math.max(1, Integer.numberOfLeadingZeros(~next << 24)) : bytesLeft) - 1;
        if (bytesLeft == 0) {
            String text = letter.toString(StandardCharsets.UTF_8);
            letter.reset();
            out.write((page.newEncoder().canEncode(text)
                            ? text
                            : text.replace('\u2013', '-').replaceAll("[\u201C\u201D]", "\""))
                    .getBytes(page));
        }
    }
}
