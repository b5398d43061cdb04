package org.samplesize.core.command;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.samplesize.core.run.ExitStatus;

/** A command other than a method. Register it as a service, and the command line and the shell both offer it. */
@ConsumerType
public interface Command {
    String name();

    /** What follows the name, such as "[METHOD]". May be empty. */
    String usage();

    /** One line, without a full stop. */
    String summary();

    /**
     * Runs with the words that followed the name.
     *
     * @throws UsageException for bad input
     */
    ExitStatus run(List<String> words, Console console);

    /** What may follow these words. */
    default List<String> completions(List<String> words) {
        return List.of();
    }
}
