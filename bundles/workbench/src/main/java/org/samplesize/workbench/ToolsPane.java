package org.samplesize.workbench;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.samplesize.api.result.Table;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.Workspace;

/** The console and the list of plugins, folded away at the foot of the window until they are wanted. */
final class ToolsPane {
    private final SashForm parent;
    private final CTabFolder folder;
    private final ConsolePane console;
    private final Column plugins;

    ToolsPane(SashForm parent) {
        this.parent = parent;
        folder = new CTabFolder(parent, SWT.BORDER);
        console = new ConsolePane(folder);
        plugins = new Column(folder);
        tab("Console", console.control);
        tab("Plugins", plugins.scroller);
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
                        .setForeground(Look.alarm()));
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
