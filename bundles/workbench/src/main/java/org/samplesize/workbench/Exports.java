package org.samplesize.workbench;

import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.StudyReport;
import org.samplesize.workbench.form.TabTitles;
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
                    withProgress("Checking the inputs", context -> StudyReport.of(window.study(), context));
            if (report.isPresent()
                    && mayGoOn(report.get())
                    && mayUse(report.get().doubts())) {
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

    void table(Form form, Table table) {
        ifMayUse(
                form,
                () -> saveAlone(table.key() + ".csv", () -> TableText.csv(table).getBytes(StandardCharsets.UTF_8)));
    }

    void chart(Form form, Chart chart, Format format) {
        ifMayUse(form, () -> saveAlone("chart." + format.ending(), () -> picture(chart, format)));
    }

    void copyTable(Form form, Table table) {
        ifMayUse(form, () -> window.copy("The table", display -> Clip.table(display, table)));
    }

    void copyChart(Form form, Chart chart) {
        ifMayUse(form, () -> window.copy("The chart", display -> Clip.picture(display, picture(chart, Format.PNG))));
    }

    void copyParagraph(Form form, String words) {
        ifMayUse(form, () -> window.copy("The paragraph", display -> Clip.text(display, words)));
    }

    private void ifMayUse(Form form, Runnable export) {
        String doubts = window.tabs().of(form).map(CalculationTab::doubts).orElse("");
        if (doubts.isEmpty() || mayUse(Map.of(form, doubts))) {
            export.run();
        }
    }

    /** Asks before a result leaves the window with values that the user never chose, or with a stale prior. */
    private boolean mayUse(Map<Form, String> doubts) {
        if (doubts.isEmpty()) {
            return true;
        }
        List<Form> forms = window.study().forms();
        String list = doubts.entrySet().stream()
                .map(doubt -> TabTitles.of(doubt.getKey(), forms) + "\n" + doubt.getValue())
                .collect(Collectors.joining("\n\n"));
        if (dialogs().ask("Are these the values for your study?\n\n" + list, "Go &back", "&Use these values") == 1) {
            doubts.keySet().forEach(form -> window.tabs().of(form).ifPresent(CalculationTab::keepExamples));
            return true;
        }
        window.tabs().follow(forms, doubts.keySet().stream().findFirst());
        window.tabs().focus();
        return false;
    }

    private static byte[] picture(Chart chart, Format format) {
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
            window.say("Wrote " + file.getFileName() + ".");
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
