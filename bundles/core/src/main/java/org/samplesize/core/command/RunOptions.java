package org.samplesize.core.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.WholeType;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/** The options that say how to run and where to write, for a method or a study. */
public record RunOptions(Format format, Optional<Path> output, Optional<Long> threads, boolean curves) {
    public static final List<String> NAMES = List.of("format", "output", "curves", "threads", "help");

    private static final ChoiceType<Format> FORMATS = ChoiceType.of(Format.class);

    public static RunOptions takeFrom(Arguments arguments) {
        Optional<Path> output = arguments.take("output", TextType.NAME).map(WholeFile::path);
        Optional<Format> format = arguments.take("format", FORMATS).or(() -> output.flatMap(Format::ofFile));
        if (format.isEmpty() && output.isPresent()) {
            throw new UsageException("--output " + output.get() + " does not tell the format. End the name in "
                    + Format.endings() + ", or add --format.");
        } else if (output.isEmpty() && format.filter(Format::isBinary).isPresent()) {
            throw new UsageException("--format " + format.get().word() + " needs --output with a file.");
        }
        return new RunOptions(
                format.orElse(Format.TEXT),
                output,
                arguments.take("threads", new WholeType(1, 1024)),
                arguments.takeSwitch("curves"));
    }

    /**
     * The words that may follow these: a format after --format, and otherwise the unused options of this record and of the
     * list.
     */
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
                + Wrapping.entry(
                        "  --what-if [FACTOR]",
                        column,
                        "Show what happens if each assumption is wrong, by a factor of " + WhatIf.USUAL_FACTOR
                                + " or the one given")
                + Wrapping.entry("  --plot KEY", column, "Chart this value of a grid, or this curve of one scenario")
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

    /** Runs the grids and writes their report. A long run in a format that can stream is written a part at a time. */
    public ExitStatus run(
            String title, String note, List<Grid> grids, Report.Origin origin, Extras extras, Console console) {
        extras.check(grids);
        if (format == Format.CSV) {
            // The note on combinations that were left out has no row to go in, so for CSV it goes to standard error.
            grids.stream()
                    .flatMap(grid -> grid.omissions().stream())
                    .forEach(omission -> console.err().println(omission.text()));
        }
        CalculationContext context = adjust(console.context()).withScenarios(grids.size());
        boolean isLong = grids.stream().mapToLong(Grid::size).sum() > Grid.PART;
        if (isLong && extras.equals(Extras.NONE) && format.writer() instanceof ReportFormat.Streaming writer) {
            return stream(grids, context, writer, console);
        }
        return deliver(new Report(title, note, extras.run(grids, context), origin, curves), console);
    }

    private ExitStatus stream(
            List<Grid> grids, CalculationContext context, ReportFormat.Streaming writer, Console console) {
        Map<ExitStatus, Outcome> firstByStatus = new EnumMap<>(ExitStatus.class);
        List<Supplier<Sheet>> pending =
                grids.stream().flatMap(grid -> grid.parts(context)).toList();
        Iterator<Sheet> parts =
                pending.stream().map(part -> noting(part.get(), firstByStatus)).iterator();
        write(out -> writer.write(parts, curves, out), console);
        return conclude(firstByStatus, console);
    }

    /** Writes the report. A lone scenario without an answer gets only its message. */
    public ExitStatus deliver(Report report, Console console) {
        ExitStatus status = report.status();
        if (report.isOneScenario() && status != ExitStatus.DONE) {
            return console.complain(report.sheets().get(0).first().outcome());
        }
        ReportFormat writer = format.writer();
        write(out -> writer.write(report, out), console);
        report.agreement().ifPresent(console.err()::println);
        Map<ExitStatus, Outcome> firstByStatus = new EnumMap<>(ExitStatus.class);
        report.sheets().forEach(sheet -> noting(sheet, firstByStatus));
        return conclude(firstByStatus, console);
    }

    /** Records the first outcome with each status, and returns the sheet. */
    private static Sheet noting(Sheet sheet, Map<ExitStatus, Outcome> firstByStatus) {
        sheet.scenarios()
                .forEach(
                        scenario -> firstByStatus.putIfAbsent(scenario.outcome().status(), scenario.outcome()));
        return sheet;
    }

    private static ExitStatus conclude(Map<ExitStatus, Outcome> firstByStatus, Console console) {
        ExitStatus status = Report.statusOf(firstByStatus.keySet());
        Outcome first = firstByStatus.get(status);
        if (first != null && status != ExitStatus.DONE) {
            console.complain(first);
        }
        return status;
    }

    private void write(WholeFile.Content content, Console console) {
        if (output.isPresent()) {
            WholeFile.write(output.get(), content);
            console.err().println("Wrote " + output.get());
            return;
        }
        try {
            WholeFile.stream(content, console.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
