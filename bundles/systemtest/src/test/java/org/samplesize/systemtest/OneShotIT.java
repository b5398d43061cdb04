package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneShotIT {
    @TempDir
    Path folder;

    @Test
    void answersOnStandardOutputAndLeavesNoTemporaryFile() throws Exception {
        Program.Ended run = Program.run(folder, Program.EXAMPLE);
        assertThat(run.out()).startsWith("334 cases and 334 controls");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "odds-ratio --prior 3,4,4 --length 3 | 2 | --prior",
                "odds-ratio --prior 1,1,1,1 --length 3 | 3 | --scale"
            })
    void refusalsHaveTheirExitStatus(String arguments, int status, String message) throws Exception {
        Program.Ended run = Program.run(folder, arguments);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void theForeignBundleLoadsOnlyForItsOwnFiles() throws Exception {
        Path samples = Program.CHECKOUT.resolve("bundles/foreign/src/test/resources");
        for (String file : List.of("labelled-14.dta", "labelled.sav", "kinds.sas7bdat", "pairs.xls")) {
            Files.copy(samples.resolve(file), folder.resolve(file));
        }
        Program.Ended run = sh("""
                JAVA_OPTS=-verbose:class S matched-test --data sets.csv 2>&1 | grep -c samplesize.foreign
                printf 'matched-test --data %s\\n' labelled-14.dta labelled.sav pairs.xls#Pairs kinds.sas7bdat | S
                """);
        assertThat(run.out()).startsWith("0").contains("1 = Ill", "chi-square 10 ");
        assertThat(run.err())
                .matches("([^.]*kinds.sas7bdat has no column '[a-z]+'. Its columns are whole, [^.]*[.][^.]*[.] *){3}");
    }

    @Test
    void tellsItsVersion() throws Exception {
        assertThat(Program.run(folder, "--version").out()).matches("Sample Size Workbench \\d+\\.\\d+\\.\\d+\\R");
    }

    /** Runs a line of sh in which S is the program's own script. */
    private Program.Ended sh(String line) throws Exception {
        assumeTrue(OS.LINUX.isCurrentOs(), "needs a Unix shell and a UTF-8 locale");
        Files.copy(Program.CHECKOUT.resolve("workspace/data/genotype.csv"), folder.resolve("sets.csv"));
        // In a file, since this Java's own locale may not pass accents on.
        Files.writeString(folder.resolve("line.sh"), "S() { sh '" + Program.HOME + "/samplesize' \"$@\"; }\n" + line);
        return Program.run(folder, List.of("sh", "line.sh"), "");
    }

    @Test
    void accentsSurviveTheCLocale() throws Exception {
        Program.Ended run = sh("export LC_ALL=C; mkdir \u00E9; mv sets.csv \u00E9; "
                + "S matched-test --data \u00E9/sets.csv --name \u00C9tude --save s.toml; rm -r \u00E9");
        assertThat(run.out()).contains("18.11");
        assertThat(folder.resolve("s.toml"))
                .content(StandardCharsets.UTF_8)
                .contains("\"\u00C9tude\"", "\"\u00E9/sets.csv\"");
    }

    @Test
    void bytesThatAreNoTextAreRefusedAndNotSaved() throws Exception {
        assertThat(sh("S matched-test --data sets.csv --name \"$(printf '\\351tude')\" --save s.toml")
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("s.toml")).doesNotExist();
    }

    @Test
    void dataComeFromAPipeButCannotBeSavedFromOne() throws Exception {
        Program.Ended run =
                sh("gzip < sets.csv | S matched-test --data -; S matched-test --data - --save s.toml < sets.csv");
        assertThat(run.out())
                .containsOnlyOnce("Odds ratio (95% confidence interval)")
                .contains("18.11");
        assertThat(run.err()).contains("--save needs data");
    }

    @Test
    void dataFromStandardInputAreNotReplacedButAnOlderReportIs() throws Exception {
        Program.Ended run = sh("""
                S matched-test --data - --output sets.csv < sets.csv; echo "redirected $?"
                cat sets.csv | S matched-test --data - --output sets.csv; echo "piped $?"
                sed s/1/2/ sets.csv > old.csv; S matched-test --data - --output old.csv < sets.csv; echo "other $?"
                """);
        assertThat(run.out().lines()).containsExactly("redirected 2", "piped 2", "other 0");
        assertThat(folder.resolve("sets.csv"))
                .hasSameBinaryContentAs(Program.CHECKOUT.resolve("workspace/data/genotype.csv"));
    }

    @Test
    void javasOwnMessagesStayOutOfTheResults() throws Exception {
        Program.Ended run = sh("export JAVA_TOOL_OPTIONS='-XX:+UseLargePages -XX:+PrintCommandLineFlags'; S "
                + Program.EXAMPLE + " --format json");
        assertThat(run.out()).startsWith("{").endsWith("}\n");
        assertThat(run.err()).contains("-XX:MaxHeapSize");
    }

    @Test
    void aFullDiskIsNamedInEveryFormat() throws Exception {
        Program.Ended run = sh("for format in text json csv markdown html docx svg png; do echo " + Program.EXAMPLE
                + " --format $format --output /dev/full; done | LC_ALL=C.UTF-8 S 2>&1");
        assertThat(run.out().lines())
                .hasSize(8)
                .containsOnly("/dev/full could not be written, and is as it was: No space left on device.");
    }

    @Test
    void theShellTooTellsAFullDiskFromAReaderThatLeaves() throws Exception {
        Program.Ended run = sh("""
                echo methods | S > /dev/full; echo "output $?"
                echo 'methods > /dev/full' | S; echo "redirected $?"
                echo 'unmatched --exposure 0.3 --odds-ratio 2:5:0.01 --format json | head -1' | S; echo "pipe $?"
                """);
        assertThat(run.out()).contains("output 1", "redirected 1", "pipe 0");
    }

    @Test
    void aReaderThatLeavesIsNoFaultButAFullDiskIs() throws Exception {
        Program.Ended run =
                sh("{ S methods; echo \"pipe $?\" >&2; } | true; S methods > /dev/full; echo \"disk $?\" >&2");
        assertThat(run.err()).startsWith("pipe 0 ").endsWith("disk 1 ");
    }
}
