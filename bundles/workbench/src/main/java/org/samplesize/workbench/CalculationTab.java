package org.samplesize.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormWording;
import org.samplesize.workbench.form.History.Change;
import org.samplesize.workbench.form.LiveRun;
import org.samplesize.workbench.form.StudyReport;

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
            Optional.ofNullable(item.getControl()).ifPresent(Control::dispose);
        });
        setFaulty(false);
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
            SashForm halves = new SashForm(item.getParent(), SWT.HORIZONTAL);
            panes = new Panes(
                    new FormPane(halves, form, this), new ResultPane(halves, window, form, this::stopOrResume));
            window.layout().divide(halves, "form", 45, 55);
            item.setControl(halves);
            start();
        }
    }

    void focus() {
        panes().form().focus();
    }

    void page(int direction) {
        panes().result().page(direction);
    }

    /** Shows the form as it now is, after a change that did not come through its fields. */
    void reload() {
        setFaulty(isFaulty);
        if (panes != null) {
            panes.form().build();
            start();
        }
    }

    /** Follows the method's plugin as it goes, comes back or is replaced. */
    void follow(Optional<InstalledMethod> installed) {
        if (!installed.equals(Optional.of(form.method()))) {
            installed.ifPresent(form::rebind);
            reload();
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
        setFaulty(isFaulty);
        window.edited(change);
    }

    @Override
    public Optional<Result> lastResult() {
        return lastResult;
    }

    @Override
    public void progress(String stage, double fraction) {
        panes().result()
                .progress(current.isPresent() ? "Checking the answer, and drawing the charts" : stage, fraction);
    }

    @Override
    public void refused(List<Problem> problems) {
        running = false;
        setFaulty(true);
        panes().form().show(problems);
        panes().result().message("Check the inputs", new FormWording(form).of(problems));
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
        setFaulty(false);
        panes().form().show(List.of());
        panes().result().show(sheet, complete);
        awaitSlowWork();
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

    /** Sets the tab's title. It has a warning sign if the inputs are faulty, since the form may be out of sight. */
    private void setFaulty(boolean faulty) {
        isFaulty = faulty;
        String title =
                Look.literal((faulty ? "\u26A0 " : "") + form.calculation().title());
        if (!title.equals(item.getText())) {
            item.setText(title);
            item.setToolTipText(title + (faulty ? ": check the inputs" : ""));
        }
    }

    private Panes panes() {
        return Objects.requireNonNull(panes);
    }
}
