package org.samplesize.core.console;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.samplesize.core.host.UsageException;

/**
 * Standard input, with a checksum of what was read. A pipe does not name the file behind it, so only the content can show
 * that an output file is the same one.
 */
final class PipedData extends InputStream {
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private long length;

    PipedData(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
        int count = in.read(bytes, offset, wanted);
        if (count > 0) {
            checksum.update(bytes, offset, count);
            length += count;
        }
        return count;
    }

    /** A gzip file may have several members, and its reader asks this to learn whether another follows. */
    @Override
    public int available() throws IOException {
        return in.available();
    }

    /** Refuses an output file that begins with the data that were read. */
    void refuseToReplace(Path output) {
        if (length > 0 && Files.isRegularFile(output) && isStartOf(output)) {
            throw new UsageException(output
                    + " holds the data that came through standard input, and would be replaced. Choose another name.");
        }
    }

    private boolean isStartOf(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            PipedData start = new PipedData(content);
            start.skipNBytes(length);
            return start.checksum.getValue() == checksum.getValue();
        } catch (IOException shorterOrUnreadable) {
            return false;
        }
    }
}
