package org.samplesize.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.ApplicationWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.workbench.form.OpenStudy;

/** The window: methods and studies on the left, and a tab for each calculation of the open study. */
final class MainWindow extends ApplicationWindow {
    static final String TITLE = "Sample Size Workbench";

    private static final int WIDTH = 1340;
    private static final int HEIGHT = 860;

    private final MethodCatalog catalog;
    private final Plugins plugins;
    private OpenStudy study;
    private @Nullable Parts parts;

    private record Parts(LibraryPane library, Label heading, CTabFolder tabs, ToolsPane tools) {}

    MainWindow(MethodCatalog catalog, Plugins plugins, OpenStudy study) {
        super(null);
        this.catalog = catalog;
        this.plugins = plugins;
        this.study = study;
        addMenuBar();
        addStatusLine();
        new Menus(this).fill(getMenuBarManager());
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
    }

    @Override
    protected void initializeBounds() {
        Rectangle screen = getShell().getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        getShell()
                .setBounds(
                        screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    @Override
    protected Control createContents(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        LibraryPane library = new LibraryPane(sides, this::add, this::openStudy);
        SashForm levels = new SashForm(sides, SWT.VERTICAL);
        Composite upper = new Composite(levels, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 3)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(upper);
        Label heading = Look.named(Look.hint(upper, ""), "study");
        CTabFolder tabs = new CTabFolder(upper, SWT.BORDER);
        tabs.setMinimumCharacters(14);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        tabs.addListener(SWT.Selection, event -> tab().ifPresent(CalculationTab::reveal));
        tabs.addCTabFolder2Listener(CTabFolder2Listener.closeAdapter(event -> {
            event.doit = false;
            closeTab((CalculationTab) event.item.getData());
        }));
        parts = new Parts(library, heading, tabs, new ToolsPane(levels));
        sides.setWeights(20, 80);
        levels.setWeights(62, 38);
        tools().hide();
        show(study);
        listPlugins();
        return sides;
    }

    @Override
    protected boolean canHandleShellCloseEvent() {
        return super.canHandleShellCloseEvent() && files().mayLeave(study);
    }

    MethodCatalog catalog() {
        return catalog;
    }

    OpenStudy study() {
        return study;
    }

    FileActions files() {
        return new FileActions(getShell());
    }

    LibraryPane library() {
        return parts().library();
    }

    ToolsPane tools() {
        return parts().tools();
    }

    Optional<CalculationTab> tab() {
        return Optional.ofNullable(parts().tabs().getSelection()).map(item -> (CalculationTab) item.getData());
    }

    void newStudy() {
        if (files().mayLeave(study)) {
            show(new OpenStudy(catalog));
        }
    }

    void openStudy(Path file) {
        if (files().mayLeave(study)) {
            files().attempt(() -> show(OpenStudy.read(file, catalog)));
        }
    }

    void add(InstalledMethod method) {
        select(new CalculationTab(parts().tabs(), study.add(method), this::describe).item());
        describe();
    }

    void closeTab(CalculationTab tab) {
        String question = "Remove " + tab.form().calculation().title() + " from this study?";
        if (!study.holdsWork(tab.form()) || MessageDialog.openConfirm(getShell(), TITLE, question)) {
            study.remove(tab.form());
            tab.item().dispose();
            tab().ifPresent(CalculationTab::reveal);
            describe();
        }
    }

    /** Goes to the next tab, or with -1 the one before. */
    void turn(int direction) {
        CTabFolder tabs = parts().tabs();
        if (tabs.getItemCount() > 0) {
            select(tabs.getItem(Math.floorMod(tabs.getSelectionIndex() + direction, tabs.getItemCount())));
        }
    }

    void cancel() {
        tab().filter(CalculationTab::isRunning).ifPresent(CalculationTab::stopOrResume);
        tools().cancel();
    }

    void methodsChanged() {
        if (isShowing()) {
            for (CTabItem item : parts().tabs().getItems()) {
                CalculationTab tab = (CalculationTab) item.getData();
                tab.follow(catalog.find(tab.form().method().name()));
            }
            refresh();
        }
    }

    void pluginsChanged(String news) {
        if (isShowing()) {
            setStatus(news);
            methodsChanged();
            listPlugins();
        }
    }

    void refresh() {
        if (isShowing()) {
            library().show(catalog.methods());
            describe();
        }
    }

    /** A plugin that does not work opens the pane, so that it is not missed. */
    private void listPlugins() {
        Executor window = Look.executor(getShell().getDisplay());
        ForkJoinPool.commonPool().execute(() -> {
            List<Plugins.Plugin> all = plugins.load();
            window.execute(() -> {
                if (isShowing()) {
                    tools().list(all);
                    all.stream()
                            .filter(plugin -> !plugin.problems().isEmpty())
                            .findAny()
                            .ifPresent(any -> tools().showPlugins());
                }
            });
        });
    }

    private void show(OpenStudy opened) {
        study = opened;
        CTabItem[] old = parts().tabs().getItems();
        // The selected tab goes last, or each of the others would be revealed, and start work, as it took its place.
        Arrays.stream(old)
                .filter(item -> !item.equals(parts().tabs().getSelection()))
                .forEach(CTabItem::dispose);
        Arrays.stream(old).forEach(CTabItem::dispose);
        if (study.forms().isEmpty() && study.file().isEmpty()) {
            catalog.methods().stream().findFirst().ifPresent(study::add);
        }
        study.forms().forEach(form -> new CalculationTab(parts().tabs(), form, this::describe));
        Arrays.stream(parts().tabs().getItems()).findFirst().ifPresent(this::select);
        refresh();
    }

    private void select(CTabItem item) {
        parts().tabs().setSelection(item);
        tab().ifPresent(CalculationTab::reveal);
        tab().ifPresent(CalculationTab::focus);
    }

    private void describe() {
        String file =
                study.file().map(path -> String.valueOf(path.getFileName())).orElse("New study");
        String empty = study.forms().isEmpty() ? ". Choose a method on the left to add a calculation." : "";
        parts().heading()
                .setText(Look.literal((study.title().isEmpty() ? "" : study.title() + " \u2013 ")
                        + file
                        + (study.hasUnsavedWork() ? " (not saved)" : "")
                        + empty));
    }

    private boolean isShowing() {
        return parts != null && !parts.tabs().isDisposed();
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }
}
