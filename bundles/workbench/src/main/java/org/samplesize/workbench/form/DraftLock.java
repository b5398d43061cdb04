package org.samplesize.workbench.form;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a draft's window is still open. The system releases the lock when the process ends, however it ends. The lock is on
 * a file beside the draft, since each write replaces the draft's own file.
 */
final class DraftLock {
    private final Path file;
    private @Nullable FileChannel held;

    DraftLock(Path draft) {
        file = draft.resolveSibling(draft.getFileName() + ".lock");
    }

    void take() {
        if (held != null) {
            return;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            held = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            held.lock();
        } catch (IOException noLocksHere) {
            // The draft is still worth writing. Another window may then offer a copy of it, which loses nothing.
        }
    }

    /** Releases the lock if this object holds it, and deletes its file. */
    void remove() {
        try {
            if (held != null) {
                held.close();
            }
            Files.deleteIfExists(file);
        } catch (IOException harmless) {
            // A lock's file without its draft is never looked at.
        }
        held = null;
    }

    /**
     * Whether a window holds the lock. A window must not ask this of its own draft, since on Unix closing any channel to a file
     * releases the process's lock on it.
     */
    boolean isHeld() {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, /* shared= */ true) == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
