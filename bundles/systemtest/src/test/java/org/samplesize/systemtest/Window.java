package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Opens the program's window, and works it through the plugin {@code Driver}. */
final class Window {
    /** Matches the main window's title, and no dialog's. */
    static final String MAIN = ".+ Sample Size Workbench";

    /** The step that shows the start page, where the list of methods is. */
    static final String METHODS = "menu|Methods and studies";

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

    /** Has the window open at the size that a 1366 x 768 screen leaves beside a title bar and a panel. */
    static void fitLaptop(Path folder) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("workspace/.window")).resolve("layout.properties"),
                "bounds.0=0\nbounds.1=0\nbounds.2=1366\nbounds.3=708\n");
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

    /** Presses real keys in the window or native dialog whose title starts so. */
    static void keys(String title, String... keys) throws Exception {
        // The search fails if any window closes while it looks, as the dialog before this one may. No key is sent by
        // then.
        List<String> focus =
                List.of("xdotool", "search", "--sync", "--onlyvisible", "--name", "^" + title, "windowfocus", "--sync");
        int status = run(focus);
        for (int retry = 0; status != 0 && retry < 3; retry++) {
            status = run(focus);
        }
        assertThat(status).as("xdotool's search for " + title).isZero();
        List<String> press = new ArrayList<>(List.of("xdotool", "sleep", "0.5", "key", "--delay", "40"));
        press.addAll(List.of(keys));
        assertThat(run(press)).as("xdotool's keys").isZero();
    }

    /** Types real keys wherever the focus is. A tab character is the Tab key, and a line feed is Enter. */
    static void type(String text) throws Exception {
        assertThat(run(List.of("xdotool", "type", "--delay", "40", text.replace('\n', '\r'))))
                .as("xdotool's typing")
                .isZero();
    }

    /**
     * Types a file's path into GTK's dialog. That dialog drops the keys that come before it has drawn the box for a path, so a
     * first slash is sent ahead, and the path then replaces whatever is in the box.
     */
    static void chooseFile(String title, Path file) throws Exception {
        keys(title, "ctrl+l");
        keys(title, "slash");
        keys(title, "ctrl+a");
        type(file.toString());
        keys(title, "Return");
    }

    private static int run(List<String> command) throws Exception {
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
    }

    static boolean hasKeys() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xdotool")));
    }
}
