package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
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
                Path file = folder.resolve("unpacked here!").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return folder.resolve("unpacked here!").resolve(name);
    }

    private static List<String> contents(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    /** Waits until the cache holds a whole archive of classes, the note of its size, and nothing else. */
    private Path awaitArchive() throws Exception {
        for (int wait = 0; wait < 1200; wait++) {
            File[] files = folder.resolve("cache").toFile().listFiles();
            Arrays.sort(files);
            if (files.length == 2
                    && files[0].getName().endsWith(".jsa")
                    && files[1].getName().endsWith(".jsa.size")
                    && Files.readString(files[1].toPath()).strip().equals(Long.toString(files[0].length()))) {
                return files[0].toPath();
            }
            Thread.sleep(100);
        }
        throw new AssertionError("No archive of classes was made.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void twoRunsAtOnceWriteNothingAndLeaveNothing() throws Exception {
        Path home = unpack();
        List<String> before = contents(home);
        List<String> command = new ArrayList<>(List.of(
                "env",
                "SAMPLESIZE_CACHE=cache",
                "JAVA_OPTS=-Djava.io.tmpdir=tmp -Duser.home=tmp",
                "sh",
                home + "/samplesize"));
        command.addAll(List.of(Program.EXAMPLE.split(" ")));
        Files.createDirectory(folder.resolve("tmp"));
        try (Program one = new Program(folder, command);
                Program other = new Program(folder, command)) {
            assertThat(one.finish().out())
                    .startsWith("334 cases")
                    .isEqualTo(other.finish().out());
        }
        Path archive = awaitArchive();
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
        assertThat(Program.run(folder, command, "").out())
                .as("with an archive that was cut short")
                .startsWith("334 cases");
        awaitArchive();
        command.set(2, command.get(2) + " -verbose:class");
        assertThat(Program.run(folder, command, "").out())
                .contains("OddsRatioMethod source: shared objects file", "334 cases");
        assertThat(contents(home)).isEqualTo(before).anyMatch(file -> file.contains("samplesize.cmd"));
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(home.resolve("bundles/workbench").toFile().list())
                .contains("linux.x86_64", "win32.x86_64", "macosx.aarch64");
    }

    /**
     * Maven gets the SDK as its local repository. It takes other libraries from the repository of this build, and so needs no
     * network.
     */
    @ParameterizedTest
    @ValueSource(strings = {"plugin.jar", "power-plugin.jar"})
    @DisabledOnOs(OS.WINDOWS)
    void aReleasedPluginsSourceCompilesAgainstTheSdkWithOnlyTheVersionChanged(String jar) throws Exception {
        // Maven cannot load its plugins from below a folder whose name ends in "!", as that of the unpacked archive
        // does.
        Path sdk = Files.move(unpack().resolve("sdk"), folder.resolve("repository"));
        List<String> shipped = contents(sdk.resolve("org/samplesize"));
        layOutSources(Program.CHECKOUT.resolve("bundles/systemtest/src/test/resources/release/" + jar));
        Path pom = folder.resolve("pom.xml");
        String version = "<samplesize.version>" + System.getProperty("version");
        Files.writeString(pom, Files.readString(pom).replace("<samplesize.version>0.1.0", version));
        Files.writeString(
                folder.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>build</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
                        .formatted(
                                Path.of(System.getProperty("maven.repository")).toUri()));
        List<String> command = List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "--batch-mode",
                "--quiet",
                "--settings=settings.xml",
                "-Dmaven.repo.local=" + sdk,
                "compiler:compile",
                "compiler:testCompile");
        Program.Ended run = Program.run(folder, command, "");
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(folder.resolve("target/classes")).isDirectoryRecursivelyContaining("glob:**Method.class");
        assertThat(contents(sdk.resolve("org/samplesize")))
                .as("nothing of ours was fetched from elsewhere")
                .isEqualTo(shipped);
    }

    /** Makes the folder a Maven project, from the pom and sources that a released plugin's jar holds. */
    private void layOutSources(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(any -> any.getName().matches(".*(\\.java|/pom\\.xml)"))
                    .toList()) {
                Path file = folder.resolve(entry.getName()
                        .replace("OSGI-OPT/src", "src/main/java")
                        .replace("OSGI-OPT/test", "src/test/java")
                        .replaceFirst("META-INF/maven/.*/", ""));
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
    }

    @Test
    void theNoticesHoldTheEmbeddedLibrariesAndJFreeChartStandsAlone() throws IOException {
        assertThat(Program.HOME.resolve("THIRD-PARTY.txt"))
                .content()
                .contains(
                        "org.tomlj:tomlj",
                        "org.apache.poi:poi-ooxml",
                        "batik-svggen",
                        "GNU LESSER GENERAL PUBLIC LICENSE",
                        "Eclipse Public License - v 2.0");
        try (ZipFile report = new ZipFile(Program.HOME
                .resolve("bundles/command/org.samplesize.report.jar")
                .toFile())) {
            assertThat(report.stream().map(ZipEntry::getName)).noneMatch(name -> name.startsWith("org/jfree"));
        }
    }

    @Test
    void aFolderThatARunCouldNotRemoveGoesWithALaterRun() throws Exception {
        List<String> command = Program.java(folder, "batch");
        try (Program living = new Program(folder, command)) {
            Path abandoned = Files.createDirectories(folder.resolve("tmp/samplesize1/native"))
                    .getParent();
            Files.createFile(abandoned.resolve("in-use"));
            living.type("x\n");
            living.await("refused");
            File[] folders = folder.resolve("tmp").toFile().listFiles();
            Arrays.stream(folders).forEach(each -> new File(each, "in-use").setLastModified(0));
            assertThat(Program.run(folder, command, "x\n").status()).isZero();
            assertThat(folder.resolve("tmp").toFile().listFiles())
                    .hasSize(1)
                    .doesNotContain(abandoned.toFile())
                    .isSubsetOf(folders);
        }
    }

    /** Linux will not write to a running program, as Windows will not to a file that Word has open. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void anOutputThatIsInUseIsRefusedBeforeTheWork() throws Exception {
        Path busy = Files.copy(Path.of("/bin/sh"), folder.resolve("report.txt"), StandardCopyOption.COPY_ATTRIBUTES);
        try (Program holder = new Program(folder, List.of(busy.toString()))) {
            holder.type("echo running\n");
            holder.await("running");
            assertThat(Program.run(folder, "odds-ratio --prior 1,1,1,1 --length 3 --output report.txt")
                            .err())
                    .contains("open in another program");
        }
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
