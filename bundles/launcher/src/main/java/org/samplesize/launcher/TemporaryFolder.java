package org.samplesize.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The framework's cache for one run. It is removed at the end, unless the run is killed, or Windows holds on to a library or a
 * jar in it. A later run then removes it, having seen that nobody has its lock.
 */
final class TemporaryFolder {
    private static final String PREFIX = "samplesize";
    private static final String LOCK = "in-use";

    /** A lock file younger than this is left alone, since its run may not have locked it yet. */
    private static final long GRACE_MILLIS = 10_000;

    private final Path path;
    private Optional<FileChannel> lock = Optional.empty();

    TemporaryFolder() throws IOException {
        try {
            path = Files.createTempDirectory(PREFIX);
        } catch (IOException e) {
            throw new IOException("no temporary folder can be made in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    Path path() {
        return path;
    }

    /** Lets a later run remove this folder, and removes those of earlier runs. It takes time, so it has a thread of its own. */
    void tidyUp() {
        Thread thread = new Thread(() -> {
            try (DirectoryStream<Path> others = Files.newDirectoryStream(path.resolve(".."), PREFIX + "[0-9]*")) {
                claim();
                others.forEach(this::removeIfAbandoned);
            } catch (IOException | DirectoryIteratorException untidy) {
                // Without locks or a listing, the folders stay.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void remove() {
        try {
            if (lock.isPresent()) {
                lock.get().close();
            }
            remove(path);
        } catch (IOException | UncheckedIOException e) {
            System.err.println("The temporary folder " + path + " could not be removed.");
        }
    }

    private synchronized void claim() throws IOException {
        lock = Optional.of(
                FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        lock.get().lock();
    }

    private void removeIfAbandoned(Path folder) {
        try {
            if (folder.endsWith(path.getFileName())
                    || !Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(path))
                    || System.currentTimeMillis()
                                    - Files.getLastModifiedTime(folder.resolve(LOCK))
                                            .toMillis()
                            < GRACE_MILLIS) {
                return;
            }
            try (FileChannel other = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                if (other.tryLock() == null) {
                    return;
                }
            }
            remove(folder);
        } catch (IOException | UncheckedIOException notOurs) {
            // It has no lock file, or another run is removing it.
        }
    }

    /**
     * Removes the folder. The lock file goes last, and only if everything else went, so that a later run can finish the
     * job.
     */
    private static void remove(Path folder) throws IOException {
        List<Path> last = List.of(folder.resolve(LOCK), folder);
        try (Stream<Path> files = Files.walk(folder)) {
            if (files.filter(file -> !last.contains(file))
                    .sorted(Comparator.reverseOrder())
                    .filter(file -> !file.toFile().delete())
                    .toList()
                    .isEmpty()) {
                last.forEach(file -> file.toFile().delete());
            }
        }
    }
}
