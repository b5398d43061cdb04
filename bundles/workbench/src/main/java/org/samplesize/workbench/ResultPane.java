package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormWording;

/** The answer in large type, its warnings and its paragraph; then charts; then the rest. */
final class ResultPane {
    private final MainWindow window;
    private final Exhibits exhibits;
    private final Form form;
    private final Label answer;
    private final Composite working;
    private final ProgressBar bar;
    private final Label stage;
    private final Button stop;
    private final Composite top;
    private final Column column;
    private final List<ChartCanvas> charts = new ArrayList<>();
    private final Composite above;
    private final Composite pictures;
    private final Composite below;

    /** The parts of the result that are shown as text. If only charts are added, these need not be laid out again. */
    private List<Object> shownWords = List.of();

    ResultPane(Composite parent, MainWindow window, Form form, Runnable stopOrResume) {
        this.window = window;
        this.form = form;
        exhibits = new Exhibits(window, form);
        Composite whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        top = Look.row(whole, 1);
        GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(top);
        answer = Look.named(Look.paragraph(top, ""), "answer");
        answer.setFont(Look.font("samplesize.answer", 1.4, SWT.BOLD));
        working = Look.row(top, 3);
        bar = new ProgressBar(working, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(bar);
        stage = Look.named(Look.hint(working, ""), "stage");
        stop = Look.named(Look.button(working, "Cancel", stopOrResume), "cancel");
        Look.setShown(working, false);
        column = new Column(whole);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column.scroller);
        above = Look.row(column.content, 1);
        pictures = Look.row(column.content, 1);
        below = Look.row(column.content, 1);
    }

    /** Shows that a calculation has begun. The old result stays, greyed, so that the pane does not jump. */
    void waiting() {
        shownWords = List.of();
        status("Calculating\u2026");
        grey(above);
        grey(below);
        charts.forEach(ChartCanvas::fade);
    }

    void progress(String what, double fraction) {
        bar.setSelection((int) (100 * fraction));
        controls(what, "Cancel");
    }

    /** Shows that the calculation was cancelled. Its answer may already be on show, without its charts. */
    void stopped(boolean answered) {
        if (!answered) {
            message("Cancelled", "");
        }
        pictures(List.of());
        bar.setSelection(0);
        controls("", "Calculate");
        column.fit();
    }

    void message(String heading, String text) {
        shownWords = List.of();
        status(heading);
        Look.empty(above);
        Look.empty(below);
        pictures(List.of());
        Look.named(Look.paragraph(above, new FormWording(form).of(text)), "message");
        done();
    }

    void show(Sheet sheet, boolean complete) {
        if (!sheet.isGrid() && sheet.first().result().isEmpty()) {
            boolean unattainable = sheet.first().outcome().status() == ExitStatus.UNATTAINABLE;
            message(
                    unattainable ? "No size can meet this target" : "The calculation failed",
                    sheet.first().outcome().message());
            return;
        }
        headline(sheet.headline());
        List<Object> words = wordsOf(sheet);
        if (!words.equals(shownWords)) {
            shownWords = words;
            Look.empty(above);
            Look.empty(below);
            lead(sheet);
            exhibits.notes(below, sheet.remarks());
            if (!sheet.isGrid()) {
                exhibits.details(below, sheet.first().result().orElseThrow());
            }
        }
        if (complete || !sheet.charts().isEmpty()) {
            pictures(sheet.charts());
        }
        done();
    }

    void page(int direction) {
        column.page(direction);
    }

    private static List<Object> wordsOf(Sheet sheet) {
        return sheet.isGrid()
                ? List.of(sheet)
                : sheet.first()
                        .result()
                        .map(result -> List.of(
                                result.sections(), result.tables(), result.notes(), result.statement(), sheet.whatIf()))
                        .orElseThrow();
    }

    /** Shows what comes before the charts: warnings, next steps, the paragraph, and the tables of a what-if or a grid. */
    private void lead(Sheet sheet) {
        exhibits.warnings(above, sheet.remarks());
        if (!sheet.isGrid()) {
            offers(sheet.first().result().orElseThrow());
        }
        exhibits.paragraph(above, "statement", sheet.paragraph());
        sheet.whatIf().ifPresent(found -> {
            exhibits.narrowTable(above, found.table());
            Look.hint(above, found.note());
        });
        if (sheet.isGrid()) {
            GridTable.twoWay(sheet).ifPresent(table -> exhibits.table(above, table));
            TableViewer rows = exhibits.table(above, GridTable.of(sheet));
            Composite chosen = Look.row(above, 1);
            Look.hint(chosen, "Select a row to see its scenario.");
            rows.getTable()
                    .addListener(
                            SWT.Selection,
                            event -> scenario(chosen, sheet, rows.getTable().getSelectionIndex()));
        }
    }

    private void offers(Result result) {
        Composite buttons = Look.row(above, 1);
        for (NextStep step : result.nextSteps()) {
            window.catalog()
                    .find(step.method())
                    .ifPresent(method -> Look.button(
                            buttons,
                            Look.literal(step.label()),
                            () -> window.addAfter(form, Form.continuing(method, step))));
        }
        if (WhatIf.suits(form.method())) {
            Look.named(
                    Look.button(
                            buttons,
                            form.wantsWhatIf() ? "Hide the what-if" : "What if an assumption is wrong?",
                            window::toggleWhatIf),
                    "what-if");
        }
        Look.setShown(buttons, buttons.getChildren().length > 0);
    }

    private void scenario(Composite place, Sheet sheet, int row) {
        if (row < 0) {
            return;
        }
        Look.empty(place);
        Scenario scenario = sheet.scenarios().get(row);
        Look.named(
                Look.heading(
                        place,
                        "With " + sheet.settings(scenario) + ": "
                                + scenario.result().map(Result::headline).orElse("no answer")),
                "scenario");
        scenario.result()
                .ifPresentOrElse(
                        result -> {
                            exhibits.warnings(place, result.notes());
                            exhibits.paragraph(place, "scenario-statement", result.statement());
                            exhibits.details(place, result);
                        },
                        () -> Look.paragraph(
                                place,
                                new FormWording(form).of(scenario.outcome().message())));
        column.fit();
    }

    private void pictures(List<Chart> wanted) {
        while (charts.size() > wanted.size()) {
            charts.remove(charts.size() - 1);
            pictures.getChildren()[charts.size()].dispose();
        }
        while (charts.size() < wanted.size()) {
            charts.add(exhibits.chart(pictures));
        }
        for (int i = 0; i < wanted.size(); i++) {
            charts.get(i).show(wanted.get(i));
        }
    }

    private void headline(String text) {
        answer.setText(Look.literal(text));
        answer.setForeground(null);
    }

    /** Shows text that is no answer in the headline's place, in grey. */
    private void status(String text) {
        headline(text);
        answer.setForeground(Look.muted());
    }

    private void controls(String what, String action) {
        stage.setText(Look.literal(what));
        stop.setText(action);
        Look.setShown(working, true);
        top.getParent().layout(new Control[] {stop, stage});
    }

    private void hideControls() {
        Look.setShown(working, false);
        top.getParent().layout(new Control[] {answer});
    }

    private void done() {
        List.of(above, pictures, below).forEach(part -> Look.setShown(part, part.getChildren().length > 0));
        hideControls();
        column.fit();
    }

    private static void grey(Composite part) {
        for (Control child : part.getChildren()) {
            child.setForeground(part.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
            child.setEnabled(false);
        }
    }
}
