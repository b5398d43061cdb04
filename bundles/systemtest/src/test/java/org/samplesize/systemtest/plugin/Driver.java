package org.samplesize.systemtest.plugin;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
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
import org.eclipse.swt.widgets.Text;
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
            return display.syncCall(() -> step(display, words[0], words[1], Objects.toString(words[2], "")));
        }

        private static boolean step(Display display, String verb, String id, String text) {
            // As for a user, a dialog hides the window beneath it, which may have a button of the same name.
            List<Shell> dialogs = Arrays.stream(display.getShells())
                    .filter(shell -> shell.getParent() != null && shell.isVisible())
                    .toList();
            List<Control> found = (dialogs.isEmpty() ? Arrays.stream(display.getShells()) : dialogs.stream())
                    .flatMap(Widgets::all)
                    .filter(control ->
                            control.isVisible() && (id.equals(control.getData("id")) || id.equals(text(control))))
                    .toList();
            switch (verb) {
                case "see" -> {
                    return found.stream().anyMatch(control -> text(control).contains(text));
                }
                case "miss" -> {
                    return found.isEmpty();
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

        private static void act(Control control, String verb, String text) {
            if (verb.equals("press")) {
                if (control instanceof Button button) {
                    button.setSelection(true);
                }
                control.getDisplay()
                        .asyncExec(() -> control.notifyListeners(
                                control instanceof Text ? SWT.DefaultSelection : SWT.Selection, new Event()));
            } else if (control instanceof Combo combo) {
                combo.setText(Arrays.stream(combo.getItems())
                        .filter(item -> item.equals(text) || item.endsWith("(" + text + ")"))
                        .findFirst()
                        .orElseThrow());
            } else {
                ((Text) control).setText(text);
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

        private static Stream<Control> all(Control control) {
            Stream<Control> children =
                    control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.of();
            return Stream.concat(Stream.of(control), children.flatMap(Widgets::all));
        }

        private static String text(Control control) {
            if (control instanceof Label label) {
                return label.getText();
            } else if (control instanceof Text text) {
                return text.getText();
            } else if (control instanceof Button button) {
                return button.getText().replace("&", "");
            } else if (control instanceof Shell shell) {
                return shell.getText();
            } else if (control instanceof Table table) {
                return table.getItemCount() + " rows";
            }
            return "current=" + control.getData("current");
        }
    }
}
