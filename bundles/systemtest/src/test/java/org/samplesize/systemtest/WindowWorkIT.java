package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.samplesize.systemtest.Window.perform;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a planner does in the real window, and that none of it is lost. */
@ResourceLock("the keyboard's focus")
class WindowWorkIT {
    private static final String STUDY =
            "format = 1\n\n[[calculation]]\nmethod = \"unmatched\"\nexposure = 0.4\nodds-ratio = 2\n";

    @TempDir
    Path folder;

    private Program open(String study) throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null && Window.hasKeys(), "These tests need a display and xdotool");
        Window.installDriver(folder);
        return Window.open(folder, study);
    }

    @Test
    void tabSelectsWhatItEntersAndTheFirstSaveHoldsOnlyTheUsersWork() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|start:unmatched",
                    "see|answer|133",
                    Window.METHODS,
                    "press|method:odds-ratio",
                    "see|answer|334",
                    "see|tabs|[Start, 1. Bayesian odds ratio]",
                    "focus|field:prior:0");
            Window.keys(Window.MAIN, "ctrl+a", "1", "2", "Tab", "2", "8", "Tab", "8", "Tab", "5", "2");
            perform(window, "see|statement|Beta(12, 28) and Beta(8, 52)", "menu|Save");
            Window.keys("Save a .toml", "Return");
            perform(window, "see|study|study.toml \u2013");
            assertThat(folder.resolve("workspace/studies/study.toml"))
                    .content()
                    .contains("prior = [12, 28, 8, 52]")
                    .containsOnlyOnce("[[calculation]]");
        }
    }

    @Test
    void aFaultyTabIsMarkedAndTheOthersAreExportedInTheChosenFormat() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|method:unmatched",
                    "set|field:ratio|2",
                    "menu|Keep the example\u2019s values",
                    "menu|Duplicate",
                    "see|tabs|2. Unmatched",
                    "set|field:odds-ratio|1,5",
                    "see|error:odds-ratio|without a comma",
                    "see|tabs|\u26A0 2. Unmatched case-control: odds ratio 1,5");
            perform(
                    window,
                    "menu|CSV, a row for each scenario\u2026",
                    "see|any|1,5: \u201COdds ratio\u201D",
                    "press|Export the others");
            Window.keys("Save a .csv", "Return");
            perform(window, "see|any|status Wrote", "set|field:odds-ratio|1.5", "see|any|status ;");
            assertThat(Files.readAllLines(folder.resolve("workspace/studies/report.csv")))
                    .hasSize(2)
                    .first()
                    .asString()
                    .startsWith("name,method,");
        }
    }

    @Test
    void enterDoesNotOverwriteAChangedFileAndLoggingOffAsksFirst() throws Exception {
        Path study = Files.writeString(folder.resolve("study.toml"), STUDY);
        try (Program window = open("study.toml")) {
            perform(
                    window,
                    "see|answer|133",
                    "set|field:ratio|2",
                    "logoff|",
                    "see|Discard",
                    "press|Cancel",
                    "miss|Discard");
            Files.writeString(study, STUDY + "power = 0.9\n");
            perform(window, "menu|Save", "see|Overwrite", "enter|");
            Window.keys("Save a .toml", "Return");
            perform(window, "see|study|copy of study.toml");
            assertThat(study).hasContent(STUDY + "power = 0.9\n");
            assertThat(folder.resolve("copy of study.toml")).hasContent(STUDY + "ratio = 2\n");
            window.type("logoff|\n");
            assertThat(window.finish().status()).isZero();
        }
        try (Program window = open("")) {
            perform(
                    window,
                    "see|study|copy of study.toml",
                    "see|field:ratio|2",
                    "set|field:ratio|3",
                    "menu|Reload",
                    "press|Reload",
                    "see|field:ratio|2",
                    "set|field:ratio|3");
            Files.writeString(folder.resolve("copy of study.toml"), STUDY + "ratio = 4\n");
            perform(window, "menu|Save", "press|Reload", "see|field:ratio|4");
        }
    }

    @Test
    void editsAndClosedTabsComeBackAndWorkOutlivesAKill() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|method:unmatched",
                    "see|answer|133",
                    "set|solve|The power",
                    "see|field:cases|133",
                    "see|answer|power 80.2%",
                    "menu|Undo",
                    "miss|field:cases",
                    "menu|Redo",
                    "set|field:cases|50",
                    "see|answer|50 cases");
            perform(
                    window,
                    "menu|Close",
                    "see|tabs|[Start]",
                    "menu|Undo",
                    "see|field:cases|50",
                    "set|field:dropout|half typed",
                    "see|error:dropout");
            awaitDraft(window);
        }
        try (Program window = open("")) {
            perform(
                    window,
                    "see|field:cases|50",
                    "see|field:dropout|half typed",
                    "see|study|not saved",
                    "see|example:exposure",
                    "set|field:dropout|",
                    "see|notice|was recovered",
                    "press|Dismiss",
                    "miss|notice");
        }
    }

    @Test
    void aCarriedPriorIsFlaggedWhenItsSourceChangesAndAfterReopening() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|method:odds-ratio-elicit",
                    "press|Find a size with this prior",
                    "set|field:length|3",
                    "see|examples-notice|prior table",
                    "menu|Previous",
                    "set|field:discount|0",
                    "see|tabs|\u26A0 2. Bayesian",
                    "menu|Save");
            Window.keys("Save a .toml", "Return");
            perform(window, "see|study|study.toml \u2013", "menu|Quit");
            window.finish();
        }
        try (Program window = open("workspace/studies/study.toml")) {
            perform(
                    window,
                    "see|tabs|\u26A0 2. Bayesian",
                    "see|example:exposure",
                    "menu|Next",
                    "see|field:prior:2|25",
                    "see|stale|has changed since",
                    "press|Update",
                    "see|field:prior:2|50",
                    "miss|stale",
                    "see|statement|.",
                    "menu|Copy the paragraph",
                    "see|any|Are these the values",
                    "press|Use these values",
                    "see|any|is on the clipboard",
                    "miss|examples-notice");
        }
    }

    @Test
    void aNewRowTakesTheFocusTheWheelScrollsAndUndoShowsItsField() throws Exception {
        Window.fitLaptop(folder);
        try (Program window = open("")) {
            perform(window, "press|method:adjusted", "see|answer|cases");
            Window.keys(Window.MAIN, "Tab", "Tab", "alt+Return");
            perform(
                    window,
                    "popup|Add a confounder",
                    "focused|field:confounder:1",
                    "press|more",
                    "out of sight|solve",
                    "set|field:seed|7",
                    "focus|field:seed",
                    "in sight|field:seed",
                    "menu|Undo",
                    "in sight|field:seed",
                    "out of sight|solve",
                    "menu|Undo",
                    "focused|field:confounder",
                    "in sight|field:confounder",
                    "focus|solve",
                    "wheel|solve",
                    "out of sight|solve",
                    "see|solve|The size of");
        }
    }

    private void awaitDraft(Program window) throws Exception {
        while (Stream.ofNullable(folder.resolve("workspace/.window").toFile().listFiles())
                .flatMap(Arrays::stream)
                .noneMatch(WindowWorkIT::holdsTheLastEdit)) {
            perform(window, "see|error:dropout");
        }
    }

    private static boolean holdsTheLastEdit(File file) {
        return file.getName().endsWith(".draft")
                && Files.exists(file.toPath())
                && org.assertj.core.util.Files.contentOf(file, StandardCharsets.ISO_8859_1)
                        .contains("half typed");
    }

    @Test
    void aPriorLeadsToASizeAndAPilotOffersItsColumns() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|Build a prior",
                    "press|start:odds-ratio-elicit",
                    "press|Find a size with this prior",
                    "see|field:prior:0|12.85696",
                    "see|answer|Fill in \u201CInterval length\u201D",
                    "set|field:length|3",
                    "miss|error:length",
                    "see|statement|Beta(25, 75)",
                    "menu|What if",
                    "see|table:what-if");
            perform(
                    window,
                    Window.METHODS,
                    "press|method:adjusted",
                    "press|add:confounder",
                    "see|field:confounder-or:1",
                    "set|field:pilot|example:pilot.csv",
                    "see|table:preview|63 former",
                    "see|field:exposure-column|[case, solvent, age, smoking]");
            perform(
                    window,
                    "set|field:exposure-column|solvent",
                    "set|add:adjust-for|age",
                    "see|field:adjust-for|age",
                    "see|statement|age",
                    "menu|Method help",
                    "see|help|Adjusted");
            perform(
                    window,
                    Window.METHODS,
                    "press|method:matched",
                    "press|pick:odds-ratio",
                    "popup|Slope",
                    "see|field:slope",
                    "press|pick:odds-ratio",
                    "popup|Odds ratio",
                    "miss|field:slope",
                    "press|pick:odds-ratio",
                    "popup|Slope",
                    "see|pick:odds-ratio|Slope",
                    "see|message|\u201CSlope\u201D is required");
            perform(window, Window.METHODS, "press|method:matched-test", "see|table:tests|18.11 2 < 0.001");
            perform(
                    window,
                    "set|field:data|" + Program.CHECKOUT.resolve("bundles/foreign/src/test/resources/labelled.sav"),
                    "see|table:preview|Ill Centre Yes",
                    "see|field:exposure-column|[set, case, ward, exposure]");
        }
    }

    @Test
    void aSecondWindowLeavesTheDraftOfAnOpenOneAlone() throws Exception {
        try (Program first = open("")) {
            perform(first, "press|method:unmatched", "set|field:dropout|half typed");
            awaitDraft(first);
            try (Program second = Window.open(folder, "")) {
                perform(second, "see|tabs|[Start]", "miss|draft", "miss|notice");
            }
        }
    }
}
