package org.samplesize.study.commands;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.command.StudyAppender;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.study.SavedStudy;

/** Adds calculations to study files, one program at a time. */
@Component
public final class Appender implements StudyAppender {
    private static final int TRIES = 200;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

    private final MethodCatalog catalog;

    @Activate
    public Appender(@Reference MethodCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(Path study) {
        WholeFile.check(study, List.of());
        open(study).checkEditable();
    }

    /** Without the lock, two runs that save at once could each write a file that lacks the other's calculation. */
    @Override
    public void append(Path study, Calculation calculation) {
        Path lock = study.resolveSibling("." + study.getFileName() + ".lock");
        try {
            take(lock, study);
            try {
                open(study).append(calculation);
            } finally {
                Files.delete(lock);
            }
        } catch (IOException e) {
            throw new UsageException(study + " could not be locked for writing: " + Causes.describe(e) + ".");
        }
    }

    private SavedStudy open(Path study) {
        return study.toFile().length() == 0 ? SavedStudy.blank(study, catalog) : SavedStudy.read(study, catalog);
    }

    private static void take(Path lock, Path study) throws IOException {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            try {
                Files.createFile(lock);
                return;
            } catch (FileAlreadyExistsException e) {
                LockSupport.parkNanos(PAUSE);
            }
        }
        throw new UsageException("Another run is saving to " + study + ". If none is, delete " + lock + ".");
    }
}
