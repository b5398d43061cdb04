package org.samplesize.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.Context;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.core.command.Desktop;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.workbench.form.OpenStudy;

/** Opens the display and the window, and explains when there can be none. */
@Component
public final class SwtDesktop implements Desktop {
    private static final String INSTEAD =
            " Everything that the window does also works in the shell: run samplesize alone.";

    private final BundleContext bundleContext;
    private final MethodCatalog catalog;
    private final Plugins plugins;
    private final AtomicBoolean open = new AtomicBoolean();

    @Activate
    public SwtDesktop(BundleContext bundleContext, @Reference MethodCatalog catalog, @Reference Plugins plugins) {
        this.bundleContext = bundleContext;
        this.catalog = catalog;
        this.plugins = plugins;
    }

    @Override
    public void show(Optional<Path> file, Context context) {
        Optional<OpenStudy> study = file.map(path -> OpenStudy.read(path, catalog));
        if (open.getAndSet(true)) {
            throw new UsageException("The window is already open.");
        }
        try {
            Display display = openDisplay();
            try {
                run(display, study, context);
            } finally {
                if (!display.isDisposed()) {
                    display.dispose();
                }
            }
        } finally {
            open.set(false);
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

    /** What to tell the user when SWT's native libraries do not load on the system of this name. */
    static String libraryAdvice(String system) {
        return system.startsWith("Linux")
                ? "GTK 3 or another system library cannot be loaded. On Debian or Ubuntu, install libgtk-3-0."
                : "Its libraries cannot be loaded from " + System.getProperty("java.io.tmpdir")
                        + ". Security software may be blocking them: allow them, or name another folder with"
                        + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER.";
    }

    private Display openDisplay() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name ->
                                Objects.toString(System.getenv(name), "").isEmpty())) {
            throw new UsageException(
                    "The window cannot open, because there is no display (DISPLAY is not set)." + INSTEAD);
        }
        // SWT unpacks its native libraries. In the framework's cache, they go when the program ends.
        File libraries = bundleContext.getDataFile("native");
        if (libraries.mkdirs()) {
            System.setProperty("swt.library.path", libraries.getPath());
        }
        // Without a session bus, SWT would print complaints that mean nothing to the user.
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        try {
            Display.setAppName(MainWindow.TITLE);
            return new Display();
        } catch (UnsatisfiedLinkError | ExceptionInInitializerError e) {
            throw new UsageException("The window cannot open. " + libraryAdvice(system) + INSTEAD);
        } catch (LinkageError e) {
            throw new UsageException("The window cannot open: SWT does not load on " + system + " for "
                    + System.getProperty("os.arch") + "." + INSTEAD);
        } catch (SWTError | SWTException e) {
            throw new UsageException((system.startsWith("Mac")
                            ? "On macOS the window must be started directly, as: samplesize workbench."
                            : "The window cannot open, because the display cannot be reached.")
                    + INSTEAD);
        }
    }
}
