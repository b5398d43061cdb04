package org.samplesize.core.host;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.samplesize.core.fault.Causes;

/** Writes a file whole or not at all. Failures are {@link UsageException}s in plain words. */
public final class WholeFile {
    private WholeFile() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + name + "' cannot be the name of a file: " + e.getReason() + ".");
        }
    }

    /** Refuses, before any work is done, a file that cannot be written or that the run reads. */
    public static void check(Path file, Collection<Path> inputs) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder. Name a file.");
        } else if (!Files.isDirectory(folder)) {
            throw new UsageException(file + " cannot be written: there is no folder " + folder + ".");
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new UsageException("You may not write " + file + ". Choose another place.");
        }
        for (Path input : inputs) {
            if (isSame(file, input)) {
                throw new UsageException(
                        file + " is an input of this run, and would be replaced. Choose another name.");
            }
        }
        if (Files.isRegularFile(file) && isInUse(file)) {
            throw new UsageException(file
                    + " is open in another program, such as Word or Excel. Close it there, or choose another name.");
        }
    }

    /**
     * Whether another program holds the file open, so that Windows refuses to open it for writing. The trial changes
     * nothing.
     */
    private static boolean isInUse(Path file) {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** Writes beside the file and then renames, so that a full disk or an interrupt leaves the old file as it was. */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must not be replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    stream(content, out);
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(".samplesize-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            draft.toFile().deleteOnExit();
            try {
                fill(draft, content);
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission is denied" : Causes.describe(e);
            throw new UsageException(file + " could not be written, and is as it was: " + reason + ".");
        }
    }

    /** Writes the content through a buffer, and leaves the stream open even if the content closes it. */
    public static void stream(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(buffered);
        buffered.flush();
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            stream(content, Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
