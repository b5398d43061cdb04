package org.samplesize.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.Declaration;
import org.samplesize.core.host.Workspace;
import org.samplesize.core.run.InstalledMethod;

/** A tree of the installed methods by family, and of the workspace's studies. A click or Enter opens one. */
final class LibraryPane {
    final Tree tree;

    private final MainWindow window;
    private List<Object> shown = List.of();

    LibraryPane(Composite parent, MainWindow window) {
        this.window = window;
        tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);

        tree.setFont(Look.font("samplesize.small", 0.9, SWT.NORMAL));
        // GTK complains of scroll bars in a widget that has no size yet.
        tree.setSize(200, 100);
        tree.addListener(
                SWT.MouseUp, event -> open(event.button == 1 ? tree.getItem(new Point(event.x, event.y)) : null));
        tree.addListener(SWT.DefaultSelection, event -> open(event.item));
        tree.addListener(
                SWT.MouseHover,
                event -> tree.setToolTipText(Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                        .map(item -> (String) item.getData("tip"))
                        .orElse("")));
    }

    void show(List<InstalledMethod> methods) {
        List<Path> studies = studies();
        if (shown.equals(List.of(methods, studies))) {
            return;
        }
        shown = List.of(methods, studies);
        tree.removeAll();
        Map<String, TreeItem> families = new HashMap<>();
        for (InstalledMethod method : methods) {
            Declaration declaration = method.declaration();
            leaf(
                    families.computeIfAbsent(declaration.family(), this::branch),
                    "method:" + method.name(),
                    declaration.title(),
                    declaration.question(),
                    () -> window.tryOut(method, declaration.examples().get(0)));
        }
        for (Path study : studies) {
            String name = String.valueOf(study.getFileName());
            leaf(
                    families.computeIfAbsent("", unused -> branch("Studies")),
                    "study:" + name,
                    name,
                    study.toString(),
                    () -> window.studies().open(study));
        }
        families.values().forEach(branch -> branch.setExpanded(true));
    }

    void focus() {
        tree.setFocus();
    }

    private TreeItem branch(String text) {
        TreeItem item = new TreeItem(tree, SWT.NONE);
        item.setText(text);
        item.setForeground(Palette.current().muted());
        return item;
    }

    private static void leaf(TreeItem branch, String id, String text, String tip, Runnable action) {
        TreeItem item = Look.named(new TreeItem(branch, SWT.NONE), id);
        item.setText(text);
        item.setData("tip", Look.literal(text + "\n" + tip));
        item.setData(action);
    }

    /** Runs the item's action once the event is over, since the action may rebuild the tree. */
    private void open(@Nullable Widget item) {
        if (item != null && item.getData() instanceof Runnable action) {
            tree.deselectAll();
            tree.getDisplay().asyncExec(action);
        }
    }

    private static List<Path> studies() {
        File[] files = Workspace.studies().toFile().listFiles((folder, name) -> name.endsWith(".toml"));
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).sorted().toList();
    }
}
