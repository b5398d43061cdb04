package org.samplesize.core.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's standard output. A pipe that its reader has closed, as head does, is no fault, but a full disk is. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean readerLeft;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!readerLeft) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            readerLeft = String.valueOf(e.getMessage()).contains("pipe") || isPipe();
            if (!readerLeft) {
                throw e;
            }
        }
    }

    /** The system words its errors in the user's language, so "Broken pipe" cannot be relied on. */
    private static boolean isPipe() {
        try {
            return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
                    && (mode & FILE_TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }
}
