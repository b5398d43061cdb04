package org.samplesize.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.samplesize.core.reporting.Format;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.History;
import org.samplesize.workbench.form.History.Change;

/** The menus and the toolbar. Every action of the window is in a menu, so that the keyboard reaches all of them. */
final class Actions {
    private final MainWindow window;
    private final ToolBarManager toolbar;
    private final Map<Action, BooleanSupplier> conditions = new HashMap<>();

    Actions(MainWindow window, MenuManager bar, ToolBarManager toolbar) {
        this.window = window;
        this.toolbar = toolbar;
        for (Supplier<MenuManager> menu :
                List.<Supplier<MenuManager>>of(this::file, this::edit, this::calculation, this::view, this::help)) {
            bar.add(menu.get());
            toolbar.add(new Separator());
        }
    }

    /** Greys the actions that cannot be done now. */
    void update() {
        conditions.forEach((action, possible) -> action.setEnabled(possible.getAsBoolean()));
    }

    private MenuManager file() {
        MenuManager menu = new MenuManager("&File");
        menu.add(onToolbar(
                "new",
                action("&New study", SWT.MOD1 | 'N', () -> window.studies().startNew())));
        menu.add(onToolbar(
                "open",
                action("&Open\u2026", SWT.MOD1 | 'O', () -> window.studies().choose())));
        menu.add(when(
                () -> window.study().file().isPresent(),
                action("&Reload", SWT.MOD1 | 'R', () -> window.studies().reload())));
        menu.add(onToolbar(
                "save", action("&Save", SWT.MOD1 | 'S', () -> window.studies().save())));
        menu.add(action(
                "Save &as\u2026",
                SWT.MOD1 | SWT.SHIFT | 'S',
                () -> window.studies().saveAs()));
        menu.add(action("Study &title\u2026", 0, this::retitle));
        menu.add(new Separator());
        menu.add(onToolbar(
                "word",
                action(
                        "Export to &Word\u2026",
                        SWT.MOD1 | 'E',
                        () -> window.exports().report(Format.DOCX))));
        MenuManager others = new MenuManager("&Export as");
        Exports.REPORTS.forEach(format -> others.add(
                action(format.help() + "\u2026", 0, () -> window.exports().report(format))));
        menu.add(others);
        menu.add(new Separator());
        menu.add(action("&Quit", SWT.MOD1 | 'Q', () -> window.getShell().close()));
        return menu;
    }

    private MenuManager edit() {
        MenuManager menu = new MenuManager("&Edit");
        menu.add(asIcon(
                "undo",
                when(
                        () -> window.history().canUndo(),
                        action("&Undo", SWT.MOD1 | 'Z', () -> window.undoOrRedo(History::undo)))));
        menu.add(asIcon(
                "redo",
                when(
                        () -> window.history().canRedo(),
                        action("&Redo", SWT.MOD1 | 'Y', () -> window.undoOrRedo(History::redo)))));
        menu.add(withTab(
                "This &field\u2019s actions\u2026",
                SWT.ALT | SWT.CR,
                tab -> tab.fields().showActions()));
        menu.add(new Separator());
        menu.add(withResult(
                "Copy the &paragraph",
                SWT.MOD1 | SWT.SHIFT | 'P',
                (form, sheet) -> window.exports().copyParagraph(form, sheet.paragraph())));
        menu.add(withResult(
                "Copy the main &table",
                SWT.MOD1 | SWT.SHIFT | 'T',
                (form, sheet) -> window.exports().copyTable(form, GridTable.of(sheet))));
        menu.add(withTab(
                "Copy the &command",
                SWT.MOD1 | SWT.SHIFT | 'C',
                tab -> window.copy(
                        "The command",
                        display -> Clip.text(display, tab.form().calculation().commandLine()))));
        return menu;
    }

