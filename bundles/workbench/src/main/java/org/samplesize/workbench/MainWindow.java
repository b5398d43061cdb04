package org.samplesize.workbench;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.ApplicationWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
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

/** The window: methods and studies on the left, and a tab for each calculation of the open study. */
final class MainWindow extends ApplicationWindow {
    static final String TITLE = "Sample Size Workbench";
    private static final int STATUS_MILLIS = 8000;
    private static final int SIDEBAR = 235;

    private final MethodCatalog catalog;
    private final Plugins plugins;
    private final Optional<OpenStudy> named;
    private final Memory memory = new Memory(Workspace.window());
    private final StudyActions studies;
    private final Actions actions;
    private final Runnable statusTimeout = this::clearStatus;
    private OpenStudy study;
    private History history;
    private @Nullable Parts parts;

    private record Parts(LibraryPane library, Label heading, Tabs tabs, ToolsPane tools) {}

    MainWindow(MethodCatalog catalog, Plugins plugins, Optional<OpenStudy> named) {
        super(null);
        this.catalog = catalog;
        this.plugins = plugins;
        this.named = named;
        study = new OpenStudy(catalog);
        history = new History(study);
        studies = new StudyActions(this, new Drafts(Workspace.window(), catalog), memory);
        addMenuBar();
        addToolBar(SWT.FLAT);
        addStatusLine();
        actions = new Actions(this, getMenuBarManager(), getToolBarManager());
        setExceptionHandler(fault ->
                MessageDialog.openError(null, TITLE, "Something failed in the window: " + Causes.describe(fault)));
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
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
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        LibraryPane library = new LibraryPane(sides, this);
        SashForm levels = new SashForm(sides, SWT.VERTICAL);
        Composite upper = new Composite(levels, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 3)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(upper);
        Label heading = Look.named(Look.hint(upper, ""), "study");
        parts = new Parts(library, heading, new Tabs(upper, this), new ToolsPane(levels));
        layout().divide(
                        sides,
                        "sidebar",
                        SIDEBAR,
                        Math.min(WindowLayout.WIDTH, parent.getMonitor().getClientArea().width) - SIDEBAR);
        layout().divide(levels, "tools", 58, 42);
        tools().hide();
        studies.begin(named);
        listPlugins();
        return sides;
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

    LibraryPane library() {
        return parts().library();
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
        say("Closed " + form.calculation().title() + ". Undo brings it back.");
    }

    void toggleWhatIf() {
        tab().ifPresent(tab -> {
            tab.form().setWhatIf(!tab.form().wantsWhatIf());
            tab.changed(Change.STEP);
        });
    }

    /** Undoes or redoes, and shows the form that changed. */
    void undoOrRedo(Function<History, Optional<Form>> step) {
        Optional<Form> changed = step.apply(history);
        tabs().all().stream()
                .filter(tab -> changed.equals(Optional.of(tab.form())))
                .forEach(CalculationTab::reload);
        tabs().follow(study.forms(), changed);
        edited(Change.STEP);
    }

    /** Call after any change to the study. */
    void edited(Change change) {
        history.note(change);
        studies.changed();
        say("");
        describe();
    }

    /** Shows a message in the status line, until the next edit or for a few seconds. */
    void say(String news) {
        if (isShowing()) {
            setStatus(news);
            getShell().getDisplay().timerExec(news.isEmpty() ? -1 : STATUS_MILLIS, statusTimeout);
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
            library().show(catalog.methods());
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
        Look.later(parts().heading(), plugins::load, all -> {
            tools().list(all);
            if (all.stream().anyMatch(plugin -> !plugin.problems().isEmpty())) {
                tools().showPlugins();
            }
        });
    }

    private void describe() {
        String file =
                study.file().map(path -> String.valueOf(path.getFileName())).orElse("New study");
        parts().heading()
                .setText(Look.literal((study.title().isEmpty() ? "" : study.title() + " \u2013 ")
                        + file
                        + (study.hasUnsavedWork() ? " (not saved)" : "")));
        actions.update();
    }

    private boolean isShowing() {
        return parts != null && !parts.heading().isDisposed();
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }
}
