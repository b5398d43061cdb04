package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The R package has a function and a help page for each method, made from its declaration. Rewrite them with -Ddocs.write. */
class RFunctionsIT {
    @Test
    void theFunctionsAndHelpPagesMatchTheDeclarations(@TempDir Path folder) throws Exception {
        String commands = Program.methods(folder).stream()
                .map(name -> "help " + name + " --format json\n")
                .collect(Collectors.joining());
        List<RFunction> functions = RFunction.readAll(
                Program.run(folder, Program.java(folder, ""), commands).out());
        Path root = Program.CHECKOUT.resolve("workspace/r");
        Map<Path, String> wanted = new HashMap<>(Map.of(root.resolve("R/methods.R"), RFunction.source(functions)));
        functions.forEach(function -> wanted.put(root.resolve("man/" + function.name() + ".Rd"), function.helpPage()));
        if (Boolean.getBoolean("docs.write")) {
            for (Path stale : generatedFiles(root)) {
                Files.delete(stale);
            }
            for (Map.Entry<Path, String> file : wanted.entrySet()) {
                Files.writeString(file.getKey(), file.getValue());
            }
        }
        String advice = "out of date: run mvn verify -Ddocs.write";
        assertThat(generatedFiles(root)).as(advice).containsExactlyInAnyOrderElementsOf(wanted.keySet());
        wanted.forEach((file, text) ->
                assertThat(file).as(advice).usingCharset(StandardCharsets.UTF_8).hasContent(text));
    }

    private static List<Path> generatedFiles(Path root) throws IOException {
        List<Path> generated = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root, 2)) {
            for (Path file :
                    files.filter(path -> path.toString().matches(".*\\.Rd?")).toList()) {
                if (Files.readString(file).startsWith(RFunction.GENERATED, 2)) {
                    generated.add(file);
                }
            }
        }
        return generated;
    }
}
