package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.samplesize.systemtest.Window.perform;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The real window in the real program, worked by a plugin. */
@ResourceLock("the keyboard's focus")
class WindowIT {
    @TempDir
    Path folder;

    private Program open(String study) throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "The window's tests need a display. Try: xvfb-run mvn verify");
        Window.installDriver(folder);
        return Window.open(folder, study);
    }

    private Path plugins() {
        return folder.resolve("workspace/plugins");
    }

    @Test
    void everyMethodOpensOnItsExampleAndShowsTheCommandLinesAnswer() throws Exception {
        List<String> methods = Program.methods(folder);
        String examples = Program.helps(folder, methods).stream()
                .map(help -> help.lines()
                        .filter(line -> line.startsWith("    samplesize "))
                        .findFirst()
                        .orElseThrow())
                .map(example -> example + " > answer.txt; head -n 1 answer.txt\n")
                .collect(Collectors.joining());
        List<String> answers = Program.run(folder, Program.java(folder, ""), examples)
                .out()
                .lines()
                .toList();
        assertThat(answers).hasSameSizeAs(methods).hasSizeGreaterThan(2);
        Window.fitLaptop(folder);
        try (Program window = open("")) {
            perform(window, "see|study|New study \u2013 Sample Size Workbench", "see|tabs|[Start]");
            for (int i = 0; i < methods.size(); i++) {
                perform(
                        window,
                        Window.METHODS,
                        "press|method:" + methods.get(i),
                        "see|answer|" + answers.get(i),
                        "see|statement|.",
                        "in sight|more");
            }
            perform(window, "menu|Quit");
            assertThat(window.finish())
                    .satisfies(end -> assertThat(end.err()).isEmpty())
                    .extracting(Program.Ended::status)
                    .isEqualTo(0);
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void theFormFollowsChoicesShowsErrorsAndCompares() throws Exception {
        try (Program window = open("")) {
            perform(
                    window,
                    "press|method:odds-ratio",
                    "see|answer|334",
                    "see|chart|current=true",
                    "miss|field:probability",
                    "see|field:dropout",
                    "miss|field:engine",
                    "press|more",
                    "see|field:engine");
            perform(
                    window,
                    "set|field:level|95",
                    "see|error:level|Did you mean 0.95?",
                    "see|answer|Check the inputs",
                    "miss|statement");
            perform(
                    window,
                    "set|field:level|",
                    "miss|error:level",
                    "set|field:criterion|Assurance",
                    "see|error:probability|Required");
            perform(
                    window,
                    "set|field:probability|80%",
                    "see|answer|569 cases",
                    "set|field:criterion|Average length",
                    "see|answer|334 cases");
            perform(
                    window,
                    "set|field:design|Case-only",
                    "see|heading:prior:0|Gene",
                    "set|field:design|Case-control",
                    "see|heading:prior:2|Cases");
            perform(window, "set|field:prior:1|--prior 6,8,8,24", "see|field:prior:3|24", "see|answer|125 cases");
            perform(
                    window,
                    "press|compare:length",
                    "see|how-to-compare|1.5 to 3 by 0.5",
                    "set|field:length|2.2 to 3.8 by 0.4",
                    "see|answer|5 scenarios",
                    "see|table:scenarios|5 rows",
                    "see|chart|current=true");
            perform(window, "press|table:scenarios|2", "see|scenario|With interval length 3: 125 cases");
            perform(
                    window,
                    "set|field:length|3",
                    "set|field:engine|Simulation",
                    "set|field:draws|200000",
                    "see|stage|Simulating");
            perform(window, "press|cancel", "see|answer|Cancelled");
        }
    }

    @Test
    void anEditIsSavedWithItsCommentsAndIsThereOnReopening() throws Exception {
        String before = "format = 1\n\n# Why this prior\n[[calculation]]\n"
                + "method = \"odds-ratio\"\nprior = [3, 4, 4, 12]\nlength = 3  # agreed\n";
        Path study = Files.writeString(folder.resolve("study.toml"), before);
        try (Program window = open("study.toml")) {
            perform(
                    window,
                    "see|answer|334",
                    "set|field:ratio|2",
                    "see|study|not saved",
                    "menu|Quit",
                    "see|Discard",
                    "press|Cancel",
                    "miss|Discard");
            assertThat(study).hasContent(before);
            perform(window, "menu|Quit", "press|Save");
            assertThat(window.finish().status()).isZero();
        }
        assertThat(study).hasContent(before + "ratio = 2\n");
        try (Program window = open("study.toml")) {
            perform(window, "see|field:ratio|2", "see|answer|232 cases and 464 controls");
        }
    }

    @Test
    void aPluginArrivesAndGoesWhileTheWindowIsOpen() throws Exception {
        try (Program window = open("")) {
            perform(window, "see|tabs|Start");
            Path jar = Jars.bundle(plugins().resolve("doubling.jar"), "Methods$Sound");
            perform(
                    window,
                    Window.METHODS,
                    "press|method:doubling",
                    "see|answer|It is 8",
                    "menu|Plugins",
                    "see|table:plugins|2 rows");
            perform(
                    window,
                    "menu|Console",
                    "set|console-input|doubling --size 5",
                    "press|console-input",
                    "see|console-output|It is 10");
            Files.writeString(jar, "no longer a jar");
            perform(
                    window,
                    "see|message|no longer installed",
                    Window.METHODS,
                    "see|method:unmatched",
                    "miss|method:doubling",
                    "see|plugin-problem|doubling.jar is corrupt");
        }
    }

    @Test
    void withoutADisplayItPointsToTheShell() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        for (String display : List.of("", ":4097")) {
            List<String> command = new ArrayList<>(List.of("env", "-u", "WAYLAND_DISPLAY", "DISPLAY=" + display));
            command.addAll(Program.java(folder, "workbench"));
            Program.Ended run = Program.run(folder, command, "");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("cannot open", "in the shell").doesNotContain("Exception");
        }
    }

    @Test
    void noOtherCommandLoadsSwtOrTheReportLibraries() throws Exception {
        List<String> command = Program.java(folder, Program.EXAMPLE);
        command.add(1, "-verbose:class");
        assertThat(Program.run(folder, command, "").out())
                .contains("org.samplesize.method.oddsratio")
                .doesNotContain(
                        "org.eclipse",
                        "org.jfree",
                        "org.tomlj",
                        "org.samplesize.report",
                        "org.samplesize.study",
                        "org.apache.poi",
                        "org.jline");
    }

    @Test
    void aPlatformWithoutSwtIsToldSo() throws Exception {
        List<String> command = Program.java(folder, "workbench");
        command.add(1, "-Dos.arch=riscv64");
        Program.Ended run = Program.run(folder, command, "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is not available for", "riscv64", "in the shell");
    }
}
