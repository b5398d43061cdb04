package org.samplesize.core.shell;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.run.ExitStatus;

/**
 * Gogo's text commands, such as cat, grep and head. Unwrapped, they print a failure as a Java exception and report success.
 */
final class TextTools extends Posix {
    static final List<String> NAMES = List.of("cat", "echo", "grep", "head", "tail", "sort", "wc");

    private final Consumer<String> onFailure;

    TextTools(CommandProcessor processor, Consumer<String> onFailure) {
        super(processor);
        this.onFailure = onFailure;
    }

    void execute(CommandSession session, List<String> typed) {
        String name = typed.get(0);
        List<String> words = new ArrayList<>(typed);
        if (name.equals("grep")) {
            // Gogo's grep takes any output of the session for a terminal, and would colour it.
            words.add(1, "--color=never");
        } else if (name.matches("head|tail") && words.size() > 1 && words.get(1).matches("-\\d+")) {
            words.set(1, "--lines=" + words.get(1).substring(1));
        }
        _main(session, words.toArray(String[]::new));
    }

    @Override
    protected @Nullable Object run(CommandSession session, Process process, String[] words) throws Exception {
        try {
            return super.run(session, process, words);
        } catch (IOException | IllegalArgumentException e) {
            String reason = e instanceof FileSystemException ? "the file cannot be opened: " : "";
            onFailure.accept(words[0] + ": " + reason + Causes.describe(e));
            process.error(ExitStatus.BAD_INPUT.code());
            return null;
        }
    }
}
