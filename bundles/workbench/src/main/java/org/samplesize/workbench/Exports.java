package org.samplesize.workbench;

import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.samplesize.api.result.Table;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Services;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.scenario.Chart;
import org.samplesize.workbench.form.StudyReport;
import org.samplesize.workbench.form.TableText;

/** Sends results out of the window: to files, and to the clipboard. */
record Exports(MainWindow window) {
    static final List<Format> REPORTS =
            List.of(Format.DOCX, Format.HTML, Format.MARKDOWN, Format.CSV, Format.JSON, Format.TEXT);

    private static final int CHART_WIDTH = 640;
    private static final int CHART_HEIGHT = 380;

    /**
     * Exports the study. Every calculation is run afresh, so the report holds nothing stale. A file ending that the user
     * types decides the format.
     */
    void report(Format chosen) {
        dialogs().attempt(() -> {
            Optional<StudyReport> report =
                    withProgress("Checking the inputs", context -> StudyReport.of(window.study()));
            if (report.isPresent() && mayGoOn(report.get())) {
                save(report.get(), chosen);
            }
        });
    }

    private void save(StudyReport report, Format chosen) {
        Predicate<Path> isReport =
                file -> Format.ofFile(file).filter(REPORTS::contains).isPresent();
        dialogs()
                .toSave(suggestion(chosen.ending()), window.studies().folder(), isReport)
                .ifPresent(file -> {
                    Format format = Format.ofFile(file).orElse(chosen);
                    write(file, context -> format.writer().bytes(report.run(format, context)));
                });
    }

    void table(Table table) {
        saveAlone(table.key() + ".csv", () -> TableText.csv(table).getBytes(StandardCharsets.UTF_8));
    }

    void chart(Chart chart, Format format) {
        saveAlone("chart." + format.ending(), () -> picture(chart, format));
    }

    void copyTable(Table table) {
        window.copy("The table", display -> Clip.table(display, table));
    }

    void copyParagraph(String words) {
        window.copy("The paragraph", display -> Clip.text(display, words));
    }

    static byte[] picture(Chart chart, Format format) {
        ChartPainter painter = Services.find(ChartPainter.class, null, "Charts");
        return format == Format.SVG
                ? painter.svg(List.of(chart), CHART_WIDTH, CHART_HEIGHT, "").getBytes(StandardCharsets.UTF_8)
                : painter.png(List.of(chart), CHART_WIDTH, CHART_HEIGHT, 2);
    }

    private boolean mayGoOn(StudyReport report) {
        report.faults().keySet().stream()
                .findFirst()
                .ifPresent(form -> window.tabs().follow(window.study().forms(), Optional.of(form)));
        String faults = String.join("\n\n", report.faults().values());
        if (report.grids().isEmpty()) {
            throw new UsageException(
                    faults.isEmpty()
                            ? "There is nothing to export yet. Choose a method first."
                            : "Check the inputs.\n\n" + faults);
        }
        return faults.isEmpty()
                || dialogs().ask("These cannot be calculated:\n\n" + faults, "&Export the others", "Cancel") == 0;
    }

    private String suggestion(String ending) {
        return window.study()
                        .file()
                        .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.toml$", ""))
                        .orElse("report")
                + "." + ending;
    }

    private void saveAlone(String suggestion, Supplier<byte[]> content) {
        String ending = suggestion.substring(suggestion.lastIndexOf('.'));
        dialogs()
                .toSave(
                        suggestion,
                        window.studies().folder(),
                        file -> file.toString().endsWith(ending))
                .ifPresent(file -> dialogs().attempt(() -> write(file, context -> content.get())));
    }

    private void write(Path file, Function<CalculationContext, byte[]> content) {
        window.study().checkTarget(file);
        withProgress("Writing " + file.getFileName(), content).ifPresent(bytes -> {
            WholeFile.write(file, bytes);
            window.say("Wrote " + file + ".");
        });
    }

    /** Does the work on another thread, behind a progress dialog. It gives nothing if the user cancels. */
    private <T> Optional<T> withProgress(String what, Function<CalculationContext, T> work) {
        AtomicReference<T> found = new AtomicReference<>();
        try {
            new ProgressMonitorDialog(window.getShell())
                    .run(
                            /* fork= */ true,
                            /* cancelable= */ true,
                            monitor -> {
                                monitor.beginTask(what, -1);
                                found.set(work.apply(
                                        CalculationContext.standard().alsoCancelledWhen(monitor::isCanceled)));
                            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw new UsageException(Causes.describe(e));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(found.get());
    }

    private Dialogs dialogs() {
        return new Dialogs(window.getShell());
    }
}
