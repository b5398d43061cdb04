package org.samplesize.core.frontend;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;

/** The options that say how to run and where to write, for a method or a study. */
public record RunOptions(Format format, Optional<Path> output, Optional<Long> threads, boolean curves) {
    public static final List<String> NAMES = List.of("format", "output", "curves", "threads", "help");

    private static final ChoiceType<Format> FORMATS = ChoiceType.of(Format.class);

    public static RunOptions takeFrom(Arguments arguments) {
        Optional<Path> output = arguments.take("output", TextType.NAME).map(WholeFile::path);
        Optional<Format> format = arguments.take("format", FORMATS).or(() -> output.flatMap(Format::ofFile));
        if (format.isEmpty() && output.isPresent()) {
            List<String> endings = FORMATS.choices().stream()
                    .map(known -> "." + known.ending())
                    .toList();
            throw new UsageException("--output " + output.get() + " does not tell the format. End the name in "
                    + Prose.either(endings) + ", or add --format.");
        } else if (output.isEmpty() && format.equals(Optional.of(Format.PNG))) {
            throw new UsageException("--format png needs --output with a file.");
        }
        return new RunOptions(
                format.orElse(Format.TEXT),
                output,
                arguments.take("threads", new WholeType(1, 1024)),
                arguments.takeSwitch("curves"));
    }

    /** What may follow these words, among these options and the others named. */
    public static List<String> completions(List<String> words, List<String> others) {
        if (!words.isEmpty() && words.get(words.size() - 1).equals("--format")) {
            return FORMATS.words();
        }
        return Stream.concat(others.stream(), NAMES.stream())
                .map(name -> "--" + name)
                .filter(option -> !words.contains(option))
                .toList();
    }

    public static String help(int column) {
        return Wrapping.entry("  --format FORMAT", column, FORMATS.describe())
                + Wrapping.entry("  --output FILE", column, "Write to a file, in the format of its ending")
                + Wrapping.entry(
                        "  --save STUDY", column, "Add the calculation to a study file, under the name given by --name")
                + Wrapping.entry("  --curves", column, "In text and JSON, also give the curves as numbers")
                + Wrapping.entry("  --threads N", column, "Use at most N cores; the result is the same")
                + Wrapping.wrap("For several scenarios, repeat an option or give it as from:to:step.", "  ", "  ");
    }

    /** Refuses an output that could not be written or would replace one of these files. */
    public void check(Collection<Path> inputs) {
        output.ifPresent(file -> WholeFile.check(file, inputs));
    }

    public CalculationContext adjust(CalculationContext context) {
        return context.withCurves(curves || format.drawsCurves())
                .withThreads(threads.map(Long::intValue).orElse(context.threads()));
    }

    /** Writes the report. A lone scenario without an answer gets only its message. */
    public ExitStatus deliver(Report report, Console console) {
        ExitStatus status = report.status();
        if (report.isOneScenario() && status != ExitStatus.DONE) {
            return console.complain(report.sheets().get(0).first().outcome());
        }
        byte[] bytes = format.writer().bytes(report);
        if (output.isPresent()) {
            WholeFile.write(output.get(), bytes);
            console.err().println("Wrote " + output.get());
        } else {
            console.out().write(bytes, 0, bytes.length);
        }
        report.scenarios()
                .map(Scenario::outcome)
                .filter(outcome -> outcome.status() == status && status != ExitStatus.DONE)
                .findFirst()
                .ifPresent(console::complain);
        return status;
    }
}
