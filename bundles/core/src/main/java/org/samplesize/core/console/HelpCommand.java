package org.samplesize.core.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.samplesize.api.Declaration;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.output.JsonDeclarations;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.MethodSearch;

/** Explains the workbench, a command or a method. */
record HelpCommand(MethodCatalog catalog, Supplier<List<Command>> commands, Supplier<List<String>> names)
        implements Command {
    private static final int COLUMN = 34;
    private static final int MOST_HITS = 5;
    static final String ALL = "--all";

    @Override
    public String name() {
        return "help";
    }

    @Override
    public String usage() {
        return "[METHOD [--all] | WORDS]";
    }

    @Override
    public String summary() {
        return "Explain a method, or find methods by words";
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments =
                new Arguments(words.stream().filter(word -> !word.equals(ALL)).toList(), Integer.MAX_VALUE);
        boolean asJson = JsonDeclarations.isWanted(arguments);
        arguments.finish(name());
        String topic = String.join(" ", arguments.operands());
        if (!asJson) {
            console.out().print(topic.isBlank() ? overview() : about(topic, words.contains(ALL)));
        } else if (topic.isBlank()) {
            JsonDeclarations.list(catalog.methods(), console.out());
        } else {
            InstalledMethod method = catalog.find(topic)
                    .orElseThrow(
                            () -> new UsageException("help --format json describes a method, and there is none called '"
                                    + topic + "'. For the list, use: methods"));
            JsonDeclarations.explain(method, console.out());
        }
        return ExitStatus.DONE;
    }

    @Override
    public List<String> completions(List<String> words) {
        return words.isEmpty() ? names.get() : List.of(ALL);
    }

    private String about(String topic, boolean inFull) {
        for (Command command : commands.get()) {
            if (command.name().equals(topic)) {
                return line(command);
            }
        }
        Optional<Declaration> method = catalog.find(topic).map(InstalledMethod::declaration);
        if (method.isEmpty()) {
            return search(topic);
        }
        return inFull ? MethodHelp.whole(method.get()) : MethodHelp.brief(method.get(), catalog);
    }

    private String search(String query) {
        List<InstalledMethod> found = MethodSearch.find(query, catalog.methods());
        if (found.isEmpty() || query.chars().noneMatch(Character::isLetter)) {
            throw UsageException.unknownCommand(query, names.get());
        }
        StringBuilder text = new StringBuilder("Methods for '" + query + "'\n");
        List<InstalledMethod> close = found.stream()
                .filter(hit -> MethodSearch.isAbout(query, hit.declaration()))
                .toList();
        List<InstalledMethod> shown =
                (close.isEmpty() ? found : close).stream().limit(MOST_HITS).toList();
        for (InstalledMethod hit : shown) {
            Declaration method = hit.declaration();
            text.append('\n').append(Wrapping.wrap(method.name() + ": " + method.question(), "", "  "));
            text.append(MethodHelp.example(method, MethodSearch.example(query, method)));
        }
        List<String> others = found.stream()
                .filter(hit -> !shown.contains(hit))
                .map(InstalledMethod::name)
                .toList();
        return text + "\n" + (others.isEmpty() ? "" : Wrapping.wrap("Also: " + String.join(", ", others), "", "  "))
                + "For a method's options: help METHOD\n";
    }

    private String overview() {
        StringBuilder text = new StringBuilder("Sample Size Workbench: how many subjects does a study need?\n\n");
        text.append("Commands, after 'samplesize' or at the prompt of its shell\n");
        text.append(Wrapping.entry("  METHOD --option value", COLUMN, "Make one calculation"));
        commands.get().forEach(command -> text.append(line(command)));
        text.append(Wrapping.entry("  --version", COLUMN, "Show the version"));
        text.append("\nOptions of every method\n")
                .append(RunOptions.help(COLUMN))
                .append('\n');
        text.append(Wrapping.wrap(
                "'samplesize' alone starts the shell. There Tab completes, Ctrl-C cancels a calculation, lb lists the"
                        + " bundles, felix:help lists the framework's commands, and exit leaves.\n\n"
                        + "Exit status: 0 done, 2 bad input, 3 no size can meet the target, 130 interrupted, 1 a fault"
                        + " in the workbench.",
                "",
                ""));
        return text.toString();
    }

    private static String line(Command command) {
        return Wrapping.entry(
                ("  " + command.name() + " " + command.usage()).stripTrailing(), COLUMN, command.summary());
    }
}
