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
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.LiveRun;

/** One calculation: its form, and beside it the result that follows the form. */
final class CalculationTab implements LiveRun.Observer {
    /** A quicker calculation shows no progress bar, which would only flicker. */
    private static final int QUIET_MILLIS = 400;

    private final Form form;
    private final CTabItem item;
    private final Runnable edited;
    private final LiveRun run;
    private @Nullable Panes panes;
    private Optional<Sheet> current = Optional.empty();
    private boolean running;
    private long starts;

    private record Panes(FormPane form, ResultPane result) {}

    CalculationTab(CTabFolder folder, Form form, Runnable edited) {
        this.form = form;
        this.edited = edited;
        item = new CTabItem(folder, SWT.CLOSE);
        item.setData(this);
        run = new LiveRun(Look.executor(folder.getDisplay()), this);
        item.addListener(SWT.Dispose, event -> {
            running = false;
            run.cancel();
            Optional.ofNullable(item.getControl()).ifPresent(Control::dispose);
        });
        label();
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

    /** The widgets are made, and the work begun, when the tab is first looked at. */
    void reveal() {
        if (panes == null) {
            SashForm halves = new SashForm(item.getParent(), SWT.HORIZONTAL);
            FormPane formPane = new FormPane(halves, form, this::changed, () -> {
                label();
                edited.run();
            });
            panes = new Panes(formPane, new ResultPane(halves, form, this::stopOrResume));
            halves.setWeights(42, 58);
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

    /** Follows the method's plugin as it goes, comes back or is replaced. */
    void follow(Optional<InstalledMethod> installed) {
        if (!installed.equals(Optional.of(form.method()))) {
            installed.ifPresent(form::rebind);
            if (panes != null) {
                panes.form().build();
                start();
            }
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
    public void progress(String stage, double fraction) {
        panes().result().progress(current.isPresent() ? "Computing the charts" : stage, fraction);
    }

    @Override
    public void refused(List<Problem> problems) {
        running = false;
        panes().form().show(problems);
        panes().result().message("Check the inputs", new Outcome.Refused(problems).message());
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
        panes().form().show(List.of());
        panes().result().show(sheet, complete);
    }

    private void changed() {
        start();
        edited.run();
    }

    private void start() {
        current = Optional.empty();
        running = true;
        long start = ++starts;
        run.start(form.calculation());
        panes().result().waiting();
        item.getDisplay().timerExec(QUIET_MILLIS, () -> {
            if (running && start == starts) {
                progress("", 0);
            }
        });
    }

    private void label() {
        String title = form.calculation().title();
        item.setText(Look.literal(title));
        item.setToolTipText(Look.literal(title));
    }

    private Panes panes() {
        return Objects.requireNonNull(panes);
    }
}
