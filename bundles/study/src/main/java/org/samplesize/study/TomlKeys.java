package org.samplesize.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.Spelling;
import org.samplesize.api.result.Prose;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * Reads the keys of one TOML table. A value of the wrong kind is reported as a fault, and read as if it were absent.
 *
 * @param faults is told the table, the key and what is wrong
 */
record TomlKeys(TomlTable table, Faults faults) {
    /** Collects what is wrong with a study file. */
    @FunctionalInterface
    interface Faults {
        void add(TomlTable table, String key, String message);
    }

    void fault(String key, String message) {
        faults.add(table, key, message);
    }

    Optional<Object> find(String key) {
        return Optional.ofNullable(table.get(List.of(key)));
    }

    String text(String key) {
        Object value = find(key).orElse("");
        if (value instanceof String text) {
            return text;
        }
        fault(key, "give text in quotes.");
        return "";
    }

    /** A text that may span lines. A blank line parts two paragraphs, and any other line break is a space. */
    String prose(String key) {
        return Stream.of(text(key).strip().split("\\n\\s*\\n"))
                .map(paragraph -> paragraph.replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n\n"));
    }

    boolean flag(String key) {
        Object value = find(key).orElse(false);
        if (!(value instanceof Boolean)) {
            fault(key, "give true or false, without quotes.");
        }
        return value.equals(true);
    }

    /** The items of a list, or a lone value as the only one. */
    List<Object> items(String key) {
        return find(key)
                .map(value -> value instanceof TomlArray array ? array.toList() : List.of(value))
                .orElse(List.of());
    }

    List<String> texts(String key) {
        if (items(key).stream().allMatch(String.class::isInstance)) {
            return items(key).stream().map(Object::toString).toList();
        }
        fault(key, "give a list of texts in quotes.");
        return List.of();
    }

    List<TomlKeys> tables(String key) {
        if (items(key).stream().allMatch(TomlTable.class::isInstance)) {
            return items(key).stream()
                    .map(item -> new TomlKeys((TomlTable) item, faults))
                    .toList();
        }
        fault(key, "this must be a table of its own keys.");
        return List.of();
    }

    void refuseAllBut(List<String> known) {
        table.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> fault(
                        key,
                        "there is no such key. "
                                + Spelling.closest(key, known)
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse("The keys here are " + Prose.all(known) + ".")));
    }
}
