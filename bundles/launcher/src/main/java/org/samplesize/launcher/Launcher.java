package org.samplesize.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;
import org.samplesize.launcher.boot.Boot;

/** The program's main class. With arguments it runs one command; with none, the shell. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts are drawn off screen; the desktop window is SWT and needs no AWT display.
        System.setProperty("java.awt.headless", "true");
        // Core writes results straight to the process's standard output. What a plugin or a library prints must not
        // join them.
        System.setOut(System.err);
        int status;
        try {
            String entry = arguments.length == 0 ? "shell" : "command";
            if (home().toString().contains("!")
                    && Launcher.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
                // Java's own class path takes "!/" for the end of a jar's name, and would not find Felix's resources.
                Boot.start(home(), arguments);
            }
            TemporaryFolder cache = new TemporaryFolder();
            // Bundles hold nothing that needs an orderly stop, and exit is quicker without one.
            Runtime.getRuntime().addShutdownHook(new Thread(cache::remove));
            // The window has a console, and core is wired to Gogo only if Gogo is there when core starts.
            boolean needsGogo = arguments.length == 0 || arguments[0].equals("workbench");
            if (needsGogo || arguments[0].equals("batch") || File.separatorChar == '\\') {
                cache.tidyUp();
            }
            Container container =
                    new Container(home().resolve("bundles"), cache.path().resolve("felix"));
            container.launch(needsGogo ? List.of("command", "shell") : List.of("command"));
            status = container.entry(entry).applyAsInt(arguments);
        } catch (IOException
                | BundleException
                | ReflectiveOperationException
                | URISyntaxException
                | RuntimeException e) {
            System.err.println("The workbench could not start: " + e.getMessage());
            if (System.getenv("SAMPLESIZE_DEBUG") != null) {
                e.printStackTrace(System.err);
            }
            status = 1;
        }
        System.exit(status);
    }

    /** The folder above the one that holds this jar. */
    private static Path home() throws URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return jar.resolve("../..").normalize();
    }
}
