package org.samplesize.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataTable;
import org.samplesize.core.run.TableReader;

/** Reads a table from text or a workbook, gzipped or not. The content tells which, since endings are often wrong. */
@Component
public final class FileTableReader implements TableReader {

    private final Limits limits;

    public FileTableReader() {
        this(Limits.STANDARD);
    }

    FileTableReader(Limits limits) {
        this.limits = limits;
    }

    @Override
    public DataTable read(String name, Optional<String> sheet, Content content) throws IOException {
        byte[] bytes = unzipped(name, bytes(name, content));
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Workbook(name, limits).read(bytes, sheet);
        }
        ForeignFormats.recognise(name, bytes).ifPresent(what -> {
            throw new BadValueException(name + what);
        });
        if (sheet.isPresent()) {
            throw new BadValueException(
                    name + " is not a workbook, so it has no sheets. Leave out #" + sheet.get() + ".");
        }
        EncodedText text = EncodedText.of(bytes);
        if (startsWith(bytes, '%', 'P', 'D', 'F') || text.isBinary()) {
            throw new BadValueException(name + " is neither text nor an xlsx workbook: it holds binary data, such"
                    + " as NUL bytes." + ForeignFormats.SAVE_AS);
        }
        Optional<AlignedText> aligned = AlignedText.of(name, text);
        return aligned.isPresent() ? aligned.get().read(limits) : new DelimitedText(name, text).read(limits);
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
