package org.samplesize.core.command;

import java.nio.file.Path;
import java.util.Optional;
import org.samplesize.api.Context;

/** The desktop window. The workbench bundle provides it as a service. */
public interface Desktop {
    /**
     * Shows the window on the calling thread, until it is closed or the context is cancelled.
     *
     * @throws UsageException if the study is faulty, or no window can be shown here
     */
    void show(Optional<Path> study, Context context);
}
