package org.samplesize.systemtest;

import java.nio.file.Path;

/** Opens the program's window, and works it through the plugin {@code Driver}. */
final class Window {
    private Window() {}

    static void installDriver(Path folder) throws Exception {
        Jars.bundle(
                folder.resolve("workspace/plugins/driver.jar"),
                "Driver",
                "DynamicImport-Package",
                "org.eclipse.swt, org.eclipse.swt.*",
                "Export-Package",
                "org.samplesize.systemtest.plugin");
    }

    static Program open(Path folder, String study) throws Exception {
        return new Program(folder, Program.java(folder, ("workbench " + study).strip()));
    }

    static void perform(Program window, String... steps) throws Exception {
        for (String step : steps) {
            window.type(step + "\n");
            window.await("done " + step);
        }
    }
}
