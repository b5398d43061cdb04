package org.samplesize.workbench;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.samplesize.api.result.Result;
import org.samplesize.core.scenario.Sheet;

/** The menu bar. Every action of the window is here, so that the keyboard reaches all of them. */
record Menus(MainWindow window) {
    void fill(MenuManager bar) {
        bar.add(file());
        bar.add(calculation());
        bar.add(copy());
        bar.add(view());
    }

    private MenuManager file() {
        MenuManager menu = new MenuManager("&File");
        menu.add(action("&New study", SWT.MOD1 | 'N', window::newStudy));
        menu.add(action(
                "&Open study\u2026",
                SWT.MOD1 | 'O',
                () -> window.files().chooseStudy().ifPresent(window::openStudy)));
        menu.add(action("&Save", SWT.MOD1 | 'S', () -> window.files().save(window.study())));
        menu.add(action(
                "Save &as\u2026",
                SWT.MOD1 | SWT.SHIFT | 'S',
                () -> window.files().saveAs(window.study())));
        menu.add(action("Study &title\u2026", 0, this::retitle));
        menu.add(new Separator());
        menu.add(action(
                "&Export report\u2026", SWT.MOD1 | 'E', () -> window.files().exportReport(window.study())));
        menu.add(action(
                "Export &chart\u2026",
                SWT.MOD1 | SWT.SHIFT | 'E',
                () -> withResult(sheet -> window.files().exportCharts(window.study(), sheet))));
        menu.add(new Separator());
        menu.add(action("&Quit", SWT.MOD1 | 'Q', () -> window.getShell().close()));
        return menu;
    }

    private MenuManager calculation() {
        MenuManager menu = new MenuManager("&Calculation");
        menu.add(changing(
                "&Add",
                add -> window.catalog()
                        .methods()
                        .forEach(method -> add.add(action(method.name(), 0, () -> window.add(method))))));
        menu.add(action("&Close", SWT.MOD1 | 'W', () -> window.tab().ifPresent(window::closeTab)));
        menu.add(action("&Next", SWT.MOD1 | SWT.PAGE_DOWN, () -> window.turn(1)));
        menu.add(action("&Previous", SWT.MOD1 | SWT.PAGE_UP, () -> window.turn(-1)));
        menu.add(new Separator());
        menu.add(action(
                "Calculate a&gain",
                SWT.F5,
                () -> window.tab().filter(tab -> !tab.isRunning()).ifPresent(CalculationTab::stopOrResume)));
        menu.add(action("Cance&l\tEsc", 0, window::cancel));
        return menu;
    }

    private MenuManager copy() {
        MenuManager menu = new MenuManager("Co&py");
        menu.add(action(
                "Protocol &paragraph",
                SWT.MOD1 | SWT.SHIFT | 'P',
                () -> withResult(sheet -> copyText(
                        "The paragraph",
                        sheet.scenarios().stream()
                                .flatMap(scenario -> scenario.result().stream())
                                .map(Result::statement)
                                .collect(Collectors.joining("\n\n"))))));
        menu.add(changing(
                "&Table",
                tables -> window.tab()
                        .flatMap(CalculationTab::current)
                        .map(Tables::of)
                        .orElse(List.of())
                        .forEach(table -> tables.add(action(
                                Look.literal(table.title()), 0, () -> copyText("The table", Tables.text(table)))))));
        menu.add(action(
                "Equivalent &command",
                SWT.MOD1 | SWT.SHIFT | 'C',
                () -> window.tab()
                        .ifPresent(tab ->
                                copyText("The command", tab.form().calculation().commandLine()))));
        return menu;
    }

    private MenuManager view() {
        MenuManager menu = new MenuManager("&View");
        menu.add(action(
                "&Methods and studies", SWT.MOD1 | '1', () -> window.library().focus()));
        menu.add(action("&Form", SWT.MOD1 | '2', () -> window.tab().ifPresent(CalculationTab::focus)));
        menu.add(action("&Console", SWT.MOD1 | '3', () -> window.tools().showConsole()));
        menu.add(action("&Plugins", SWT.MOD1 | '4', () -> window.tools().showPlugins()));
        menu.add(action(
                "&Hide console and plugins",
                SWT.MOD1 | '0',
                () -> window.tools().hide()));
        menu.add(new Separator());
        menu.add(action(
                "Scroll result &down",
                SWT.ALT | SWT.PAGE_DOWN,
                () -> window.tab().ifPresent(tab -> tab.page(1))));
        menu.add(action(
                "Scroll result &up", SWT.ALT | SWT.PAGE_UP, () -> window.tab().ifPresent(tab -> tab.page(-1))));
        return menu;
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
        }
    }

    private void withResult(Consumer<Sheet> action) {
        window.tab()
                .flatMap(CalculationTab::current)
                .filter(sheet -> sheet.scenarios().stream()
                        .anyMatch(scenario -> scenario.result().isPresent()))
                .ifPresentOrElse(action, () -> window.setStatus("These inputs have no result yet."));
    }

    private void copyText(String what, String text) {
        Look.copy(window.getShell().getDisplay(), text);
        window.setStatus(what + " is on the clipboard.");
    }

    private static MenuManager changing(String text, Consumer<IMenuManager> fill) {
        MenuManager menu = new MenuManager(text);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill::accept);
        return menu;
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
