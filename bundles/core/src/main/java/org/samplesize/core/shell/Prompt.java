package org.samplesize.core.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.samplesize.core.command.ShellSession;
import org.samplesize.core.reporting.Wrapping;

/** Reads lines from a terminal, with editing, history and completion. */
final class Prompt {
    private static final Set<String> TAKE_FILES = Set.of("run", "workbench", "install", "--data", "--output", "--save");

    private final ShellSession session;
    private final LineReader reader;

    Prompt(Terminal terminal, ShellSession session, Path history) {
        this.session = session;
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().escapeChars(null))
                .completer((unused, line, candidates) -> complete(line, candidates))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false);
        if (canKeep(history)) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        reader = builder.build();
        terminal.handle(Terminal.Signal.INT, signal -> session.cancel());
    }

    /** The next line, or nothing at Ctrl-D. Ctrl-C drops the line being typed. */
    Optional<String> read() {
        try {
            return Optional.of(reader.readLine("samplesize> "));
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    /** Prints a message above the line that is being typed, and leaves that line intact. */
    void tell(String news) {
        reader.printAbove(Wrapping.wrap(news, "", "  "));
    }

    List<String> history() {
        List<String> lines = new ArrayList<>();
        reader.getHistory().forEach(entry -> lines.add(entry.line()));
        return lines;
    }

    private void complete(ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        if (!before.isEmpty() && TAKE_FILES.contains(before.get(before.size() - 1))) {
            new Completers.FileNameCompleter().complete(reader, line, candidates);
            return;
        }
        session.completions(before).forEach(word -> candidates.add(new Candidate(word)));
        if (before.isEmpty()) {
            candidates.add(new Candidate("exit"));
            candidates.add(new Candidate("history"));
        }
    }

    /** Whether the history file can be written. If not, the history lasts only for this run. */
    private static boolean canKeep(Path history) {
        Path folder = history.toAbsolutePath().getParent();
        return Files.exists(history) ? Files.isWritable(history) : folder != null && Files.isWritable(folder);
    }
}
