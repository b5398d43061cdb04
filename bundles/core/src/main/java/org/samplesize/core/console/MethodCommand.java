package org.samplesize.core.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Spelling;
import org.samplesize.core.frontend.Arguments;
import org.samplesize.core.frontend.Command;
import org.samplesize.core.frontend.Console;
import org.samplesize.core.frontend.UsageException;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** A method as a command. */
record MethodCommand(InstalledMethod method) implements Command {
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
        Map<String, String> texts = new LinkedHashMap<>();
        arguments.rest().forEach((name, values) -> {
            refuseMisspeltRunOption(name);
            if (values.size() > 1) {
                throw new UsageException("--" + name + " is given more than once. Keep one.");
            }
            texts.put(name, values.get(0));
        });
        Inputs inputs;
        try {
            inputs = method.read(texts, DataFiles.inCurrentFolder());
        } catch (InvalidInputException e) {
            return console.complain(new Outcome.Refused(e.problems()));
        }
        Outcome outcome = method.run(inputs, options.adjust(console.context()));
        if (!(outcome instanceof Outcome.Answered answered)) {
            return console.complain(outcome);
        }

        console.out()
                .print(
                        options.format() == RunOptions.Format.JSON
                                ? JsonOutput.of(method, inputs, answered.result(), options.curves())
                                : TextOutput.of(answered.result(), options.curves()));
        return ExitStatus.DONE;
    }

    private void refuseMisspeltRunOption(String name) {
        Spelling.closest(name, optionNames().toList())
                .filter(RunOptions.NAMES::contains)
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
        if (awaited.isPresent()) {
            return awaited.get().type().words();
        } else if (last.equals("--format")) {
            return RunOptions.FORMATS.words();
        }
        return optionNames()
                .map(name -> "--" + name)
                .filter(option -> !words.contains(option))
                .toList();
    }

    private Stream<String> optionNames() {
        return Stream.concat(
                method.declaration().signature().parameters().stream().map(Parameter::name), RunOptions.NAMES.stream());
    }
}
