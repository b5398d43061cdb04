package org.samplesize.core.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.core.run.ExitStatus;

/** Runs one command or method from its words. It is an OSGi service. */
@ProviderType
public interface CommandLine {
    /** Writes results and messages to the console, and throws nothing. */
    ExitStatus run(List<String> words, Console console);

    /** The commands and methods installed now. */
    List<String> names();

    /** The words that may follow these complete ones, for the shell to offer. */
    List<String> completions(List<String> words);
}
