package org.samplesize.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.OptionLabels;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.workbench.form.CarriedResult;
import org.samplesize.workbench.form.Continuation;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormWording;
import org.samplesize.workbench.form.History.Change;
import org.samplesize.workbench.form.LiveRun;
import org.samplesize.workbench.form.StudyReport;
import org.samplesize.workbench.form.TabTitles;

/** One calculation: its form, and beside it the result that follows the form. */
final class CalculationTab implements LiveRun.Observer, FormPane.Observer {
    /** A calculation that ends within this time shows no progress bar, which would only flicker. */
    private static final int QUIET_MILLIS = 400;

    private final MainWindow window;
    private final Form form;
    private final CTabItem item;
    private final LiveRun run;
    private @Nullable Panes panes;
    private Optional<Sheet> current = Optional.empty();
    private Optional<Result> lastResult = Optional.empty();

    /** What was last sent to be calculated. */
    private List<Object> started = List.of();

    private boolean running;
    private boolean isFaulty;

    /**
     * The options that this form took from another's result, as they were last sent to be checked against that form. The
     * checking thread reads this field, and stops if it has changed.
     */
    private volatile Optional<CarriedResult> carried = Optional.empty();

    private Optional<CarriedResult.Stale> stale = Optional.empty();

    private record Panes(FormPane form, ResultPane result) {}

    CalculationTab(MainWindow window, CTabFolder folder, int index, Form form) {
        this.window = window;
        this.form = form;
        item = new CTabItem(folder, SWT.CLOSE, index);
        item.setData(this);
        run = new LiveRun(Look.executor(folder.getDisplay()), this);
        item.addListener(SWT.Dispose, event -> {
            running = false;
            run.cancel();
            carried = Optional.empty();
            Optional.ofNullable(item.getControl()).ifPresent(Control::dispose);
        });
        Calculation calculation = form.calculation();
        Look.later(item, () -> StudyReport.isValid(calculation), valid -> setFaulty(panes == null ? !valid : isFaulty));
    }

    Form form() {
        return form;
    }

    CTabItem item() {
        return item;
    }

    /** The result of the inputs as they stand, if there is one yet. */
    Optional<Sheet> current() {
        return current;
    }

