package org.samplesize.core.console;

import java.util.List;
import java.util.function.Supplier;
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

/** Explains the workbench, a command or a method. */
record HelpCommand(MethodCatalog catalog, Supplier<List<Command>> commands, Supplier<List<String>> names)
        implements Command {
    private static final int COLUMN = 34;

    @Override
    public String name() {
        return "help";
    }

    @Override
    public String usage() {
        return "[METHOD]";
    }

    @Override
    public String summary() {
        return "Show a method's options, examples and sources";
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments = new Arguments(words, 1);
        boolean asJson = JsonDeclarations.isWanted(arguments);
        arguments.finish(name());
        List<String> topics = arguments.operands();
        if (!asJson) {
            console.out().print(topics.isEmpty() ? overview() : about(topics.get(0)));
        } else if (topics.isEmpty()) {
            JsonDeclarations.list(catalog.methods(), console.out());
        } else {
            InstalledMethod method = catalog.find(topics.get(0))
                    .orElseThrow(
                            () -> new UsageException("help --format json describes a method, and there is none called '"
                                    + topics.get(0) + "'. For the list, use: methods"));
            JsonDeclarations.explain(method, console.out());
        }
        return ExitStatus.DONE;
    }

    @Override
    public List<String> completions(List<String> words) {
        return words.isEmpty() ? names.get() : List.of();
    }

    private String about(String topic) {
        return commands.get().stream()
                .filter(command -> command.name().equals(topic))
                .findFirst()
                .map(HelpCommand::line)
                .or(() -> catalog.find(topic).map(method -> MethodHelp.of(method.declaration())))
                .orElseThrow(() -> UsageException.unknownCommand(topic, names.get()));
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
