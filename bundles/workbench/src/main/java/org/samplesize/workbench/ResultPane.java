package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.ExitStatus;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Scenario;
import org.samplesize.core.scenario.Sheet;

/**
 * A calculation's result: the head, the first chart and the paragraph; then the rest, which on a wide screen stands beside them;
 * and at the foot, the related methods.
 */
final class ResultPane {
    private static final int WIDTH_FOR_TWO_COLUMNS = 1150;

    /** Any further warnings go at the top of the part that scrolls, so that a small screen keeps room for the result. */
    private static final int MOST_WARNINGS_IN_HEAD = 3;

    final Composite whole;
    final ResultHead head;

    private final CalculationTab tab;
    private final Exhibits exhibits;
    private final Column column;
    private final Composite remarks;
    private final Composite firstPicture;
    private final Composite protocol;
    private final Text paragraph;
    private final Composite tables;
    private final Composite otherPictures;
    private final Composite details;
    private final Composite related;
    private final List<ChartCanvas> charts = new ArrayList<>();

    /** An answer whose tables and details are not yet on show. They wait for its check, which would only replace them. */
    private Optional<Sheet> unfinished = Optional.empty();

    /** What the tables and details show. If a later answer only adds charts, they need not be made again. */
    private List<Object> shownWords = List.of();

    private boolean expectsChart = true;

