package org.samplesize.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.Context;
import org.samplesize.core.command.Desktop;
import org.samplesize.core.host.Plugins;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.MethodCatalog;
import org.samplesize.workbench.form.OpenStudy;

/** Opens the window, and explains when there can be none. It names no class of SWT, so that it loads where SWT is missing. */
@Component
public final class SwtDesktop implements Desktop {
    static final String INSTEAD = " Everything that the window does also works in the shell: run samplesize alone.";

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
        requireSwt();
        Optional<OpenStudy> study = file.map(path -> OpenStudy.read(path, catalog));
        if (open.getAndSet(true)) {
            throw new UsageException("The window is already open.");
        }
        try {
            new WindowSession(bundleContext, catalog, plugins).show(study, context);
        } finally {
            open.set(false);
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

    /** All of SWT's classes are in a fragment for one platform, and the launcher installs none where it has no match. */
    private static void requireSwt() {
        if (SwtDesktop.class.getResource("/org/eclipse/swt/SWT.class") == null) {
            throw new UsageException("The window is not available for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch")
                    + ". It runs on Linux and macOS (x86-64 and ARM64) and on Windows (x86-64). On Windows for ARM,"
                    + " use a Java for x86-64."
                    + INSTEAD);
        }
    }
}
