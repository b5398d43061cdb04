package org.samplesize.core.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.command.Console;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Services;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.output.BatchCommand;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.run.Outcome;

/** Sends a command's words to the command or method that the first of them names. */
@Component
public final class Dispatcher implements CommandLine {
    private final MethodCatalog catalog;

    @Activate
    public Dispatcher(@Reference MethodCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        try {
            return dispatch(words.isEmpty() ? List.of("help") : words, console);
        } catch (UsageException | InvalidInputException e) {
            console.complain(String.valueOf(e.getMessage()));
            return ExitStatus.BAD_INPUT;
        } catch (CancellationException e) {
            return console.complain(new Outcome.Cancelled());
        } catch (OutOfMemoryError e) {
            return console.complain(new Outcome.Failed(
                    "Java ran out of memory. Run fewer scenarios at once, or give it more: JAVA_OPTS=-Xmx2g", e));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return console.complain(
                    new Outcome.Failed("The workbench failed, through no fault of yours: " + Causes.describe(e), e));
        }
    }

    private ExitStatus dispatch(List<String> words, Console console) {
        Console.refuseGarbled(words);
        String name = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (name.equals("--version") || name.equals("version")) {
            console.out().println("Sample Size Workbench " + Report.version());
            return ExitStatus.DONE;
        } else if (name.equals("--help") || name.equals("-h")) {
            return help().run(rest, console);
        }
        Command command = find(name).orElseThrow(() -> UsageException.unknownCommand(name, names()));
        if (rest.contains("--help") || rest.contains("-h")) {
            return help().run(rest.contains(HelpCommand.ALL) ? List.of(name, HelpCommand.ALL) : List.of(name), console);
        }
        return command.run(rest, console);
    }

    @Override
    public List<String> names() {
        return Stream.concat(
                        commands().stream().map(Command::name),
                        catalog.methods().stream().map(InstalledMethod::name))
                .toList();
    }

    @Override
    public List<String> completions(List<String> words) {
        return words.isEmpty()
                ? names()
                : find(words.get(0))
                        .map(command -> command.completions(words.subList(1, words.size())))
                        .orElse(List.of());
    }

    private Optional<Command> find(String name) {
        // Methods are looked up first, so that a calculation loads no other command's bundle. A method cannot have a
        // command's name.
        return catalog.find(name)
                .<Command>map(method -> new MethodCommand(method, catalog))
                .or(() -> commands().stream()
                        .filter(command -> command.name().equals(name))
                        .findFirst());
    }

    private List<Command> commands() {
        List<Command> commands = new ArrayList<>(List.of(
                new MethodsCommand(catalog),
                help(),
                new ValidateCommand(catalog),
                new WorkbenchCommand(),
                new BatchCommand(catalog)));
        Services.all(Command.class).stream()
                .sorted(Comparator.comparing(Command::name))
                .forEach(commands::add);
        return commands;
    }

    private Command help() {
        return new HelpCommand(catalog, this::commands, this::names);
    }
}
