package org.samplesize.workbench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.samplesize.api.Context;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.workbench.form.OpenStudy;

/** One opening of the window, from its display to its closing. */
record WindowSession(BundleContext bundleContext, MethodCatalog catalog, Plugins plugins) {
    void show(Optional<OpenStudy> study, Context context) {
        Display display = openDisplay();
        try {
            run(display, study, context);
        } finally {
            if (!display.isDisposed()) {
                display.dispose();
            }
        }
    }

    private void run(Display display, Optional<OpenStudy> study, Context context) {
        MainWindow window = new MainWindow(catalog, plugins, study);
        Executor onWindow = Look.executor(display);
        ServiceListener methods = event -> onWindow.execute(window::methodsChanged);
        Plugins.Watch watch = plugins.watch(news -> onWindow.execute(() -> window.pluginsChanged(news)));
        try (watch) {
            bundleContext.addServiceListener(methods, "(objectClass=" + SampleSizeMethod.class.getName() + ")");
            window.create();
            closeWhenCancelled(window, context);
            window.setBlockOnOpen(true);
            window.open();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        } finally {
            bundleContext.removeServiceListener(methods);
        }
    }

    /** Ctrl-C in the shell that opened the window asks it to close, once. */
    private static void closeWhenCancelled(MainWindow window, Context context) {
        Shell shell = window.getShell();
        if (shell == null || shell.isDisposed()) {
            return;
        }
        try {
            context.checkCancelled();
            shell.getDisplay().timerExec(250, () -> closeWhenCancelled(window, context));
        } catch (CancellationException e) {
            shell.close();
        }
    }

    private Display openDisplay() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name ->
                                Objects.toString(System.getenv(name), "").isEmpty())) {
            throw new UsageException(
                    "The window cannot open, because there is no display (DISPLAY is not set)." + SwtDesktop.INSTEAD);
        }
        // SWT unpacks its native libraries. In the framework's cache, they go when the program ends.
        File libraries = bundleContext.getDataFile("native");
        if (libraries.mkdirs()) {
            System.setProperty("swt.library.path", libraries.getPath());
        }
        useStyleSheet();
        // Without a session bus, SWT would print complaints that mean nothing to the user.
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        try {
            Display.setAppName(MainWindow.TITLE);
            return new Display();
        } catch (UnsatisfiedLinkError | ExceptionInInitializerError e) {
            throw new UsageException(
                    "The window cannot open. " + SwtDesktop.libraryAdvice(system) + SwtDesktop.INSTEAD);
        } catch (LinkageError e) {
            throw new UsageException("The window cannot open: SWT does not load on " + system + " for "
                    + System.getProperty("os.arch") + "." + SwtDesktop.INSTEAD);
        } catch (SWTError | SWTException e) {
            throw new UsageException((system.startsWith("Mac")
                            ? "On macOS the window must be started directly, as: samplesize workbench."
                            : "The window cannot open, because the display cannot be reached.")
                    + SwtDesktop.INSTEAD);
        }
    }

    /** Has GTK load the window's style sheet, unless the user names another. GTK can read it only from a file. */
    private void useStyleSheet() {
        File file = bundleContext.getDataFile("gtk.css");
        try (InputStream sheet = WindowSession.class.getResourceAsStream("gtk.css")) {
            Files.write(file.toPath(), sheet.readAllBytes());
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", file.getPath());
        } catch (IOException harmless) {
            // The window works in the theme's own style too.
        }
    }
}
