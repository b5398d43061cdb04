package org.samplesize.systemtest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The benchmark of the real window, kept beside the plugin that drives it. It prints median milliseconds by name. The
 * argument is a scratch folder.
 */
final class WindowTimings {
    private static final int OPENINGS = 5;

    /** A user looks at one answer before changing the next input. */
    private static final long READING_MILLIS = 1000;

    private static final String[][] RATIOS_AND_ANSWERS = {{"2", "232 cases"}, {"1.24", "295 cases"}, {"1", "334 cases"}
    };

    private WindowTimings() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Path spare = Jars.bundle(folder.resolve("doubling.jar"), "Methods$Sound");
        Path plugin = folder.resolve("workspace/plugins/doubling.jar");
        Window.installDriver(folder);
        List<Long> opening = new ArrayList<>();
        List<Long> following = new ArrayList<>();
        List<Long> arriving = new ArrayList<>();
        for (int i = 0; i < OPENINGS; i++) {
            long start = System.nanoTime();
            try (Program window = Window.open(folder, "")) {
                Window.perform(window, "press|method:odds-ratio", "see|answer|334 cases");
                opening.add(since(start));
                Window.perform(window, "see|chart|current=true");
                for (String[] change : RATIOS_AND_ANSWERS) {
                    Thread.sleep(READING_MILLIS);
                    start = System.nanoTime();
                    Window.perform(window, "set|field:ratio|" + change[0], "see|answer|" + change[1]);
                    following.add(since(start));
                    Window.perform(window, "see|chart|current=true");
                }
                Window.perform(window, Window.METHODS, "see|method:odds-ratio");
                start = System.nanoTime();
                Files.copy(spare, plugin);
                Window.perform(window, "see|method:doubling");
                arriving.add(since(start));
                Files.delete(plugin);
                Window.perform(window, "menu|Quit", "press|Discard");
                window.finish();
            }
        }
        print("window.opens", opening);
        print("window.follows", following);
        print("window.pluginArrives", arriving);
    }

    private static long since(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static void print(String name, List<Long> times) {
        System.out.println(name + " " + times.stream().sorted().toList().get(times.size() / 2));
    }
}
