package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The built program as a running process, with its output gathered in files. */
final class Program implements AutoCloseable {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path HOME = CHECKOUT.resolve("cnf/distribution/target/samplesize");
    static final String EXAMPLE = "odds-ratio --prior 3,4,4,12 --length 3";

    /** Not a measure of speed: it turns a hang into a failure. */
    private static final Duration HANG = Duration.ofMinutes(2);

    private final Process process;
    private final Path out;
    private final Path err;
    private int read;

    /** How a run ended. Line breaks in the messages are spaces, since they fall where the width says. */
    record Ended(int status, String out, String err) {}

    /** Runs in the folder, which is also its home and holds its temporary folder "tmp" and its "workspace". */
    Program(Path folder, List<String> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".log");
        err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("TERM", "xterm");
        builder.environment().put("NO_AT_BRIDGE", "1");
        builder.environment().put("SAMPLESIZE_CACHE", "off");
        builder.environment().put("GSETTINGS_BACKEND", "memory");
        builder.environment()
                .put("SAMPLESIZE_WORKSPACE", folder.resolve("workspace").toString());
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    static List<String> java(Path folder, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=" + Integer.getInteger("program.compiler.level", 4),
                "-Duser.home=" + folder,
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-jar",
                HOME.resolve("lib/org.samplesize.launcher.jar").toString()));
        command.addAll(arguments.isEmpty() ? List.of() : List.of(arguments.split(" ")));
        return command;
    }

    static Ended run(Path folder, String arguments) throws Exception {
        return run(folder, java(folder, arguments), "");
    }

    static Ended run(Path folder, List<String> command, String input) throws Exception {
        try (Program program = new Program(folder, command)) {
            program.type(input);
            return program.finish();
        }
    }

    static List<String> methods(Path folder) throws Exception {
        return run(folder, "methods")
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
    }

    static List<String> helps(Path folder, List<String> methods) throws Exception {
        return inShell(
                folder, methods.stream().map(name -> "help " + name + " --all").toList());
    }

    /** What each command prints, when all are typed into one shell. */
    static List<String> inShell(Path folder, List<String> commands) throws Exception {
        String lines =
                commands.stream().map(command -> command + "\necho @@@\n").collect(Collectors.joining());
        return List.of(run(folder, java(folder, ""), lines).out().split("@@@\\R"));
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for text on standard output, after whatever was last waited for. */
    void await(String text) throws Exception {
        awaitIn(out, text, read);
        read = text(out).indexOf(text, read) + text.length();
    }

    void awaitMessage(String text) throws Exception {
        awaitIn(err, text, 0);
    }

    private void awaitIn(Path stream, String text, int from) throws Exception {
        long end = System.nanoTime() + HANG.toNanos();
        while (text(stream).indexOf(text, from) < 0) {
            assertThat(process.isAlive() && System.nanoTime() < end)
                    .as("waiting for %s in %s%s", text, text(out), text(err))
                    .isTrue();
            Thread.sleep(5);
        }
    }

    Ended finish() throws Exception {
        process.getOutputStream().close();
        assertThat(process.waitFor(HANG.toSeconds(), TimeUnit.SECONDS))
                .as("the program ends")
                .isTrue();
        return new Ended(process.exitValue(), text(out), text(err).replace('\n', ' '));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
