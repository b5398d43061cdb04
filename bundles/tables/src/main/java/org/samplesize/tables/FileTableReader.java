package org.samplesize.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.core.host.Services;
import org.samplesize.core.run.TableReader;

/**
 * Reads a table from text, a workbook or a statistics package's file, gzipped or not. The content tells which, since endings
 * are often wrong.
 */
@Component
public final class FileTableReader implements TableReader {
    /** The number of bytes by which a format is recognised. */
    private static final int HEAD = 600;

    private final Limits limits;
    private boolean isInFramework;

    public FileTableReader() {
        this(Limits.STANDARD);
    }

    FileTableReader(Limits limits) {
        this.limits = limits;
    }

    @Activate
    synchronized void activate() {
        isInFramework = true;
    }

    @Override
    public DataTable read(String name, Optional<String> sheet, Content content) throws IOException {
        byte[] bytes = unzipped(name, bytes(name, content));
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        UnreadFormats.recognise(name, head).ifPresent(what -> {
            throw new BadValueException(name + what);
        });
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            return XlsxFile.read(name, bytes, sheet, limits);
        }
        Optional<ForeignFormat> foreign = ForeignFormat.of(head);
        if (sheet.isPresent() && !foreign.equals(Optional.of(ForeignFormat.XLS))) {
            throw new BadValueException(
                    name + " is not a workbook, so it has no sheets. Leave out #" + sheet.get() + ".");
        }
        if (foreign.isPresent()) {
            ForeignDecoder decoder = foreignDecoder()
                    .orElseThrow(() ->
                            new BadValueException(name + " is " + foreign.get().words()
                                    + ", and the bundle org.samplesize.foreign, which reads it, is stopped or missing."
                                    + UnreadFormats.SAVE_AS));
            return foreign.get().read(name, bytes, sheet, decoder, limits);
        }
        EncodedText text = EncodedText.of(bytes);
        if (startsWith(bytes, '%', 'P', 'D', 'F') || text.isBinary()) {
            throw new BadValueException(
                    name + " is neither text nor a workbook, nor a Stata, SPSS or SAS file: it holds binary"
                            + " data, such as NUL bytes." + UnreadFormats.SAVE_AS);
        }
        Optional<AlignedText> aligned = AlignedText.of(name, text);
        return aligned.isPresent() ? aligned.get().read(limits) : new DelimitedText(name, text).read(limits);
    }

    /** Starts the foreign bundle on first need. A second thread waits here until that bundle has registered its service. */
    private synchronized Optional<ForeignDecoder> foreignDecoder() {
        if (!isInFramework) {
            return ServiceLoader.load(ForeignDecoder.class).findFirst();
        }
        Services.startGroup("foreign");
        return Services.all(ForeignDecoder.class).stream().findFirst();
    }

    private byte[] unzipped(String name, byte[] bytes) {
        if (!startsWith(bytes, 0x1F, 0x8B)) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] unpacked = in.readNBytes(limits.fileBytes() + 1);
            limits.checkFile(name + ", unpacked,", unpacked.length);
            return unpacked;
        } catch (IOException e) {
            throw new BadValueException(name + " is compressed with gzip, and is damaged or cut short. Copy it again.");
        }
    }

    private byte[] bytes(String name, Content content) throws IOException {
        try (InputStream in = content.open()) {
            // A file's size is known at once, so a large one is refused unread. A pipe must be read to find out.
            limits.checkFile(name, knownSize(in));
            byte[] bytes = in.readNBytes(limits.fileBytes() + 1);
            limits.checkFile(name, bytes.length);
            return bytes;
        }
    }

    private static int knownSize(InputStream in) {
        try {
            return in.available();
        } catch (IOException cannotSeek) {
            return 0;
        }
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }
}