    ResultPane(Composite parent, MainWindow window, CalculationTab tab) {
        this.tab = tab;
        exhibits = new Exhibits(window, tab.form());
        whole = new Composite(parent, SWT.NONE);
        Look.fill(whole, Palette.paper());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        head = new ResultHead(whole, tab);
        column = new Column(whole);
        Look.fill(column.scroller, Palette.paper());

        column.splitFrom(WIDTH_FOR_TWO_COLUMNS);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(column.scroller);
        Composite first = side();
        remarks = Look.row(first, 1);
        firstPicture = Look.row(first, 1);
        protocol = Look.row(first, 1);
        paragraph = exhibits.paragraph(protocol, "statement", "");
        Look.setShown(protocol, false);
        Composite second = side();
        tables = Look.row(second, 1);
        details = Look.row(second, 1);
        otherPictures = Look.row(second, 1);
        related = new Composite(whole, SWT.NONE);
        Look.fill(related, parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        RowLayoutFactory.fillDefaults()
                .center(true)
                .margins(Column.MARGIN, 6)
                .spacing(6)
                .applyTo(related);
        Look.across().hint(1, SWT.DEFAULT).applyTo(related);
        offerRelated();
    }

    /** Shows a button for each related method that is installed. */
    void offerRelated() {
        List<Popup.Item> methods = tab.related();
        Look.empty(related);
        new Label(related, SWT.NONE).setText("Take this study to:");
        methods.forEach(method -> Look.button(related, Look.literal(method.text()), method.action()));
        Look.setShown(related, !methods.isEmpty());
        related.requestLayout();
    }

    /** Shows that a calculation has begun. The old result stays, greyed, so that the pane does not jump. */
    void waiting() {
        unfinished = Optional.empty();
        shownWords = List.of();
        head.status("Calculating\u2026");
        head.suspendOffers();
        Stream.of(protocol, tables, details).forEach(part -> part.setEnabled(false));
        charts.forEach(ChartCanvas::fade);
    }

    /** Takes away any message about earlier inputs. */
    void accepted() {
        if (!protocol.getVisible() && remarks.getChildren().length > 0) {
            Look.empty(remarks);
        }
    }

    void progress(String what, double fraction) {
        if (unfinished.isPresent()) {
            showTheRest(unfinished.get());
            fit();
        }
        head.progress(what, fraction, "Cancel");
    }

    /** Shows that the calculation was cancelled. Its answer may already be on show, without its charts. */
    void stopped(boolean answered) {
        if (!answered) {
            message("Cancelled", "");
        }
        unfinished.ifPresent(this::showTheRest);
        pictures(List.of());
        fit();
        head.progress("", 0, "Calculate");
    }

    void message(String heading, String text) {
        unfinished = Optional.empty();
        shownWords = List.of();
        head.status(heading);
        head.warn(List.of(), exhibits);
        head.offer(List.of());
        head.settle();
        Stream.of(remarks, tables, details).forEach(Look::empty);
        Look.setShown(protocol, false);
        pictures(List.of());
        Look.named(Look.paragraph(remarks, exhibits.inFormWords(text)), "message");
        fit();
    }

    void show(Sheet sheet, boolean complete) {
        if (!sheet.isGrid() && sheet.first().result().isEmpty()) {
            boolean unattainable = sheet.first().outcome().status() == ExitStatus.UNATTAINABLE;
            message(
                    unattainable ? "No size can meet this target" : "The calculation failed",
                    sheet.first().outcome().message());
            return;
        }
        List<Note> warnings = sheet.remarks().stream().filter(Note::warning).toList();
        int inHead = Math.min(MOST_WARNINGS_IN_HEAD, warnings.size());
        head.answer(sheet.headline());
        head.warn(warnings.subList(0, inHead), exhibits);
        head.offer(tab.nextSteps());
        head.settle();
        Look.empty(remarks);
        exhibits.warnings(remarks, warnings.subList(inHead, warnings.size()));
        if (!paragraph.getText().equals(sheet.paragraph())) {
            paragraph.setText(sheet.paragraph());
        }
        protocol.setEnabled(true);
        Look.setShown(protocol, true);

        if (complete || !sheet.charts().isEmpty()) {
            pictures(sheet.charts());
        } else if (charts.isEmpty() && expectsChart) {
            // An empty canvas keeps the chart's place, so that the paragraph does not move as it is being read.
            charts.add(exhibits.chart(firstPicture));
        }
        unfinished = Optional.of(sheet);
        // The charts come first, since another thread draws them while these widgets are made.
        if (complete) {
            showTheRest(sheet);
            expectsChart = !sheet.charts().isEmpty();
        }
        fit();
    }

    void page(int direction) {
        column.page(direction);
    }

    private Composite side() {
        Composite side = Look.row(column.content, 1);
        Look.across().align(SWT.FILL, SWT.BEGINNING).hint(1, SWT.DEFAULT).applyTo(side);
        return side;
    }

    private static List<Object> wordsOf(Sheet sheet) {
        if (sheet.isGrid()) {
            return List.of(sheet);
        }
        Result result = sheet.first().result().orElseThrow();
        return List.of(result.sections(), result.tables(), result.notes(), sheet.whatIf());
    }

    private void showTheRest(Sheet sheet) {
        unfinished = Optional.empty();
        if (wordsOf(sheet).equals(shownWords)) {
            return;
        }
        shownWords = wordsOf(sheet);
        for (Composite part : List.of(tables, details)) {
            Look.empty(part);
            part.setEnabled(true);
        }
        sheet.whatIf().ifPresent(found -> {
            exhibits.narrowTable(tables, found.table());
            Look.hint(tables, exhibits.inFormWords(found.note()));
        });
        if (sheet.isGrid()) {
            GridTable.twoWay(sheet).ifPresent(table -> exhibits.table(tables, table));
            TableViewer rows = exhibits.table(tables, GridTable.of(sheet));
            Composite chosen = Look.row(tables, 1);
            Look.hint(chosen, "Select a row to see its scenario.");
            rows.getTable()
                    .addListener(
                            SWT.Selection,
                            event -> scenario(chosen, sheet, rows.getTable().getSelectionIndex()));
        }
        exhibits.notes(tables, sheet.remarks());
        if (!sheet.isGrid()) {
            exhibits.details(details, sheet.first().result().orElseThrow());
        }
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
                                place, exhibits.inFormWords(scenario.outcome().message())));
        column.fit();
    }

    private void pictures(List<Chart> wanted) {
        while (charts.size() > wanted.size()) {
            charts.remove(charts.size() - 1);
            Control[] shown = (charts.isEmpty() ? firstPicture : otherPictures).getChildren();
            shown[shown.length - 1].dispose();
        }
        while (charts.size() < wanted.size()) {
            charts.add(exhibits.chart(charts.isEmpty() ? firstPicture : otherPictures));
        }
        for (int i = 0; i < wanted.size(); i++) {
            charts.get(i).show(wanted.get(i));
        }
    }

    private void fit() {
        Stream.of(remarks, firstPicture, tables, otherPictures, details)
                .forEach(part -> Look.setShown(part, part.getChildren().length > 0));
        column.fit();
    }
}
