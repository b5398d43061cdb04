package org.samplesize.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.run.InstalledMethod;

/** The installed methods by family, each with the question that it answers, and the workspace's studies. */
final class LibraryPane {
    private final Column column;
    private final Consumer<InstalledMethod> add;
    private final Consumer<Path> open;
    private List<Object> shown = List.of("nothing yet");

    LibraryPane(Composite parent, Consumer<InstalledMethod> add, Consumer<Path> open) {
        column = new Column(parent);
        this.add = add;
        this.open = open;
    }

    void show(List<InstalledMethod> methods) {
        List<Path> studies = studies();
        if (shown.equals(List.of(methods, studies))) {
            return;
        }
        shown = List.of(methods, studies);
        column.clear();
        String family = "";
        for (InstalledMethod method : methods) {
            if (!method.declaration().family().equals(family)) {
                family = method.declaration().family();
                Look.heading(column.content, family);
            }
            link("method:" + method.name(), method.name(), () -> add.accept(method));
            Look.hint(column.content, method.declaration().question());
        }
        Look.heading(column.content, "Studies");
        for (Path study : studies) {
            String name = String.valueOf(study.getFileName());
            link("study:" + name, name, () -> open.accept(study));
        }
        if (studies.isEmpty()) {
            Look.hint(column.content, "Those saved in " + Workspace.studies() + " are listed here.");
        }
        column.fit();
    }

    void focus() {
        column.content.setFocus();
    }

    private void link(String id, String text, Runnable action) {
        Link link = Look.named(new Link(column.content, SWT.NONE), id);
        link.setText("<a>" + Look.literal(text).replaceAll("[<>]", "_") + "</a>");
        // The action may rebuild this pane, and with it the link.
        link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
        Look.across().hint(1, SWT.DEFAULT).applyTo(link);
    }

    private static List<Path> studies() {
        File[] files = Workspace.studies().toFile().listFiles((folder, name) -> name.endsWith(".toml"));
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).sorted().toList();
    }
}
