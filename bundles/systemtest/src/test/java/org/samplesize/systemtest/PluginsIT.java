package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsIT {
    @TempDir
    Path folder;

    private Path plugin(String name) throws IOException {
        return Files.createDirectories(folder.resolve("workspace/plugins")).resolve(name);
    }

    @Test
    void everyKindOfBadJarIsNamedWithItsCauseAndTheBuiltInsStillRun() throws Exception {
        byte[] sound = Files.readAllBytes(Jars.bundle(folder.resolve("sound.jar"), "Methods$Sound"));
        Files.writeString(plugin("corrupt.jar"), "not a jar");
        Files.write(plugin("half.jar"), Arrays.copyOf(sound, sound.length / 2));
        new JarOutputStream(Files.newOutputStream(plugin("plain.jar")), new Manifest()).close();
        Jars.bundle(plugin("needy.jar"), "Methods$Sound", "Import-Package", "com.example.absent, !org.eclipse.*, *");
        Jars.bundle(
                plugin("future.jar"),
                "Methods$Revised",
                "Import-Package",
                "org.samplesize.api;version=\"[2,3)\", !org.eclipse.*, *");
        Jars.bundle(plugin("unbuildable.jar"), "Methods$Unbuildable");
        Jars.bundle(plugin("usurper.jar"), "Methods$Usurper");
        Jars.bundle(plugin("empty.jar"), "Nothing");
        String[] causes = {
            "corrupt.jar is corrupt",
            "half.jar is corrupt, only partly copied",
            "plain.jar is a plain jar",
            "needy.jar needs the missing package com.example.absent",
            "future.jar is incompatible: it was built for version 2",
            "unbuildable.jar cannot create org.samplesize.systemtest.plugin.Methods$Unbuildable: the licence file is"
                    + " missing",
            "usurper.jar offers odds-ratio, but org.samplesize.method.oddsratio.jar already has that name",
            "empty.jar provides no method"
        };
        Program.Ended calculation = Program.run(folder, Program.EXAMPLE);
        assertThat(calculation.status()).isZero();
        assertThat(calculation.out()).startsWith("334 cases");
        assertThat(calculation.err()).contains(causes).doesNotContain("Exception", "\tat ");
        assertThat(Program.run(folder, "plugins").out().replaceAll("\\s+", " "))
                .contains(causes)
                .contains("usurper.jar 1.0.0 failed");
    }

    @ParameterizedTest
    @CsvSource({"Throwing,the matrix is singular", "NotANumber,NaN"})
    void aMethodThatFailsNamesItsJar(String method, String cause) throws Exception {
        Jars.bundle(plugin("faulty.jar"), "Methods$" + method);
        Program.Ended run = Program.run(folder, "doubling");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("faulty.jar", cause).doesNotContain("\tat ");
    }

    @Test
    void aPluginKeepsItsNameAgainstALaterBuiltInMethodAndSaysSo() throws Exception {
        Jars.bundle(folder.resolve("mine.jar"), "Methods$Namesake");
        String lines = "plugins install mine.jar\n"
                + "rates --size 5\n"
                + "methods\n"
                + "plugins\n"
                + "plugins remove rates\n"
                + "rates --baseline-rate 0.01 --rate-ratio 1.5\n";
        Program.Ended run = Program.run(folder, Program.java(folder, ""), lines);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .containsSubsequence(
                        "It is 10",
                        "(From mine.jar, which hides the built-in method.)",
                        "mine.jar 1.0.0 active rates (hides the built-in one)",
                        "7,778 exposed");
    }

    @Test
    void whatAPluginPrintsStaysOutOfTheResults() throws Exception {
        Jars.bundle(plugin("talkative.jar"), "Methods$Talkative");
        for (Program.Ended run : List.of(
                Program.run(folder, "doubling --format json"),
                Program.run(folder, Program.java(folder, "batch"), "{\"method\": \"doubling\"}\n"),
                Program.run(folder, Program.java(folder, ""), "doubling --format json\n"))) {
            assertThat(run.out()).startsWith("{").contains("\"total\"").doesNotContain("chatter");
            assertThat(run.err()).contains("chatter on loading", "chatter at work");
        }
    }

    @Test
    void theShellFollowsAJarAsItIsAddedReplacedAndRemovedInMidCalculation() throws Exception {
        try (Program shell = new Program(folder, Program.java(folder, ""))) {
            shell.type("echo ready\n");
            shell.await("ready");
            Jars.bundle(plugin("live.jar"), "Methods$Sound");
            shell.awaitMessage("live.jar 1.0.0 is loaded, with doubling");
            shell.type("doubling --size 5\n");
            shell.await("It is 10");
            Jars.bundle(plugin("live.jar"), "Methods$Endless", "Bundle-Version", "1.1.0");
            shell.awaitMessage("live.jar 1.1.0 is loaded");
            shell.type("doubling\n");
            shell.awaitMessage("calculating");
            Files.delete(plugin("live.jar"));
            shell.awaitMessage("live.jar was removed or replaced while doubling was running");
            shell.type(Program.EXAMPLE + "\n");
            shell.await("334 cases");
        }
    }

    @Test
    void installReplacesAnOlderVersionButKeepsItIfTheNewOneIsBad() throws Exception {
        String name = "Bundle-SymbolicName";
        Jars.bundle(folder.resolve("a-1.jar"), "Methods$Sound", name, "a");
        Jars.bundle(folder.resolve("a-2.jar"), "Methods$Revised", name, "a", "Bundle-Version", "2.0.0");
        Jars.bundle(folder.resolve("a-3.jar"), "Methods$Unbuildable", name, "a", "Bundle-Version", "3.0.0");
        assertThat(Program.run(folder, "doubling").status())
                .as("nothing loads from the current folder")
                .isEqualTo(2);
        assertThat(Program.run(folder, "plugins install a-1.jar").out()).contains("with doubling");
        assertThat(Program.run(folder, "plugins install a-2.jar").status()).isZero();
        assertThat(Program.run(folder, "plugins install a-3.jar").err()).contains("licence file", "not installed");
        assertThat(plugin("").toFile().list()).containsExactly("a-2.jar");
        assertThat(Program.run(folder, "doubling --size 5").out()).startsWith("It is 15");
        assertThat(Program.run(folder, "plugins remove doubling").out()).contains("Removed a-2.jar");
        assertThat(plugin("")).isEmptyDirectory();
    }

    @Test
    void validateReportsAMissAndExitsNonZero() throws Exception {
        Path cases = Files.writeString(folder.resolve("cases.tsv"), """
            command\texpect\tpublished\tsource
            doubling --size 4\ttotal=8\t7\tarithmetic
            doubling --size 5\ttotal=11~0.5\t\ta slip
            """);
        Jars.bundle(plugin("a.jar"), "Methods$Sound", "-includeresource", "reference/doubling.tsv=" + cases);
        Program.Ended run = Program.run(folder, "validate doubling");
        assertThat(run.out())
                .containsPattern("ok +total +8 +8 +7 +arithmetic")
                .containsPattern("MISS +total +11~0.5 +10 +a slip");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Program.run(folder, "validate odds-ratio-posterior").status())
                .isZero();
    }
}
