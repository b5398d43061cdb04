package org.samplesize.systemtest.plugin;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Works the real window from inside the program, by lines on standard input. Each line waits until it can be done, and
 * is then answered with "done".
 */
@Component(immediate = true)
public class Driver {
    private Optional<Thread> windowThread = Optional.empty();

    @Activate
    void start() {
        Thread thread = new Thread(this::obey);
        thread.setDaemon(true);
        thread.start();
    }

    private void obey() {
        new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    while (!attempt(Arrays.copyOf(line.split("\\|"), 3))) {
                        LockSupport.parkNanos(windowThread.isPresent() ? 10_000_000 : 50_000_000);
                    }
                    new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8)
                            .println("done " + line);
                });
    }

    private boolean attempt(String[] words) {
        if (windowThread.isEmpty() && isWindowInstalled()) {
            windowThread = Thread.getAllStackTraces().entrySet().stream()
                    .filter(thread -> Arrays.stream(thread.getValue())
                            .anyMatch(frame -> frame.getMethodName().equals("runEventLoop")))
                    .map(Map.Entry::getKey)
                    .findFirst();
        }
        return windowThread.isPresent() && Widgets.attempt(windowThread.get(), words);
    }

    private static boolean isWindowInstalled() {
        return Arrays.stream(
                        FrameworkUtil.getBundle(Driver.class).getBundleContext().getBundles())
                .anyMatch(bundle ->
                        bundle.getSymbolicName().endsWith(".workbench") && bundle.getState() == Bundle.ACTIVE);
    }

    /** Apart, since SWT cannot be loaded until the window's bundles are installed. */
    private static final class Widgets {
        static boolean attempt(Thread thread, String[] words) {
            Display display = Display.findDisplay(thread);
            return display.syncCall(
                    () -> step(display, words[0], Objects.toString(words[1], ""), Objects.toString(words[2], "")));
        }

        private static boolean step(Display display, String verb, String id, String text) {
            // As for a user, a dialog hides the window beneath it, which may have a button of the same name.
            List<Shell> dialogs = Arrays.stream(display.getShells())
                    .filter(shell -> shell.getParent() != null && shell.isVisible())
                    .toList();
            List<Widget> found = (dialogs.isEmpty() ? Arrays.stream(display.getShells()) : dialogs.stream())
                    .flatMap(Widgets::all)
                    .filter(widget -> id.equals(widget.getData("id"))
                            || id.equals(text(widget))
                            || (id.equals("any") && text(widget).contains(text)))
                    .toList();
            switch (verb) {
                case "logoff" -> {
                    display.asyncExec(display::close);
                    return true;
                }
                case "enter" -> {
                    dialogs.stream().findFirst().ifPresent(dialog -> act(dialog.getDefaultButton(), "press", ""));
                    return !dialogs.isEmpty();
                }
                case "see" -> {
                    return found.stream().anyMatch(control -> text(control).contains(text));
                }
                case "miss" -> {
                    return found.isEmpty();
                }
                case "focused" -> {
                    return found.contains(display.getFocusControl());
                }
                case "in sight" -> {
                    return found.stream().anyMatch(widget -> centre(widget).isPresent());
                }
                case "out of sight" -> {
                    return !found.isEmpty()
                            && found.stream().allMatch(widget -> centre(widget).isEmpty());
                }
                case "click", "wheel" -> {
                    Optional<Point> place = found.stream()
                            .flatMap(widget -> centre(widget).stream())
                            .findFirst();
                    place.ifPresent(point -> click(point, verb.equals("click") ? "1" : "5"));
                    return place.isPresent();
                }
                case "popup" -> {
                    return chooseInPopup(display.getShells()[0], id);
                }
                case "menu" -> {
                    display.asyncExec(() -> choose(display.getShells()[0].getMenuBar(), id));
                    return true;
                }
                default -> {
                    found.stream().findFirst().ifPresent(control -> act(control, verb, text));
                    return !found.isEmpty();
                }
            }
        }

        /** The middle of a control or a tool on the screen, or nothing unless all of it can be seen without scrolling. */
        private static Optional<Point> centre(Widget widget) {
            Composite parent = widget instanceof ToolItem tool ? tool.getParent() : ((Control) widget).getParent();
            Rectangle own = widget instanceof ToolItem tool ? tool.getBounds() : ((Control) widget).getBounds();
            Rectangle bounds = widget.getDisplay().map(parent, null, own);
            for (Composite around = parent;
                    around != null;
                    around = around instanceof Shell ? null : around.getParent()) {
                if (!widget.getDisplay()
                        .map(around, null, around.getClientArea())
                        .intersection(bounds)
                        .equals(bounds)) {
                    return Optional.empty();
                }
            }
            return Optional.of(new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2));
        }

        /** Presses a real button of the mouse. */
        private static void click(Point place, String button) {
            try {
                new ProcessBuilder(
                                "xdotool",
                                "mousemove",
                                String.valueOf(place.x),
                                String.valueOf(place.y),
                                "click",
                                button)
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static boolean chooseInPopup(Shell shell, String label) {
            if (shell.getData("popup") instanceof Menu menu
                    && Arrays.stream(menu.getItems())
                            .anyMatch(item -> item.getText().equals(label))) {
                menu.setVisible(false);
                choose(menu, label);
                menu.dispose();
                shell.setData("popup", null);
                return true;
            }
            return false;
        }

        private static void act(Widget widget, String verb, String text) {
            if (widget instanceof TreeItem item) {
                Event event = new Event();
                event.item = item;
                item.getParent().notifyListeners(SWT.DefaultSelection, event);
            } else if (widget instanceof Label label) {
                Event event = new Event();
                event.button = 1;
                label.notifyListeners(SWT.MouseUp, event);
            } else if (verb.equals("focus")) {
                ((Control) widget).forceFocus();
            } else if (widget instanceof Text box && verb.equals("set")) {
                box.setText(text);
            } else {
                select(widget, text);
                widget.getDisplay()
                        .asyncExec(() -> widget.notifyListeners(
                                widget instanceof Text ? SWT.DefaultSelection : SWT.Selection, new Event()));
            }
        }

        private static void select(Widget widget, String text) {
            if (widget instanceof Button button) {
                button.setSelection(true);
            } else if (widget instanceof Table table) {
                table.select(Integer.parseInt(text));
            } else if (widget instanceof Combo combo) {
                combo.setText(text);
            }
        }

        private static void choose(Menu menu, String label) {
            menu.notifyListeners(SWT.Show, new Event());
            for (MenuItem item : menu.getItems()) {
                if (item.isDisposed()) {
                    return;
                } else if (item.getMenu() != null) {
                    choose(item.getMenu(), label);
                } else if (item.getText().replace("&", "").split("\t")[0].equals(label)) {
                    item.notifyListeners(SWT.Selection, new Event());
                }
            }
        }

        private static Stream<Widget> all(Widget widget) {
            if (widget instanceof Control control && !control.isVisible()) {
                return Stream.of();
            }
            Widget[] children = {};
            if (widget instanceof Tree tree) {
                children = tree.getItems();
            } else if (widget instanceof ToolBar tools) {
                children = tools.getItems();
            } else if (widget instanceof TreeItem item) {
                children = item.getItems();
            } else if (widget instanceof Composite parent) {
                children = parent.getChildren();
            }
            return Stream.concat(Stream.of(widget), Arrays.stream(children).flatMap(Widgets::all));
        }

        /** Its size, and the cells that their columns have room for. */
        private static String contents(Table table) {
            GC measure = new GC(table);
            StringBuilder text = new StringBuilder(table.getItemCount() + " rows:");
            for (TableItem row : table.getItems()) {
                for (int column = 0; column < table.getColumnCount(); column++) {
                    text.append(
                            measure.textExtent(row.getText(column)).x
                                            < table.getColumn(column).getWidth()
                                    ? " " + row.getText(column)
                                    : " cut");
                }
            }
            measure.dispose();
            return text.toString();
        }

        private static String text(Widget control) {
            if (control instanceof Label label) {
                return label.getText();
            } else if (control instanceof Text text) {
                return text.getText();
            } else if (control instanceof Button button) {
                return button.getText().replace("&", "");
            } else if (control instanceof ToolItem tool) {
                return "tool " + tool.getText().replace("&", "");
            } else if (control instanceof Shell shell) {
                return shell.getText();
            } else if (control instanceof Table table) {
                return contents(table);
            } else if (control instanceof Combo combo) {
                return combo.getText() + " of " + Arrays.toString(combo.getItems());
            } else if (control instanceof CLabel status) {
                return "status " + Objects.toString(status.getText(), "") + ";";
            } else if (control instanceof CTabFolder folder) {
                return Arrays.stream(folder.getItems())
                        .map(CTabItem::getText)
                        .toList()
                        .toString();
            }
            return "current=" + control.getData("current");
        }
    }
}