    private MenuManager calculation() {
        MenuManager menu = new MenuManager("&Calculation");
        menu.add(action("&Add, from the start page", SWT.MOD1 | 'T', () -> {
            window.tabs().select(0);
            window.tabs().focus();
        }));
        menu.add(onToolbar(
                "duplicate",
                withTab(
                        "&Duplicate",
                        SWT.MOD1 | 'D',
                        tab -> window.addAfter(tab.form(), tab.form().copy()))));
        menu.add(withTab("&Close", SWT.MOD1 | 'W', tab -> window.closeTab(tab.form())));
        menu.add(action("&Next", SWT.MOD1 | SWT.PAGE_DOWN, () -> window.tabs().turn(1)));
        menu.add(action("&Previous", SWT.MOD1 | SWT.PAGE_UP, () -> window.tabs().turn(-1)));
        menu.add(new Separator());
        menu.add(onToolbar("what-if", withTab("&What if", SWT.MOD1 | 'I', this::whatIf)));
        menu.add(withTab("Go &on to another method\u2026", SWT.MOD1 | 'G', CalculationTab::showWaysOn));
        menu.add(withTab("&Keep the example\u2019s values", SWT.MOD1 | 'K', CalculationTab::keepExamples));
        menu.add(withTab("&Update what was carried over", SWT.MOD1 | 'U', CalculationTab::updateCarried));
        menu.add(withTab("Calculate a&gain", SWT.F5, CalculationTab::reload));
        menu.add(action("Cance&l\tEsc", 0, window::cancel));
        return menu;
    }

    private MenuManager view() {
        MenuManager menu = new MenuManager("&View");
        menu.add(action("&Methods and studies", SWT.MOD1 | '1', () -> {
            window.tabs().select(0);
            window.tabs().start.library.focus();
        }));
        menu.add(action("&Form", SWT.MOD1 | '2', () -> window.tabs().focus()));
        menu.add(withTab(
                "More or fewer &options",
                SWT.MOD1 | SWT.SHIFT | 'M',
                tab -> tab.fields().foldOrUnfold()));
        menu.add(action("&Console", SWT.MOD1 | '3', () -> window.tools().showConsole()));
        menu.add(action("&Plugins", SWT.MOD1 | '4', () -> window.tools().showPlugins()));
        menu.add(action("Dismiss the &notice", 0, () -> window.announce("")));
        menu.add(action(
                "&Hide the lower pane", SWT.MOD1 | '0', () -> window.tools().hide()));
        menu.add(new Separator());
        menu.add(withTab("Scroll result &down", SWT.ALT | SWT.PAGE_DOWN, tab -> tab.page(1)));
        menu.add(withTab("Scroll result &up", SWT.ALT | SWT.PAGE_UP, tab -> tab.page(-1)));
        return menu;
    }

    private MenuManager help() {
        MenuManager menu = new MenuManager("&Help");
        menu.add(asIcon(
                "help",
                withTab(
                        "Method &help",
                        SWT.F1,
                        tab -> window.tools().showHelp(window.study().wording(tab.form())))));
        return menu;
    }

    private void whatIf(CalculationTab tab) {
        if (tab.current().filter(Sheet::isGrid).isPresent()
                || !WhatIf.suits(tab.form().method())) {
            window.say("A what-if needs one scenario with assumptions.");
        } else {
            window.toggleWhatIf();
        }
    }

    private void retitle() {
        InputDialog dialog = new InputDialog(
                window.getShell(),
                MainWindow.TITLE,
                "The study's title, for its report:",
                window.study().title(),
                null);
        if (dialog.open() == Window.OK) {
            window.study().retitle(dialog.getValue());
            window.edited(Change.STEP);
        }
    }

    private Action withResult(String text, int accelerator, BiConsumer<Form, Sheet> work) {
        return withTab(
                text,
                accelerator,
                tab -> tab.current()
                        .filter(sheet -> sheet.results().findAny().isPresent())
                        .ifPresentOrElse(
                                sheet -> work.accept(tab.form(), sheet),
                                () -> window.say("These inputs have no result yet.")));
    }

    private Action withTab(String text, int accelerator, Consumer<CalculationTab> work) {
        return when(
                () -> window.tab().isPresent(),
                action(text, accelerator, () -> window.tab().ifPresent(work)));
    }

    private Action when(BooleanSupplier possible, Action action) {
        conditions.put(action, possible);
        return action;
    }

    /** Puts the action on the toolbar without its text, which leaves room for messages on a narrow screen. */
    private Action asIcon(String icon, Action action) {
        action.setImageDescriptor(Icons.descriptor(icon));
        toolbar.add(action);
        return action;
    }

    private Action onToolbar(String icon, Action action) {
        action.setImageDescriptor(Icons.descriptor(icon));
        ActionContributionItem button = new ActionContributionItem(action);
        button.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        toolbar.add(button);
        return action;
    }

    private Action action(String text, int accelerator, Runnable work) {
        Action action = new Action(text) {
            @Override
            public void run() {
                work.run();
                window.refresh();
            }
        };
        action.setAccelerator(accelerator);
        return action;
    }
}
