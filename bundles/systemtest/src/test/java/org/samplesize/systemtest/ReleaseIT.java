package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the release gave, the program still gives. It may give more, and may word its sentences otherwise. */
class ReleaseIT {
    private static final Path RELEASE = Program.CHECKOUT.resolve("bundles/systemtest/src/test/resources/release");
    private static final Path ANSWERS = RELEASE.resolve("answers.txt");
    private static final Pattern OPTION = Pattern.compile("(?m)^  (--[a-z-]+)(?: \\S+ +\\(default (.*)\\))?");

    /** Sentences and the version are pinned as keys alone. */
    private static final Pattern PROSE = Pattern.compile("(/\\d+)?/(notes|statement|version)");

    private static final Pattern LATER_ROW = Pattern.compile(".*/(notes/|(tables/[^/]+|points)/[1-9]).*");

    @TempDir
    static Path folder;

    @BeforeAll
    static void layOutTheUsersFolder() throws Exception {
        try (Stream<Path> files = Files.walk(RELEASE)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RELEASE.relativize(file)));
            }
        }
        Path plugins = Files.createDirectories(folder.resolve("workspace/plugins"));
        Files.move(folder.resolve("plugin.jar"), plugins.resolve("plugin.jar"));
        if (Boolean.getBoolean("baseline.write")) {
            recordNewCommands();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyRecordedAnswerStands() throws IOException {
        return recorded().entrySet().stream()
                .map(record -> DynamicTest.dynamicTest(record.getKey(), () -> {
                    assertThat(record.getValue()).containsKey("exit");
                    assertThat(changes(record.getValue(), answer(record.getKey())))
                            .as(record.getKey())
                            .isEmpty();
                }));
    }

    @Test
    void aLostKeyAndAChangedValueAreCaughtAndANewKeyIsNot() {
        Map<String, String> before = Map.of("/cases", "334", "/engine", "exact", "/total", "668");
        assertThat(changes(before, Map.of("/cases", "335", "/total", "668", "/new", "1")))
                .containsExactlyInAnyOrder("/cases was 334 and is 335", "/engine was exact and is null");
    }

    private static List<String> changes(Map<String, String> before, Map<String, String> now) {
        return before.keySet().stream()
                .filter(key -> !now.containsKey(key) || !agrees(before.get(key), now.get(key)))
                .map(key -> key + " was " + before.get(key) + " and is " + now.get(key))
                .toList();
    }

    /** The last digits of a number differ between processors. */
    private static boolean agrees(String before, String now) {
        try {
            double number = Double.parseDouble(before);
            return Math.abs(Double.parseDouble(now) - number) <= 1e-7 * Math.abs(number);
        } catch (NumberFormatException e) {
            return before.equals(now);
        }
    }

    private static Map<String, String> answer(String command) throws Exception {
        boolean json = !command.matches("(help|validate) .*|.* --format csv");
        Program.Ended run = Program.run(folder, json ? command + " --format json" : command);
        Map<String, String> answer = new LinkedHashMap<>(Map.of("exit", Integer.toString(run.status())));
        if (json) {
            addValues(run.out(), answer);
        } else if (command.startsWith("help")) {
            OPTION.matcher(run.out())
                    .results()
                    .forEach(option -> answer.put(option.group(1), Objects.toString(option.group(2), "")));
        } else if (command.endsWith("csv")) {
            String header = run.out().lines().findFirst().orElse("");
            Stream.of(header.split(",")).forEach(column -> answer.put(column, ""));
        }
        return answer;
    }

    private static void addValues(String json, Map<String, String> answer) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                if (PROSE.matcher(path).matches()) {
                    answer.put(path, "");
                } else if (token.isScalarValue() && !LATER_ROW.matcher(path).matches()) {
                    answer.put(path, parser.getText());
                }
            }
        }
    }

    private static Map<String, Map<String, String>> recorded() throws IOException {
        Map<String, Map<String, String>> records = new LinkedHashMap<>();
        Map<String, String> record = null;
        for (String line : Files.readAllLines(ANSWERS)) {
            if (line.startsWith("$ ")) {
                record = records.computeIfAbsent(line.substring(2), unused -> new LinkedHashMap<>());
            } else {
                String[] keyAndValue = line.split(" ", 2);
                record.put(keyAndValue[0], keyAndValue.length == 2 ? keyAndValue[1] : "");
            }
        }
        return records;
    }

    private static void recordNewCommands() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Map<String, String>> record : recorded().entrySet()) {
            lines.add("$ " + record.getKey());
            (record.getValue().isEmpty() ? answer(record.getKey()) : record.getValue())
                    .forEach((key, value) -> lines.add((key + " " + value).strip()));
        }
        Files.write(ANSWERS, lines);
    }
}
