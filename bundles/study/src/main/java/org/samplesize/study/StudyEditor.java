package org.samplesize.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.Signature;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Combining;
import org.tomlj.Toml;

/** Changes a study's text key by key, so that comments and whatever did not change stay as the user wrote them. */
final class StudyEditor {
    /** Skips over quoted text to the first # outside it. */
    private static final Pattern COMMENT = Pattern.compile("^(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'|[^\"'#])*+(#.*)$");

    private final List<String> lines;

    StudyEditor(String text) {
        lines = text.lines().toList();
    }

    /** A calculation's keys with their values in TOML. */
    static Map<String, String> keys(Calculation calculation, Path study) {
        Map<String, String> keys = new LinkedHashMap<>();
        if (!calculation.name().isEmpty()) {
            keys.put("name", TomlValues.quote(calculation.name()));
        }
        keys.put("method", TomlValues.quote(calculation.method().name()));
        Signature signature = calculation.method().declaration().signature();
        calculation
                .options()
                .forEach((option, values) -> keys.put(
                        option,
                        TomlValues.write(
                                values,
                                signature.parameter(option).orElseThrow().type(),
                                study)));
        return keys;
    }

    static String table(Calculation calculation, Path study) {
        StringBuilder text = new StringBuilder("[[calculation]]\n");
        keys(calculation, study).forEach((key, value) -> text.append(key + " = " + value + "\n"));
        Combining combining = calculation.combining();
        if (!combining.together().isEmpty()) {
            List<List<String>> groups = combining.together().stream()
                    .map(group -> group.stream().map(TomlValues::quote).toList())
                    .toList();
            text.append("together = " + groups + "\n");
        }
        if (combining.skipsInapplicable()) {
            text.append("skip-inapplicable = true\n");
        }
        return text.toString();
    }

    /** Whether the entry is a [[calculation]] table, and not one in braces within a list. */
    boolean isTable(SavedCalculation entry) {
        return lines.get(entry.line() - 1).strip().startsWith("[[");
    }

    /** The index of an entry's first line, taking in the comments directly above it. */
    int start(SavedCalculation entry) {
        int start = entry.line() - 1;
        while (start > 0 && lines.get(start - 1).strip().startsWith("#")) {
            start--;
        }
        return start;
    }

    int end() {
        return lines.size();
    }

    /** The lines from one index up to another, with the keys changed from {@code before} to {@code after}. */
    String rewrite(
            int from, int to, Map<String, Integer> keyLines, Map<String, String> before, Map<String, String> after) {
        Map<Integer, String> keyAt = new HashMap<>();
        keyLines.forEach((key, line) -> keyAt.put(line - 1, key));
        List<String> result = new ArrayList<>();
        int afterLastKey = 0;
        for (int i = from; i < to; ) {
            String key = keyAt.get(i);
            int next = key == null ? i + 1 : endOfValue(i, to);
            if (key == null || Objects.equals(before.get(key), after.get(key))) {
                result.addAll(lines.subList(i, next));
            } else {
                String setting = after.containsKey(key) ? key + " = " + after.get(key) + "  " : "";
                String line = (setting + comments(i, next)).strip();
                if (!line.isEmpty()) {
                    result.add(line);
                }
            }
            // A key that is added must come before the header of any table within the calculation.
            afterLastKey = key == null || lines.get(i).strip().startsWith("[") ? afterLastKey : result.size();
            i = next;
        }
        for (Map.Entry<String, String> key : after.entrySet()) {
            if (!keyLines.containsKey(key.getKey())) {
                result.add(afterLastKey++, key.getKey() + " = " + key.getValue());
            }
        }
        return String.join("\n", result).stripTrailing() + "\n";
    }

    /**
     * The index of the line after a value. A list or a string may span lines, so it ends where the text first parses as
     * TOML.
     */
    private int endOfValue(int start, int limit) {
        int end = start + 1;
        while (end < limit
                && Toml.parse(String.join("\n", lines.subList(start, end))).hasErrors()) {
            end++;
        }
        return end;
    }

    private String comments(int from, int to) {
        return lines.subList(from, to).stream()
                .map(COMMENT::matcher)
                .filter(Matcher::matches)
                .map(comment -> comment.group(1))
                .collect(Collectors.joining(" "));
    }
}
