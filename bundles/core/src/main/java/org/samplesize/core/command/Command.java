package org.samplesize.core.command;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.samplesize.core.run.ExitStatus;

/** A command other than a method. Register it as a service, and the command line and the shell both offer it. */
@ConsumerType
public interface Command {
    String name();

    /** What follows the name in a usage line, such as "[METHOD]". It may be empty. */
    String usage();

    /** What the command does, in one line without a full stop. */
    String summary();

    /**
     * Runs with the words that followed the name.
     *
     * @throws UsageException for bad input
     */
    ExitStatus run(List<String> words, Console console);

    /** The words that may follow these, for the shell to offer. */
    default List<String> completions(List<String> words) {
        return List.of();
    }
}
