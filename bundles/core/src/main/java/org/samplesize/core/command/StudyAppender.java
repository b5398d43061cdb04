package org.samplesize.core.command;

import java.nio.file.Path;
import org.samplesize.core.scenario.Calculation;

/** Serves {@code --save}. The study bundle provides it as a service. Both methods throw {@link UsageException}. */
public interface StudyAppender {
    /** Refuses a file that {@link #append} could not add to. */
    void check(Path study);

    /** Adds the calculation at the end of the file, or starts a new one. */
    void append(Path study, Calculation calculation);
}
