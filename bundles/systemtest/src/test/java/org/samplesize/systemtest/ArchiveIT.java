package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveIT {
    @TempDir
    Path folder;

    private Path unpack() throws IOException {
        String name = "samplesize-" + System.getProperty("version");
        try (ZipFile zip =
                new ZipFile(Program.HOME.resolveSibling(name + ".zip").toFile())) {
            for (ZipEntry entry : zip.stream().filter(any -> !any.isDirectory()).toList()) {
                Path file = folder.resolve("unpacked here").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return folder.resolve("unpacked here").resolve(name);
    }

    private static List<String> contents(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void twoRunsAtOnceWriteNothingAndLeaveNothing() throws Exception {
        Path home = unpack();
        List<String> before = contents(home);
        List<String> command = new ArrayList<>(
                List.of("env", "JAVA_OPTS=-Djava.io.tmpdir=tmp -Duser.home=tmp", "sh", home + "/samplesize"));
        command.addAll(List.of(Program.EXAMPLE.split(" ")));
        Files.createDirectory(folder.resolve("tmp"));
        try (Program one = new Program(folder, command);
                Program other = new Program(folder, command)) {
            assertThat(one.finish().out())
                    .startsWith("334 cases")
                    .isEqualTo(other.finish().out());
        }
        assertThat(contents(home)).isEqualTo(before).anyMatch(file -> file.contains("samplesize.cmd"));
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(home.resolve("bundles/workbench").toFile().list())
                .contains("linux.x86_64", "win32.x86_64", "macosx.aarch64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.felix.framework", "org.eclipse.osgi"})
    void aJavaProgramCallsAMethodThroughItsService(String framework) throws Exception {
        String jar = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Path.of(entry).getFileName().toString().startsWith(framework + "-"))
                .findFirst()
                .orElseThrow();
        String bundles = Program.HOME.resolve("bundles/command").toString();
        String example =
                Program.CHECKOUT.resolve("workspace/embedding/Embedding.java").toString();
        List<String> command = List.of(
                Program.java(folder, "").get(0), "-cp", jar + File.pathSeparator + bundles + "/*", example, bundles);
        Program.Ended run = Program.run(folder, command, "");
        assertThat(run.out()).as(run.err()).contains("334 cases and 334 controls (668 in all), on " + framework);
    }
}