    /** Makes the widgets and starts the work, when the tab is first looked at. */
    void reveal() {
        if (panes == null) {
            Composite sides = new Composite(item.getParent(), SWT.NONE);
            FormPane fields = new FormPane(sides, wording(), this);
            window.layout().addSash(fields.whole);
            panes = new Panes(fields, new ResultPane(sides, window, this));
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panes.result().whole);
            showExamples();
            showStale(stale);
            item.setControl(sides);
            start();
        }
    }

    void focus() {
        panes().form().focus();
    }

    FormPane fields() {
        return panes().form();
    }

    /** The steps that take the present result further, such as a size from a prior. */
    List<Popup.Item> nextSteps() {
        return steps().flatMap(step -> window
                        .catalog()
                        .find(step.method())
                        .map(method -> new Popup.Item(
                                step.label(), () -> window.addAfter(form, Continuation.takingUp(form, method, step))))
                        .stream())
                .toList();
    }

    /** The related methods that are installed. Each opens on the same study. */
    List<Popup.Item> related() {
        return form.method().declaration().related().stream()
                .flatMap(name -> window.catalog().find(name).stream())
                .map(method -> new Popup.Item(method.declaration().title(), () -> openRelated(method)))
                .toList();
    }

    void showWaysOn() {
        panes().result()
                .head
                .dropMenu(
                        Stream.concat(nextSteps().stream(), related().stream()).toList());
    }

    /** See {@link FormWording#doubts}. */
    String doubts() {
        return wording().doubts(stale);
    }

    void keepExamples() {
        form.keepExamples();
        showExamples();
        window.edited(Change.STEP);
    }

    void updateCarried() {
        stale.flatMap(CarriedResult.Stale::update).ifPresent(step -> {
            form.update(step);
            reload();
            window.edited(Change.STEP);
        });
    }

    /** Follows a change anywhere in the study, which may alter this tab's title or the source of a carried prior. */
    void studyChanged() {
        Optional<CarriedResult> now = window.study().carried(form);
        if (!now.equals(carried)) {
            carried = now;
            showStale(Optional.empty());
            now.ifPresent(this::compareWithSource);
        }
        setFaulty(isFaulty);
    }

    void page(int direction) {
        panes().result().page(direction);
    }

    /** Shows the form as it now is, after a change that did not come through its fields. */
    void reload() {
        // The source's data file may have changed too.
        carried.ifPresent(this::compareWithSource);
        setFaulty(isFaulty);
        if (panes != null) {
            panes.form().build();
            showExamples();
            start();
        }
    }

    /** Follows the method's plugin as it goes, comes back or is replaced. */
    void follow(Optional<InstalledMethod> installed) {
        if (!installed.equals(Optional.of(form.method()))) {
            installed.ifPresent(form::rebind);
            reload();
        }
        if (panes != null) {
            panes.result().offerRelated();
        }
    }

    void stopOrResume() {
        if (running) {
            running = false;
            run.cancel();
            panes().result().stopped(current.isPresent());
        } else {
            start();
        }
    }

    boolean isRunning() {
        return running;
    }

    @Override
    public void changed(Change change) {
        if (!request().equals(started)) {
            start();
        }
        panes().result().head.showExamples(wording().examples());
        window.edited(change);
    }

    @Override
    public Optional<Result> lastResult() {
        return lastResult;
    }

    @Override
    public void progress(String stage, double fraction) {
        String work = stage.replace(" of " + form.method().name(), "");
        panes().result().progress(current.isPresent() ? "Checking the answer, and drawing the charts" : work, fraction);
    }

    @Override
    public void accepted() {
        setFaulty(false);
        panes().form().show(List.of());
        panes().result().accepted();
    }

    @Override
    public void refused(List<Problem> problems) {
        running = false;
        setFaulty(true);
        panes().form().show(problems);
        panes().result().message(wording().headline(problems), wording().of(problems));
    }

    @Override
    public void failed(String message) {
        running = false;
        panes().result().message("No answer", message);
    }

    @Override
    public void answered(Sheet sheet, boolean complete) {
        running = !complete;
        current = Optional.of(sheet);
        lastResult = sheet.results().findFirst();
        panes().result().show(sheet, complete);
        awaitSlowWork();
    }

    private Stream<NextStep> steps() {
        return current.filter(sheet -> !sheet.isGrid()).stream()
                .flatMap(Sheet::results)
                .flatMap(result -> result.nextSteps().stream());
    }

    /** Opens the method on this study: with what the result supplies to it, if anything, or else with the shared inputs. */
    private void openRelated(InstalledMethod method) {
        Optional<NextStep> step = steps().filter(any -> window.catalog()
                        .find(any.method())
                        .filter(own -> Continuation.canTakeUp(method, any, own))
                        .isPresent())
                .findFirst();
        if (step.isPresent()) {
            window.addAfter(form, Continuation.takingUp(form, method, step.get()));
            return;
        }
        Form sameStudy = Continuation.sameStudy(form, method);
        window.addAfter(form, sameStudy);
        List<String> left = Continuation.leftBehind(form, sameStudy).stream()
                .map(OptionLabels::quoted)
                .toList();
        if (!left.isEmpty()) {
            window.tabs()
                    .of(sameStudy)
                    .orElseThrow()
                    .panes()
                    .result()
                    .head
                    .tell("Not carried over from " + OptionLabels.quoted(form.title()) + ": " + Prose.all(left) + ".");
        }
    }

    private void compareWithSource(CarriedResult result) {
        BooleanSupplier isOutdated = () -> !carried.equals(Optional.of(result));
        Look.later(item, () -> result.check(CalculationContext.standard().alsoCancelledWhen(isOutdated)), found -> {
            if (!isOutdated.getAsBoolean()) {
                showStale(found);
            }
        });
    }

    private void showStale(Optional<CarriedResult.Stale> found) {
        stale = found;
        setFaulty(isFaulty);
        if (panes != null) {
            panes.result().head.showStale(found);
        }
    }

    private void showExamples() {
        if (panes != null) {
            panes.form().update();
            panes.result().head.showExamples(wording().examples());
        }
    }

    private FormWording wording() {
        return window.study().wording(form);
    }

    private List<Object> request() {
        return List.of(form.calculation().options(), form.typingErrors(), form.wantsWhatIf());
    }

    private void start() {
        current = Optional.empty();
        started = request();
        running = true;
        run.start(form.calculation(), form.typingErrors(), form.wantsWhatIf());
        panes().result().waiting();
        awaitSlowWork();
    }

    private void awaitSlowWork() {
        Optional<Sheet> shown = current;
        List<Object> request = started;
        item.getDisplay().timerExec(QUIET_MILLIS, () -> {
            if (running && request.equals(started) && shown.equals(current)) {
                progress("", 0);
            }
        });
    }

    /** Sets the tab's title. It has a warning sign if the inputs are faulty or stale, since the form may be out of sight. */
    private void setFaulty(boolean faulty) {
        isFaulty = faulty;
        boolean needsCare = faulty || stale.isPresent();
        String title = Look.literal(
                (needsCare ? "\u26A0 " : "") + TabTitles.of(form, window.study().forms()));
        if (!title.equals(item.getText())) {
            item.setText(title);
            // A longer title may have pushed the tab on show out of the row.
            item.getParent().showSelection();
            item.setToolTipText(Look.literal(form.title() + (needsCare ? ": check the inputs" : "")));
        }
    }

    private Panes panes() {
        return Objects.requireNonNull(panes);
    }
}
