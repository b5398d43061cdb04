package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.workbench.form.Form;

/** The answer in large type, then warnings, values, charts, tables and the protocol paragraph. */
final class ResultPane {
    private static final int LONGEST_BESIDE_LABEL = 24;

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

    /** What is shown of an answer whose curves are still to come. When they do, the rest need not be laid out again. */
    private List<Object> awaitingCurves = List.of();

    ResultPane(Composite parent, Form form, Runnable stopOrResume) {
        this.form = form;
        Composite whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        top = Look.row(whole, 1);
        GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(top);
        answer = Look.named(Look.paragraph(top, ""), "answer");
        answer.setFont(Look.font("samplesize.answer", 1.55, SWT.BOLD));
        working = Look.row(top, 3);
        bar = new ProgressBar(working, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(bar);
        stage = Look.named(Look.hint(working, ""), "stage");
        stop = Look.named(Look.button(working, "Cancel", stopOrResume), "cancel");
        Look.show(working, false);
        column = new Column(whole);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column.scroller);
        above = Look.row(column.content, 1);
        pictures = Look.row(column.content, 1);
        below = Look.row(column.content, 1);
    }

    /** The old result stays, greyed, so that the pane does not jump; it is no longer called the answer. */
    void waiting() {
        awaitingCurves = List.of();
        headline("Calculating\u2026", false);
        grey(above);
        grey(below);
        charts.forEach(ChartCanvas::fade);
    }

    void progress(String what, double fraction) {
        bar.setSelection((int) (100 * fraction));
        controls(what, "Cancel");
    }

    /** For a cancelled calculation, whose answer may already be shown without its charts. */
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
        headline(heading, false);
        empty(above);
        empty(below);
        pictures(List.of());
        Look.named(Look.paragraph(above, form.inWords(text)), "message");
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
        headline(sheet.headline(), true);
        List<Object> words = sheet.first()
                .result()
                .filter(any -> !sheet.isGrid())
                .map(ResultPane::withoutCurves)
                .orElse(List.of());
        if (complete
                && !words.isEmpty()
                && words.equals(awaitingCurves)
                && charts.size() == sheet.curves().size()) {
            pictures(sheet.curves());
            hideControls();
            return;
        }
        awaitingCurves = complete ? List.of() : words;
        empty(above);
        empty(below);
        if (sheet.isGrid()) {
            GridTable grid = GridTable.of(sheet);
            Tables.create(below, grid.table());
            grid.remarks().forEach(remark -> note(below, remark));
        } else {
            result(sheet.first().result().orElseThrow());
        }
        if (complete) {
            pictures(sheet.curves());
        }
        done();
    }

    void page(int direction) {
        column.page(direction);
    }

    private static List<Object> withoutCurves(Result result) {
        return List.of(result.sections(), result.tables(), result.notes(), result.statement());
    }

    private void result(Result result) {
        result.notes().stream().filter(Note::warning).forEach(warning -> note(above, warning));
        for (Section section : result.sections()) {
            Composite place = section.equals(result.sections().get(0)) ? above : below;
            Look.heading(place, section.heading());
            Composite values = Look.row(place, 2);
            for (Quantity quantity : section.quantities()) {
                quantity(values, quantity);
            }
        }
        for (Table table : result.tables()) {
            Look.heading(below, table.title());
            Tables.create(below, table);
        }
        result.notes().stream().filter(note -> !note.warning()).forEach(note -> note(below, note));
        Look.heading(below, "For the protocol");
        Look.named(copyable(below, result.statement()), "statement");
    }

    /** A long value, such as a prior to paste, has the whole width and can be selected. */
    private static void quantity(Composite values, Quantity quantity) {
        Label label = Look.paragraph(values, quantity.label());
        String text = quantity.value().text();
        if (text.length() > LONGEST_BESIDE_LABEL) {
            ((GridData) label.getLayoutData()).horizontalSpan = 2;
            ((GridData) copyable(values, text).getLayoutData()).horizontalSpan = 2;
        } else {
            Label value = new Label(values, SWT.RIGHT);
            value.setText(Look.literal(text));
            GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(value);
        }
    }

    private static Text copyable(Composite place, String words) {
        Text text = new Text(place, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        text.setText(words);
        text.addListener(SWT.Traverse, event -> event.doit = true);
        Look.across().hint(1, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private void note(Composite place, Note note) {
        Label label = Look.paragraph(place, (note.warning() ? "Warning: " : "") + form.inWords(note.text()));
        label.setForeground(note.warning() ? Look.alarm() : Look.muted());
        ((GridData) label.getLayoutData()).verticalIndent = 4;
    }

    private void pictures(List<Curve> curves) {
        while (charts.size() > curves.size()) {
            charts.remove(charts.size() - 1).control().dispose();
        }
        while (charts.size() < curves.size()) {
            charts.add(new ChartCanvas(pictures));
        }
        for (int i = 0; i < curves.size(); i++) {
            charts.get(i).show(curves.get(i));
        }
    }

    private void headline(String text, boolean current) {
        answer.setText(Look.literal(text));
        answer.setForeground(current ? null : Look.muted());
    }

    private void controls(String what, String action) {
        stage.setText(Look.literal(what));
        stop.setText(action);
        Look.show(working, true);
        top.getParent().layout(new Control[] {stop, stage});
    }

    private void hideControls() {
        Look.show(working, false);
        top.getParent().layout(new Control[] {answer});
    }

    private void done() {
        List.of(above, pictures, below).forEach(part -> Look.show(part, part.getChildren().length > 0));
        hideControls();
        column.fit();
    }

    private static void empty(Composite part) {
        Arrays.stream(part.getChildren()).forEach(Control::dispose);
    }

    private static void grey(Composite part) {
        for (Control child : part.getChildren()) {
            child.setForeground(part.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
            child.setEnabled(false);
        }
    }
}
