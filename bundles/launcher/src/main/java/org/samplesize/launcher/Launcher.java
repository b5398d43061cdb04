package org.samplesize.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The program's main class. With arguments it runs one command; with none, the shell. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts are drawn off screen; the desktop window is SWT and needs no AWT display.
        System.setProperty("java.awt.headless", "true");
        int status;
        try {
            String entry = arguments.length == 0 ? "shell" : "command";
            Container container = Container.create(home().resolve("bundles"));
            Runtime.getRuntime().addShutdownHook(new Thread(container::discard));
            // The window has a console, and core is wired to Gogo only if Gogo is there when core starts.
            boolean needsGogo = arguments.length == 0 || arguments[0].equals("workbench");
            container.launch(needsGogo ? List.of("command", "shell") : List.of("command"));
            status = container.entry(entry).applyAsInt(arguments);
        } catch (IOException | BundleException | URISyntaxException | RuntimeException e) {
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
