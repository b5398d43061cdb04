package org.samplesize.workbench;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.ApplicationWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Example;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.workbench.form.Drafts;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.History;
import org.samplesize.workbench.form.History.Change;
import org.samplesize.workbench.form.Memory;
import org.samplesize.workbench.form.OpenStudy;

/** The window: a toolbar, the start page, and a tab for each calculation of the open study. */
final class MainWindow extends ApplicationWindow {
    static final String TITLE = "Sample Size Workbench";
    private static final int STATUS_MILLIS = 8000;

    private final MethodCatalog catalog;
    private final Plugins plugins;
    private final Optional<OpenStudy> named;
    private final Memory memory = new Memory(Workspace.window());
    private final StudyActions studies;
    private final ToolBarManager toolbar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    private final Actions actions;
    private final Runnable statusTimeout = this::clearStatus;
    private OpenStudy study;
    private History history;
    private @Nullable Parts parts;

    private record Parts(CLabel status, Notice notice, Tabs tabs, ToolsPane tools) {}

    MainWindow(MethodCatalog catalog, Plugins plugins, Optional<OpenStudy> named) {
        super(null);
        this.catalog = catalog;
        this.plugins = plugins;
        this.named = named;
        study = new OpenStudy(catalog);
        history = new History(study);
        studies = new StudyActions(this, new Drafts(Workspace.window(), catalog), memory);
        addMenuBar();

        actions = new Actions(this, getMenuBarManager(), toolbar);
        setExceptionHandler(fault ->
                MessageDialog.openError(null, TITLE, "Something failed in the window: " + Causes.describe(fault)));
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        Look.named(shell, "study").setImages(new Image[] {Icons.image("program"), Icons.image("program-large")});
        shell.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                cancel();
            }
        });
        shell.addListener(SWT.Activate, event -> refresh());
        Display display = shell.getDisplay();
        Look.selectOnTab(display);
        display.addFilter(SWT.FocusOut, event -> history.endStep());
        // Quit on macOS, and logging off on Windows, ask the display and not the window.
        display.addListener(
                SWT.Close, event -> event.doit = shell.isDisposed() || (canHandleShellCloseEvent() && close()));
    }

    @Override
    protected void initializeBounds() {
        layout().place(getShell());
    }

    @Override
    protected Control createContents(Composite parent) {
        SashForm levels = new SashForm(parent, SWT.VERTICAL);
        Composite upper = new Composite(levels, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(upper);
        Composite top = Look.row(upper, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 1).applyTo(top);
        toolbar.createControl(top);
        CLabel status = new CLabel(top, SWT.RIGHT);
        Look.across().align(SWT.FILL, SWT.FILL).hint(1, SWT.DEFAULT).applyTo(status);
        Notice notice = Notice.information(upper, "notice", "").offering("Dismiss", () -> announce(""));
        notice.say("");
        parts = new Parts(status, notice, new Tabs(upper, this), new ToolsPane(levels));
        layout().divide(levels, "tools", 58, 42);
        tools().hide();
        studies.begin(named);
        listPlugins();
        parent.getDisplay().asyncExec(() -> {
            if (isShowing()) {
                tabs().focus();
            }
        });
        return levels;
    }

    @Override
    protected boolean canHandleShellCloseEvent() {
        return super.canHandleShellCloseEvent() && studies.mayLeave();
    }

    @Override
    public boolean close() {
        if (isShowing()) {
            studies.end();
            memory.keep("tab", tabs().index());
            layout().remember(getShell());
        }
        return super.close();
    }

    MethodCatalog catalog() {
        return catalog;
    }

    OpenStudy study() {
        return study;
    }

    History history() {
        return history;
    }

    StudyActions studies() {
        return studies;
    }

    Exports exports() {
        return new Exports(this);
    }

    WindowLayout layout() {
        return new WindowLayout(memory);
    }

    ToolsPane tools() {
        return parts().tools();
    }

    Tabs tabs() {
        return parts().tabs();
    }

    Optional<CalculationTab> tab() {
        return tabs().current();
    }

    void show(OpenStudy opened) {
        show(opened, 1);
    }

    void show(OpenStudy opened, int tab) {
        announce("");
        study = opened;
        history = new History(opened);
        memory.opened(opened.file());
        tabs().follow(
                        opened.forms(),
                        opened.forms().stream().skip(Math.max(0, tab - 1)).findFirst());
        studies.changed();
    }

    void tryOut(InstalledMethod method, Example example) {
        restructure(Optional.of(study.tryOut(method, example)));
    }

    void addAfter(Form source, Form form) {
        restructure(Optional.of(study.addAfter(source, form)));
    }

    void closeTab(Form form) {
        study.remove(form);
        restructure(Optional.empty());
        say("Closed. Undo brings it back.");
    }

    void toggleWhatIf() {
        tab().ifPresent(tab -> {
            tab.form().setWhatIf(!tab.form().wantsWhatIf());
            tab.changed(Change.STEP);
        });
    }

    /** Undoes or redoes, and shows the field that changed. */
    void undoOrRedo(Function<History, Optional<History.Place>> step) {
        Optional<History.Place> place = step.apply(history);
        Optional<Form> changed = place.map(History.Place::form);
        changed.flatMap(tabs()::of).ifPresent(CalculationTab::reload);
        tabs().follow(study.forms(), changed);
        place.ifPresent(found ->
                found.option().ifPresent(option -> tab().orElseThrow().fields().focus(option, found.cell())));
        edited(Change.STEP);
    }

    /** Call after any change to the study. */
    void edited(Change change) {
        history.note(change);
        studies.changed();
        tabs().all().forEach(CalculationTab::studyChanged);
        say("");
        describe();
    }

    /** Shows a message beside the toolbar, until the next edit or for a few seconds. */
    void say(String news) {
        if (isShowing()) {
            parts().status().setText(Look.literal(news));
            getShell().getDisplay().timerExec(news.isEmpty() ? -1 : STATUS_MILLIS, statusTimeout);
        }
    }

    /** Shows a notice above the tabs until it is dismissed. Empty text takes it away. */
    void announce(String news) {
        if (isShowing() && parts().notice().say(news)) {
            parts().status().getParent().getParent().layout(/* changed= */ true, /* all= */ true);
        }
    }

    void copy(String what, Consumer<Display> copying) {
        copying.accept(getShell().getDisplay());
        say(what + " is on the clipboard.");
    }

    void cancel() {
        tab().filter(CalculationTab::isRunning).ifPresent(CalculationTab::stopOrResume);
        tools().cancel();
    }

    void methodsChanged() {
        if (isShowing()) {
            tabs().all()
                    .forEach(tab -> tab.follow(catalog.find(tab.form().method().name())));
            refresh();
        }
    }

    void pluginsChanged(String news) {
        if (isShowing()) {
            say(news);
            methodsChanged();
            listPlugins();
        }
    }

    void refresh() {
        if (isShowing()) {

            if (tab().isEmpty()) {
                tabs().start.show(catalog.methods(), memory.recent(), studies.abandoned());
            }
            describe();
        }
    }

    private void clearStatus() {
        say("");
    }

    private void restructure(Optional<Form> wanted) {
        tabs().follow(study.forms(), wanted);
        tabs().focus();
        edited(Change.STEP);
    }

    /** Fills the list of plugins. If one does not work, the pane opens, so that it is not missed. */
    private void listPlugins() {
        Look.later(parts().status(), plugins::load, all -> {
            tools().list(all);
            if (all.stream().anyMatch(plugin -> !plugin.problems().isEmpty())) {
                tools().showPlugins();
            }
        });
    }

    private void describe() {
        String file =
                study.file().map(path -> String.valueOf(path.getFileName())).orElse("New study");
        String name = study.title().isEmpty() ? file : study.title() + " \u2013 " + file;
        String title = (study.hasUnsavedWork() ? name + " (not saved)" : name) + " \u2013 " + TITLE;
        if (!title.equals(getShell().getText())) {
            getShell().setText(title);
        }
        actions.update();
    }

    private boolean isShowing() {
        return parts != null && !parts.status().isDisposed();
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }
}
