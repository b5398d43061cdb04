package org.samplesize.core.command;

import java.io.OutputStream;
import java.util.List;
import org.samplesize.core.run.ExitStatus;

/** A Gogo session, for a front end that reads the lines itself. */
public interface ShellSession extends AutoCloseable {
    /** Opens sessions. It is a service wherever Gogo is installed. */
    interface Factory {
        /** The streams must not be System.out and System.err, which Gogo redirects to them. */
        ShellSession open(OutputStream out, OutputStream err);
    }

    ExitStatus execute(String line);

    /** Stops what is running. Call it from another thread. */
    void cancel();

    /** The words that may follow these complete ones. */
    List<String> completions(List<String> words);

    @Override
    void close();
}
