package org.samplesize.core.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.command.Arguments;
import org.samplesize.core.command.Command;
import org.samplesize.core.command.Console;
import org.samplesize.core.command.Extras;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;

/** Answers a JSON request on each line of standard input with a line of JSON, so that a program pays for one start only. */
public record BatchCommand(MethodCatalog catalog) implements Command {
    private static final int LONGEST_LINE = 5_000_000;

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String usage() {
        return "";
    }

    @Override
    public String summary() {
        return "Answer a JSON request on each line of input";
    }

    @Override
    public ExitStatus run(List<String> words, Console console) {
        new Arguments(words, 0).finish(name());
        try {
            for (Optional<byte[]> line = nextLine(console.in());
                    line.isPresent() && !console.out().checkError();
                    line = nextLine(console.in())) {
                if (!new String(line.get(), StandardCharsets.ISO_8859_1).isBlank()) {
                    console.out().writeBytes(answer(line.get(), console));
                    console.out().flush();
                }
            }
        } catch (IOException e) {
            throw new UsageException("Standard input cannot be read: " + Causes.describe(e) + ".");
        }
        return ExitStatus.DONE;
    }

    private byte[] answer(byte[] line, Console console) throws IOException {
        Optional<BatchRequest> request = Optional.empty();
        try {
            request = Optional.of(BatchRequest.parse(text(line)));
            Report report = report(request.get(), console.context());
            return request.get().overview()
                    ? JsonFormat.lineWithOverview(request.get().name(), report)
                    : JsonFormat.line(report);
        } catch (UsageException | InvalidInputException e) {
            return JsonFormat.lineWithoutAnswer(request, "refused", String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            console.trace(e);
            return JsonFormat.lineWithoutAnswer(request, "failed", "The workbench failed: " + Causes.describe(e));
        }
    }

    private Report report(BatchRequest request, CalculationContext context) {
        InstalledMethod method = catalog.find(request.method())
                .orElseThrow(() -> UsageException.unknownCommand(
                        request.method(),
                        catalog.methods().stream().map(InstalledMethod::name).toList()));
        DataFiles files = new DataFiles(request.folder());
        Grid grid = new Grid(request.calculation(method, files), files);
        new Extras(Optional.empty(), request.whatIf()).check(List.of(grid));
        Optional<Format> format = request.output().map(BatchCommand::formatOf);
        request.output().ifPresent(file -> WholeFile.check(file, files.filesRead()));
        Sheet sheet = grid.run(context.withCurves(
                request.curves() || format.filter(Format::drawsCurves).isPresent()));
        Report report = new Report(
                sheet.calculation().title(),
                List.of(request.whatIf()
                        .map(factor -> grid.withWhatIf(sheet, factor, context))
                        .orElse(sheet)),
                Report.Origin.COMMAND,
                request.curves());
        if (format.isPresent() && sheet.results().findAny().isPresent()) {
            ReportFormat writer = format.get().writer();
            WholeFile.write(request.output().orElseThrow(), out -> writer.write(report, out));
        }
        return report;
    }

    private static Format formatOf(Path file) {
        return Format.ofFile(file)
                .orElseThrow(() -> new UsageException(
                        file + " does not tell the format. End the name in " + Format.endings() + "."));
    }

    private static String text(byte[] line) {
        if (line.length > LONGEST_LINE) {
            throw new UsageException("The line is longer than " + Prose.whole(LONGEST_LINE)
                    + " bytes. Put data in a file, and name the file.");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(line))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw new UsageException("The line is not UTF-8.");
        }
    }

    /** The next line, or nothing at the end of input. Of a line that is too long, it keeps one byte more than the limit. */
    private static Optional<byte[]> nextLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        if (next < 0) {
            return Optional.empty();
        }
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (line.size() <= LONGEST_LINE) {
                line.write(next);
            }
        }
        return Optional.of(line.toByteArray());
    }
}
