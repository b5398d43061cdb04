package org.samplesize.systemtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a release gave, the program still gives. It may give further options and values. The README beside the records
 * says what each file pins, and how to record it again.
 */
class ReleaseIT {
    private static final Path RELEASE = Program.CHECKOUT.resolve("bundles/systemtest/src/test/resources/release");

    private static final Pattern OPTION = Pattern.compile("(?m)^  (--[a-z-]+)(?: \\S+ +\\(default (.*)\\))?");

    /** In answers.txt, sentences and the version are pinned as keys alone. */
    private static final Pattern PROSE = Pattern.compile("(/\\d+)?/(notes|statement|version)");

    private static final Pattern LATER_ROW = Pattern.compile(".*/(notes/|(tables/[^/]+|points)/[1-9]).*");

    /** Ends the key that holds an array's length, by which a new note or row is caught. */
    private static final String LENGTH = "/#";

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
        for (String jar : List.of("plugin.jar", "power-plugin.jar")) {
            Files.move(folder.resolve(jar), plugins.resolve(jar));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyRecordedValueStands() throws Exception {
        Path file = RELEASE.resolve("answers.txt");
        Map<String, Map<String, String>> answers = new LinkedHashMap<>();
        for (String command : recorded(file).keySet()) {
            answers.put(command, answer(command));
        }
        return compare(file, answers);
    }

    @TestFactory
    Stream<DynamicTest> everyWholeAnswerStandsWithItsProse() throws Exception {
        Path file = RELEASE.resolve("whole-answers.txt");
        Map<Boolean, List<String>> byHelp = recorded(file).keySet().stream()
                .collect(Collectors.partitioningBy(command -> command.startsWith("help ")));
        Map<String, Map<String, String>> answers = new LinkedHashMap<>(helpAnswers(byHelp.get(true)));
        answers.putAll(batchAnswers(byHelp.get(false)));
        return compare(file, answers);
    }

    @Test
    void aLostKeyAndAChangedValueAreCaughtAndANewKeyIsNot() {
        Map<String, String> before = Map.of("/cases", "334", "/engine", "exact", "/total", "668");
        assertThat(changes(before, Map.of("/cases", "335", "/total", "668", "/new", "1")))
                .containsExactlyInAnyOrder("/cases was 334 and is 335", "/engine was exact and is null");
    }

    private static Stream<DynamicTest> compare(Path file, Map<String, Map<String, String>> answers) throws IOException {
        boolean recordsAgain = file.getFileName().toString().equals(System.getProperty("release.record"));
        if (recordsAgain || Boolean.getBoolean("baseline.write")) {
            Map<String, Map<String, String>> records = recorded(file);
            records.replaceAll((command, record) ->
                    recordsAgain || record.isEmpty() ? updated(record, answers.get(command)) : record);
            write(file, records);
        }
        return recorded(file).entrySet().stream()
                .map(record -> DynamicTest.dynamicTest(record.getKey(), () -> {
                    assertThat(record.getValue())
                            .as("the record of " + record.getKey())
                            .isNotEmpty();
                    assertThat(changes(record.getValue(), answers.get(record.getKey())))
                            .as(record.getKey())
                            .isEmpty();
                }));
    }

    /** A value that still agrees keeps its recorded digits, so that the diff shows only real changes. */
    private static Map<String, String> updated(Map<String, String> before, Map<String, String> now) {
        Map<String, String> updated = new LinkedHashMap<>(now);
        updated.replaceAll(
                (key, value) -> before.containsKey(key) && agrees(before.get(key), value) ? before.get(key) : value);
        return updated;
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
        // Help gives every option and its default only with --all.
        String whole = command.startsWith("help ") ? command + " --all" : command;
        Program.Ended run = Program.run(folder, json ? command + " --format json" : whole);
        Map<String, String> answer = new LinkedHashMap<>(Map.of("exit", Integer.toString(run.status())));
        if (json) {
            values(run.out()).forEach((path, value) -> {
                if (PROSE.matcher(path.replace(LENGTH, "")).matches()) {
                    answer.put(path.replace(LENGTH, ""), "");
                } else if (!LATER_ROW.matcher(path).matches() && !path.endsWith(LENGTH)) {
                    answer.put(path, value);
                }
            });
        } else if (command.startsWith("help")) {
            answer.putAll(optionsAndDefaults(run.out()));
        } else if (command.endsWith("csv")) {
            String header = run.out().lines().findFirst().orElse("");
            Stream.of(header.split(",")).forEach(column -> answer.put(column, ""));
        }
        return answer;
    }

    private static Map<String, Map<String, String>> helpAnswers(List<String> commands) throws Exception {
        List<String> helps = Program.helps(
                folder, commands.stream().map(command -> command.split(" ")[1]).toList());
        Map<String, Map<String, String>> answers = new LinkedHashMap<>();
        for (int i = 0; i < commands.size(); i++) {
            answers.put(commands.get(i), optionsAndDefaults(helps.get(i)));
        }
        return answers;
    }

    private static Map<String, String> optionsAndDefaults(String help) {
        Map<String, String> options = new TreeMap<>();
        OPTION.matcher(help)
                .results()
                .forEach(option -> options.put(option.group(1), Objects.toString(option.group(2), "")));
        return options;
    }

    private static Map<String, Map<String, String>> batchAnswers(List<String> commands) throws Exception {
        String requests = commands.stream().map(ReleaseIT::request).collect(Collectors.joining());
        List<String> lines = Program.run(folder, Program.java(folder, "batch"), requests)
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSameSizeAs(commands);
        Map<String, Map<String, String>> answers = new LinkedHashMap<>();
        for (int i = 0; i < commands.size(); i++) {
            Map<String, String> answer = values(lines.get(i));
            answer.keySet().removeIf(path -> path.matches("(/\\d+)?/version"));
            answers.put(commands.get(i), answer);
        }
        return answers;
    }

    /** The command as a line for batch. An option that is repeated becomes a list, and --what-if a key of the request. */
    private static String request(String command) {
        String[] parts = command.replace(" --what-if", "").split(" --");
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] nameAndValue = parts[i].split(" ");
            options.computeIfAbsent(nameAndValue[0], unused -> new ArrayList<>())
                    .add('"' + nameAndValue[1] + '"');
        }
        StringJoiner inputs = new StringJoiner(", ");
        options.forEach(
                (name, values) -> inputs.add('"' + name + "\": " + (values.size() == 1 ? values.get(0) : values)));
        return "{\"method\": \"%s\", \"what-if\": %s, \"inputs\": {%s}}%n"
                .formatted(parts[0], command.contains(" --what-if"), inputs);
    }

    /** Every scalar and every array's length, by its JSON pointer. */
    private static Map<String, String> values(String json) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            Deque<JsonStreamContext> arrays = new ArrayDeque<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                if (token.isScalarValue()) {
                    values.put(path, parser.getText().replace('\n', ' ').strip());
                } else if (token == JsonToken.START_ARRAY) {
                    arrays.push(parser.getParsingContext());
                } else if (token == JsonToken.END_ARRAY) {
                    values.put(path + LENGTH, Integer.toString(arrays.pop().getEntryCount()));
                }
            }
        }
        return values;
    }

    private static Map<String, Map<String, String>> recorded(Path file) throws IOException {
        Map<String, Map<String, String>> records = new LinkedHashMap<>();
        Map<String, String> record = null;
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith("$ ")) {
                record = records.computeIfAbsent(line.substring(2), unused -> new LinkedHashMap<>());
            } else {
                String[] keyAndValue = line.split(" ", 2);
                record.put(keyAndValue[0], keyAndValue.length == 2 ? keyAndValue[1] : "");
            }
        }
        return records;
    }

    private static void write(Path file, Map<String, Map<String, String>> records) throws IOException {
        List<String> lines = new ArrayList<>();
        records.forEach((command, record) -> {
            lines.add("$ " + command);
            record.forEach((key, value) -> lines.add((key + " " + value).strip()));
        });
        Files.write(file, lines);
    }
}
