package org.samplesize.workbench;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.host.WholeFile;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.OpenStudy;

/** Asks for files, saves studies and exports reports. A failure is shown, and leaves files and forms as they were. */
record FileActions(Shell shell) {
    Optional<Path> chooseStudy() {
        return ask(SWT.OPEN, "", List.of("toml"));
    }

    /** Whether the study may be left: it has no unsaved work, or the user has saved it or given it up. */
    boolean mayLeave(OpenStudy study) {
        if (!study.hasUnsavedWork()) {
            return true;
        }
        int choice = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                MainWindow.TITLE,
                "This study has changes that are not saved.",
                SWT.NONE,
                "&Save",
                "&Discard",
                "Cancel");
        return choice == 1 || (choice == 0 && save(study));
    }

    boolean save(OpenStudy study) {
        Optional<Path> file = study.file();
        if (file.isEmpty()) {
            return saveAs(study);
        }
        boolean mayReplace = !study.hasChangedOnDisk()
                || MessageDialog.openConfirm(
                        shell,
                        MainWindow.TITLE,
                        file.get() + " has been changed by another program. Replace those changes?");
        return mayReplace && attempt(() -> study.saveAs(file.get()));
    }

    boolean saveAs(OpenStudy study) {
        return ask(
                        SWT.SAVE,
                        study.file()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse("study.toml"),
                        List.of("toml"))
                .map(file -> attempt(() -> study.saveAs(file)))
                .orElse(false);
    }

    /** Every calculation is run afresh, so the report holds nothing stale. */
    void exportReport(OpenStudy study) {
        List<Calculation> calculations =
                study.forms().stream().map(Form::calculation).toList();
        String title = study.title().isEmpty() ? "Sample size report" : study.title();
        export(
                study,
                "report.html",
                List.of(Format.HTML, Format.MARKDOWN, Format.CSV, Format.JSON, Format.TEXT),
                (format, context) -> {
                    DataFiles files = DataFiles.inCurrentFolder();
                    List<Grid> grids = calculations.stream()
                            .map(calculation -> grid(calculation, files))
                            .toList();
                    return new Report(
                            title,
                            grids.stream()
                                    .map(grid -> grid.run(context.withCurves(format.drawsCurves())))
                                    .toList(),
                            true,
                            false);
                });
    }

    void exportCharts(OpenStudy study, Sheet sheet) {
        export(
                study,
                "chart.png",
                List.of(Format.PNG, Format.SVG),
                (format, context) -> new Report("", List.of(sheet), false, false));
    }

    boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (UsageException e) {
            MessageDialog.openError(shell, MainWindow.TITLE, e.getMessage());
            return false;
        }
    }

    private static Grid grid(Calculation calculation, DataFiles files) {
        try {
            return new Grid(calculation, files);
        } catch (InvalidInputException e) {
            throw new UsageException("Check the inputs of " + calculation.title() + ". " + e.getMessage());
        }
    }

    private void export(
            OpenStudy study,
            String suggestion,
            List<Format> formats,
            BiFunction<Format, CalculationContext, Report> report) {
        List<String> endings = formats.stream().map(Format::ending).toList();
        ask(SWT.SAVE, suggestion, endings)
                .ifPresent(file -> attempt(() -> {
                    Format format = Format.ofFile(file)
                            .filter(formats::contains)
                            .orElseThrow(
                                    () -> new UsageException("End the file's name in " + Prose.either(endings) + "."));
                    WholeFile.check(
                            file,
                            Stream.concat(study.dataFiles().stream(), study.file().stream())
                                    .toList());
                    withProgress(
                            "Writing " + file.getFileName(),
                            context -> WholeFile.write(file, format.writer().bytes(report.apply(format, context))));
                }));
    }

    private void withProgress(String what, Consumer<CalculationContext> work) {
        try {
            new ProgressMonitorDialog(shell).run(true, true, monitor -> {
                monitor.beginTask(what, -1);
                work.accept(CalculationContext.standard().alsoCancelledWhen(monitor::isCanceled));
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw new UsageException(Causes.describe(e));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A name typed without an ending gets that of the chosen filter. */
    private Optional<Path> ask(int style, String suggestion, List<String> endings) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setFilterExtensions(endings.stream().map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(suggestion);
        dialog.setOverwrite(true);
        if (endings.contains("toml") && Files.isDirectory(Workspace.studies())) {
            dialog.setFilterPath(Workspace.studies().toString());
        }
        String name = dialog.open();
        if (name == null || style == SWT.OPEN || dialog.getFileName().contains(".")) {
            return Optional.ofNullable(name).map(Path::of);
        }
        Path completed = Path.of(name + "." + endings.get(Math.max(0, dialog.getFilterIndex())));
        boolean free = !Files.exists(completed)
                || MessageDialog.openConfirm(shell, MainWindow.TITLE, "Replace " + completed + "?");
        return free ? Optional.of(completed) : Optional.empty();
    }
}
