package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.samplesize.systemtest.Window.MAIN;
import static org.samplesize.systemtest.Window.keys;
import static org.samplesize.systemtest.Window.perform;
import static org.samplesize.systemtest.Window.type;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Five everyday tasks in a laptop's window, with the real keyboard alone and with the real mouse. A click fails unless its target
 * is in sight. docs/window.md counts the clicks.
 */
@ResourceLock("the keyboard's focus")
class WindowTasksIT {
    /** 1.96^2 x 0.2 x 0.8 / 0.04^2, rounded up. */
    private static final String SURVEY = "see|answer|385";

    private static final String THREE_SCENARIOS = "see|table:scenarios|3 rows";

    /** A quarter of the 100 published controls are exposed, and nothing is discounted. */
    private static final String PRIOR = "see|field:prior:3|75";

    /** Sinha and Mukherjee's score statistic for these data. */
    private static final String ANALYSIS = "see|table:tests|18.11";

    @TempDir
    Path folder;

    private Program open() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null && Window.hasKeys(), "These tests need a display and xdotool");
        Window.installDriver(folder);
        Window.fitLaptop(folder);
        Files.copy(
                Program.CHECKOUT.resolve("bundles/systemtest/src/test/resources/release/data/genotype.csv"),
                folder.resolve("sets.csv"));
        Program window = Window.open(folder, "");
        perform(window, "see|tabs|Start");
        keys(MAIN, "shift");
        return window;
    }

    private static void search(Program window, String words, String firstField) throws Exception {
        keys(MAIN, "ctrl+t");
        perform(window, "focused|search");
        type(words + "\n");
        perform(window, "focused|field:" + firstField);
    }

    private void saveTheReport(Program window) throws Exception {
        keys("Save a .docx", "Return");
        perform(window, "see|any|status Wrote report.docx");
        assertThat(folder.resolve("workspace/studies/report.docx")).isNotEmptyFile();
        keys(MAIN, "shift");
    }

    @Test
    void byKeyboardAlone() throws Exception {
        try (Program window = open()) {
            search(window, "survey", "prevalence");
            type("0.2\t\t0.04");
            perform(window, SURVEY, "miss|examples-notice");

            search(window, "unmatched", "exposure");
            type("0.25\t1.5, 1.8, 2.2\t\t\t2\t10%");
            perform(window, THREE_SCENARIOS);
            keys(MAIN, "ctrl+e");
            saveTheReport(window);

            keys(MAIN, "ctrl+g", "Down", "Return");
            perform(window, "focused|field:confounder", "see|field:dropout|10%");
            type("0.3\t2\t2.5");
            perform(window, "see|field:association-or|2.5", THREE_SCENARIOS, "miss|examples-notice");

            search(window, "publication", "odds-ratio");
            type("1.8\t1.1\t2.95\t0.25\t100\t0");
            perform(window, "see|answer|25, 75");
            keys(MAIN, "ctrl+g", "Down", "Return");
            perform(window, "focused|field:length", PRIOR);
            type("1.5");
            perform(window, "see|answer|cases", "miss|examples-notice");

            search(window, "analysis matched", "data");
            type("sets.csv");
            perform(window, "miss|examples-notice", ANALYSIS);
        }
    }

    @Test
    void byMouse() throws Exception {
        try (Program window = open()) {
            perform(
                    window,
                    "click|Survey of one group",
                    "click|Estimate precisely",
                    "click|start:prevalence",
                    "focused|field:prevalence");
            type("0.2\t\t0.04");
            perform(window, SURVEY);

            perform(
                    window,
                    Window.METHODS,
                    "click|Case-control, unmatched",
                    "click|start:unmatched",
                    "focused|field:exposure");
            type("0.25");
            perform(window, "click|compare:odds-ratio", "focused|field:odds-ratio");
            type("1.5, 1.8, 2.2");
            perform(window, THREE_SCENARIOS, "click|tool Export to Word\u2026");
            saveTheReport(window);

            perform(window, "click|Adjusted for confounders", "focused|field:confounder");
            type("0.3\t2\t2.5");
            perform(window, "see|field:association-or|2.5", THREE_SCENARIOS);

            perform(
                    window,
                    Window.METHODS,
                    "click|Build a prior",
                    "click|start:odds-ratio-elicit",
                    "focused|field:odds-ratio");
            type("1.8\t1.1\t2.95\t0.25\t100\t0");
            perform(window, "see|answer|25, 75", "click|Find a size with this prior", "focused|field:length", PRIOR);
            type("1.5");
            perform(window, "see|answer|cases");

            perform(
                    window,
                    Window.METHODS,
                    "click|Case-control, matched",
                    "see|start:matched",
                    "click|Analyse the data",
                    "click|start:matched-test",
                    "click|Choose\u2026");
            Window.chooseFile("Choose a data file", folder.resolve("sets.csv"));
            perform(window, "see|field:data|sets.csv", "miss|examples-notice", ANALYSIS);
        }
    }
}
