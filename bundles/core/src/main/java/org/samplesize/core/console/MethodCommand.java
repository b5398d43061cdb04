package org.samplesize.core.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Spelling;
import org.samplesize.api.input.TextType;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.Extras;
import org.samplesize.core.command.RunOptions;
import org.samplesize.core.command.StudyAppender;
import org.samplesize.core.host.Services;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Habits;
import org.samplesize.core.scenario.MethodSearch;

/** A method as a command. */
record MethodCommand(InstalledMethod method, MethodCatalog catalog) implements Command {
    private static final List<String> SAVING = List.of("save", "name");

    @Override
    public String name() {
        return method.name();
    }

    @Override
    public String usage() {
        return "--option value ...";
    }

    @Override
    public String summary() {
        return method.declaration().question();
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        Arguments arguments = new Arguments(words, 0);
        RunOptions options = RunOptions.takeFrom(arguments);
        Extras extras = Extras.takeFrom(arguments, parameterNames());
        Optional<Path> study = arguments.take("save", TextType.NAME).map(WholeFile::path);
        Calculation calculation =
                new Calculation(arguments.take("name", TextType.NAME).orElse(""), method, arguments.rest());
        Habits.refuse(calculation);
        calculation.options().keySet().forEach(this::refuseForeignOption);
        PipedData piped = new PipedData(console.in());
        DataFiles files = DataFiles.inCurrentFolder().withStandardInput(piped);
        Grid grid = new Grid(calculation, files);
        options.check(Stream.concat(files.filesRead().stream(), study.stream()).toList());
        options.output().ifPresent(piped::refuseToReplace);
        if (study.isPresent() && !files.canBeReadAgain()) {
            throw new UsageException(
                    "--save needs data that the study can read again, and a pipe is gone once read. Name a file.");
        }
        study.ifPresent(file -> appender().check(file));

        ExitStatus status = options.run(calculation.title(), "", List.of(grid), Report.Origin.COMMAND, extras, console);
        if (study.isPresent() && status == ExitStatus.DONE) {
            appender().append(study.get(), calculation);
            console.err().println("Added to " + study.get());
        } else if (study.isPresent()) {
            console.err().println("Nothing was added to " + study.get());
        }
        return status;
    }

    private static StudyAppender appender() {
        return Services.find(StudyAppender.class, null, "--save");
    }

    /**
     * Refuses an unknown option that belongs to another method, or that looks like a misspelling of one that all methods
     * share, such as {@code --format}. Any other unknown option is left for the signature to refuse.
     */
    private void refuseForeignOption(String name) {
        List<String> own = parameterNames();
        if (own.contains(name)) {
            return;
        }
        Optional<String> owners = MethodSearch.ownersOf(name, catalog.methods());
        if (owners.isPresent()) {
            throw new UsageException("There is no option --" + name + " in " + method.name() + ". " + owners.get());
        }
        Spelling.closest(
                        name,
                        Stream.of(own, SAVING, Extras.NAMES, RunOptions.NAMES)
                                .flatMap(List::stream)
                                .toList())
                .filter(near -> !own.contains(near))
                .ifPresent(near -> {
                    throw new UsageException("There is no option --" + name + ". Did you mean --" + near + "?");
                });
    }

    @Override
    public List<String> completions(List<String> words) {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        Optional<Parameter<?>> awaited = last.startsWith("--")
                ? method.declaration().signature().parameter(last.substring(2))
                : Optional.empty();
        return awaited.map(parameter -> parameter.type().words())
                .orElseGet(() -> RunOptions.completions(
                        words,
                        Stream.of(parameterNames(), SAVING, Extras.NAMES)
                                .flatMap(List::stream)
                                .toList()));
    }

    private List<String> parameterNames() {
        return method.declaration().signature().parameters().stream()
                .map(Parameter::name)
                .toList();
    }
}
