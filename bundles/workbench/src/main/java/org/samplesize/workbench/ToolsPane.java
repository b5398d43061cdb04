package org.samplesize.workbench;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.samplesize.api.Declaration;
import org.samplesize.api.result.Table;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.Workspace;
import org.samplesize.workbench.form.FormWording;

/** The console, the list of plugins and a method's help, folded away at the foot of the window until they are wanted. */
final class ToolsPane {
    private final SashForm parent;
    private final CTabFolder folder;
    private final ConsolePane console;
    private final Column plugins;
    private final Column help;

    ToolsPane(SashForm parent) {
        this.parent = parent;
        folder = new CTabFolder(parent, SWT.BORDER);
        console = new ConsolePane(folder);
        plugins = new Column(folder);
        help = new Column(folder);
        tab("Console", console.control);
        tab("Plugins", plugins.scroller);
        tab("Help", help.scroller);
        folder.setSelection(0);
        folder.setTopRight(Look.button(folder, "Hide", this::hide), SWT.RIGHT);
        folder.setTabHeight(
                Math.max(folder.getTabHeight(), folder.getTopRight().computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
    }

    void showConsole() {
        reveal(0);
        console.focus();
    }

    void showPlugins() {
        reveal(1);
        plugins.content.setFocus();
    }

    void showHelp(FormWording wording) {
        Declaration method = wording.form().method().declaration();
        help.clear();
        Look.named(Look.heading(help.content, method.title()), "help");
        Look.paragraph(help.content, wording.of(method.question() + " " + method.description()));
        method.signature().arrangement().groups().forEach((heading, parameters) -> {
            Look.heading(help.content, heading.text());
            Look.paragraph(
                    help.content,
                    parameters.stream()
                            .map(parameter -> "\u2022 " + wording.explanation(parameter))
                            .collect(Collectors.joining("\n")));
        });
        Look.heading(help.content, "Sources");
        Look.paragraph(help.content, String.join("\n", method.citations()));
        reveal(2);
        help.fit();
    }

    void hide() {
        parent.setMaximizedControl(parent.getChildren()[0]);
    }

    void cancel() {
        console.cancel();
    }

    void list(List<Plugins.Plugin> all) {
        plugins.clear();
        Table table = Plugins.table(all);
        Look.paragraph(
                plugins.content,
                all.isEmpty()
                        ? "No plugin is in " + Workspace.plugins() + ". Drop a jar there to add one."
                        : table.title());
        all.stream()
                .flatMap(plugin -> plugin.problems().stream())
                .forEach(problem -> Look.named(Look.paragraph(plugins.content, problem), "plugin-problem")
                        .setForeground(Palette.current().alarm()));
        if (!all.isEmpty()) {
            Tables.create(plugins.content, table);
        }
        plugins.fit();
    }

    private void reveal(int index) {
        parent.setMaximizedControl(null);
        folder.setSelection(index);
    }

    private void tab(String text, Control control) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(text);
        item.setControl(control);
    }
}
