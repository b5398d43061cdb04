package org.samplesize.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.samplesize.api.result.Note;
import org.samplesize.workbench.form.CarriedResult;

/** What never scrolls out of sight: the answer in large type, its warnings, and any notice of stale or example values. */
final class ResultHead {
    private final Composite whole;
    private final Label answer;
    private final Composite working;
    private final ProgressBar bar;
    private final Label stage;
    private final Button stop;
    private final Composite warnings;
    private final Composite staleness;
    private final Notice examples;
    private final Composite news;
    private final Composite steps;
    private final CalculationTab tab;
    private List<Note> shownWarnings = List.of();
    private List<Popup.Item> offeredSteps = List.of();

    ResultHead(Composite parent, CalculationTab tab) {
        this.tab = tab;
        whole = Look.row(parent, 1);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(Column.MARGIN, Column.MARGIN, 10, 0)
                .spacing(0, 6)
                .applyTo(whole);
        answer = Look.named(Look.paragraph(whole, ""), "answer");
        answer.setFont(Look.headline());
        working = hiddenRow(3);
        bar = new ProgressBar(working, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(bar);
        stage = Look.named(Look.hint(working, ""), "stage");
        stop = Look.named(Look.button(working, "Cancel", tab::stopOrResume), "cancel");
        warnings = hiddenRow(1);
        staleness = hiddenRow(1);
        examples = Notice.information(whole, "examples-notice", "").offering("Keep these values", tab::keepExamples);
        news = hiddenRow(1);
        steps = hiddenRow(1);
    }

    void answer(String headline) {
        answer.setText(Look.literal(headline));
        answer.setForeground(Palette.current().accent());
    }

    /** Shows text that is no answer in the headline's place, in grey. */
    void status(String text) {
        answer.setText(Look.literal(text));
        answer.setForeground(Palette.current().muted());
    }

    void progress(String what, double fraction, String action) {
        bar.setSelection((int) (100 * fraction));
        stage.setText(Look.literal(what));
        stop.setText(action);
        Look.setShown(working, true);
        whole.getParent().layout(new Control[] {stop, stage});
    }

    /** Ends any show of progress, and lays the head out. */
    void settle() {
        Look.setShown(working, false);
        layOut();
    }

    void warn(List<Note> notes, Exhibits exhibits) {
        if (!notes.equals(shownWarnings)) {
            shownWarnings = notes;
            Look.empty(warnings);
            exhibits.warnings(warnings, notes);
            Look.setShown(warnings, !notes.isEmpty());
        }
    }

    /** Shows a button for each step that takes the result further. */
    void offer(List<Popup.Item> items) {
        boolean hasSameButtons = texts(items).equals(texts(offeredSteps));
        offeredSteps = items;
        if (!hasSameButtons) {
            Look.empty(steps);
            IntStream.range(0, items.size())
                    .forEach(i -> Look.button(
                                    steps,
                                    Look.literal(items.get(i).text()),
                                    () -> offeredSteps.get(i).action().run())
                            .setFont(Look.bold()));
            Look.setShown(steps, !items.isEmpty());
        }
        steps.setEnabled(true);
    }

    /** Takes the buttons of {@link #offer} out of use, since they would carry an old result. */
    void suspendOffers() {
        steps.setEnabled(false);
    }

    void showExamples(String sentence) {
        if (examples.say(sentence)) {
            layOut();
        }
    }

    /** Shows a notice until it is dismissed. */
    void tell(String text) {
        Notice.information(news, "news", text).offering("Dismiss", () -> {
            Look.setShown(news, false);
            layOut();
        });
        Look.setShown(news, true);
        layOut();
    }

    void showStale(Optional<CarriedResult.Stale> stale) {
        Look.empty(staleness);
        stale.ifPresent(found -> {
            Notice notice = Notice.warning(staleness, "stale", found.message());
            found.update().ifPresent(step -> notice.offering("Update", tab::updateCarried));
        });
        Look.setShown(staleness, stale.isPresent());
        layOut();
    }

    void dropMenu(List<Popup.Item> items) {
        Popup.show(answer, items);
    }

    private void layOut() {
        whole.getParent()
                .layout(Look.within(whole)
                        .filter(part -> part instanceof Label || part instanceof Button)
                        .toArray(Control[]::new));
    }

    private Composite hiddenRow(int columns) {
        Composite row = Look.row(whole, columns);
        Look.setShown(row, false);
        return row;
    }

    private static List<String> texts(List<Popup.Item> items) {
        return items.stream().map(Popup.Item::text).toList();
    }
}
