package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellIT {
    private static final String LONG = Program.EXAMPLE + " --engine simulation --tables 50000 --draws 100000";

    private static final String QUICK = "unmatched --exposure 0.4 --odds-ratio 2";

    @TempDir
    Path folder;

    private Program.Ended pipe(String... lines) throws Exception {
        return Program.run(folder, Program.java(folder, ""), String.join("\n", lines));
    }

    @Test
    void runsMethodsAndFrameworkCommandsFromAPipe() throws Exception {
        Program.Ended run =
                pipe("# a comment", "", Program.EXAMPLE + " --level 95%", "lb | grep Odds", "exit", "methods");
        assertThat(run.out())
                .startsWith("334 cases")
                .containsPattern("Active.*Odds Ratio")
                .doesNotContain("Commons Math", "help METHOD");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void goesOnAfterAnErrorAndEndsWithItsStatus() throws Exception {
        Program.Ended run = pipe(
                "odds-ration", "echo 'open", "headers nonsense", Program.EXAMPLE + " --level p>0.05", "help methods");
        assertThat(run.err())
                .contains("Did you mean odds-ratio?", "cannot read this line", "'p>0.05'")
                .doesNotContain("Exception");
        assertThat(run.out()).contains("List the installed methods");
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("0.05")).doesNotExist();
    }

    @Test
    void aStoppedBundleTakesItsCommandsWithIt() throws Exception {
        Matcher row = Pattern.compile("(\\d+)\\|Active.*Odds Ratio")
                .matcher(pipe("lb").out());
        assertThat(row.find()).isTrue();
        Program.Ended run = pipe("stop " + row.group(1), Program.EXAMPLE, "start " + row.group(1), Program.EXAMPLE);
        assertThat(run.err()).contains("no method or command 'odds-ratio'");
        assertThat(run.out()).containsOnlyOnce("For the protocol").contains("(668 in all)");
    }

    @Test
    void onATerminalItCompletesCancelsAndRemembers() throws Exception {
        try (Program shell = onTerminal("")) {
            shell.await("samplesize> ");
            shell.type("odds-ratio-pos\t--pri\t1,1,1,1 --tab\t0,20,5,15 --interval eq\t\r");
            shell.await("equal-tailed credible");
            shell.await("samplesize> ");
            shell.type(LONG + "\r");
            shell.await("Simulating");
            shell.type("\u0003");
            shell.await("Cancelled.");
            shell.await("samplesize> ");
            shell.type(Program.EXAMPLE + "\r");
            shell.await("334 cases");
            shell.await("samplesize> ");
            shell.type("\u0004");
            assertThat(shell.finish().status()).isZero();
        }
        try (Program later = onTerminal("")) {
            later.await("samplesize> ");
            later.type("\u0010\r");
            later.await("334 cases");
        }
    }

    @Test
    void interruptingOneCommandExitsWith130() throws Exception {
        try (Program command = onTerminal(LONG)) {
            command.await("Simulating");
            command.type("\u0003");
            assertThat(command.finish().status()).isEqualTo(130);
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    /** A build started in the background passes on an ignored SIGINT, which env restores. */
    private Program onTerminal(String arguments) throws IOException {
        assumeTrue(OS.LINUX.isCurrentOs() && Files.exists(Path.of("/usr/bin/script")), "needs util-linux's script");
        List<String> java = Program.java(folder, arguments);
        java.add(1, "-Dsamplesize.terminal=true");
        String command = java.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        return new Program(
                folder,
                List.of(
                        "script",
                        "-qefc",
                        "stty cols 200 rows 50; exec env --default-signal=INT " + command,
                        "/dev/null"));
    }

    @Test
    void aMisspeltCommandInAPipeGetsThePlainMessage() throws Exception {
        Program.Ended run = Program.run(folder, Program.java(folder, ""), "odds-ration --length 3 | head\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean odds-ratio?").doesNotContain("Exception");
    }

    @Test
    void aNameIsSavedAsItWasTyped() throws Exception {
        String save = QUICK + " --save s.toml --name ";
        Program.Ended run = pipe(
                save + "\"Women's arm\" | head -1",
                save + "\"Budget $5000\" > \"it's out.txt\"",
                save + "'a*b $c {x,y} (z) C:\\new \u00C9tude'",
                save + "'it'\\''s'",
                save + "\"say \\\"no\\\"\"",
                save + ">65;methods|head -1",
                "who = \"Men's $ arm\"",
                save + "$who # a comment");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("s.toml")))
                .filteredOn(line -> line.startsWith("name"))
                .extracting(line -> line.substring("name = \"".length(), line.length() - 1))
                .containsExactly(
                        "Women's arm",
                        "Budget $5000",
                        "a*b $c {x,y} (z) C:\\\\new \u00C9tude",
                        "it's",
                        "say \\\"no\\\"",
                        ">65",
                        "Men's $ arm");
        assertThat(folder.resolve("it's out.txt")).content().startsWith("133 cases");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " --ratio 1.5;2",
                " --ratio 1.5; 2",
                " --name \"open | head",
                " --name arm #2",
                " --save s.toml --name 'Parkinson's'",
                " --save s.toml --name \"The \"main\" arm\"",
                " | head no-file"
            })
    void aLineThatCannotBeKeptFailsAndComputesNothing(String ending) throws Exception {
        Program.Ended run = pipe(QUICK + ending);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
    }

    @Test
    void refreshKeepsTheMethodsAndTheShellKeepsItself() throws Exception {
        assertThat(pipe("refresh", "felix:refresh org.samplesize.method.logistic", QUICK + " | head -1"))
                .isEqualTo(new Program.Ended(0, "133 cases and 133 controls (266 in all)\n", ""));
        Program.Ended run = pipe("refresh org.samplesize.api", "stop org.samplesize.core", QUICK);
        assertThat(run.err()).contains("refresh would stop", "stop would stop");
        assertThat(run.out()).startsWith("133 cases");
    }

    @Test
    void aFileNamedAfterCdIsNotSoughtInTheOldFolder() throws Exception {
        Files.createDirectory(folder.resolve("wave2"));
        Program.Ended run = pipe("cd wave2", QUICK + " --save s.toml");
        assertThat(run.err()).contains("whole path of s.toml");
        assertThat(folder.resolve("s.toml")).doesNotExist();
    }
}
