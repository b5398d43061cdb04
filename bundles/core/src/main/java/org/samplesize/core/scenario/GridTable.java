package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/**
 * A grid for readers: a row for each scenario, with what was varied and the main results.
 *
 * @param remarks what the columns mean, then each warning and each reason for no answer, with its rows
 */
public record GridTable(Table table, List<Note> remarks) {
    private static final int MOST_RESULTS = 6;
    private static final int MOST_REMARKS = 12;
    private static final int MOST_ROWS_NAMED = 8;
    private static final Value BLANK = Value.of("");

    public static GridTable of(Sheet sheet) {
        List<Scenario> scenarios = sheet.scenarios();
        List<String> keys = resultKeys(sheet);
        boolean allAnswered =
                scenarios.stream().allMatch(scenario -> scenario.result().isPresent());
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("row", "row")));
        sheet.varied().forEach(option -> columns.add(new Table.Column("--" + option, "--" + option)));
        keys.forEach(key -> columns.add(new Table.Column(key, key)));
        if (!allAnswered) {
            columns.add(new Table.Column("status", "status"));
        }
        List<List<Value>> rows = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            List<Value> row = new ArrayList<>(List.of(Value.of(rows.size() + 1L)));
            sheet.varied()
                    .forEach(option -> row.add(scenario.input(option)
                            .map(input -> Value.of(input.text()))
                            .orElse(BLANK)));
            keys.forEach(key -> row.add(
                    scenario.result().flatMap(result -> result.value(key)).orElse(BLANK)));
            if (!allAnswered) {
                row.add(scenario.result().isPresent() ? BLANK : Value.of(scenario.status()));
            }
            rows.add(row);
        }
        List<Note> remarks = new ArrayList<>();
        keys.forEach(key -> legend(scenarios, key).ifPresent(remarks::add));
        remarks.addAll(commonNotes(scenarios));
        remarks.addAll(messages(scenarios));
        return new GridTable(new Table("scenarios", "Scenarios", columns, rows), remarks);
    }

    /** The values that the headline tells. */
    static List<Quantity> told(Result result) {
        List<Quantity> told = new ArrayList<>(result.quantities());
        result.sections().forEach(section -> told.removeAll(section.quantities()));
        told.removeIf(quantity -> result.isDetail(quantity.key()));
        return told;
    }

    static boolean varies(List<Scenario> scenarios, String key) {
        return results(scenarios)
                        .map(result -> result.value(key))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** A label may change with the inputs; a few are enough to tell. */
    static List<String> labels(List<Scenario> scenarios, String key) {
        return results(scenarios)
                .flatMap(result -> result.quantities().stream())
                .filter(quantity -> quantity.key().equals(key))
                .map(Quantity::label)
                .distinct()
                .limit(4)
                .toList();
    }

    private static Stream<Result> results(List<Scenario> scenarios) {
        return scenarios.stream().flatMap(scenario -> scenario.result().stream());
    }

    /** The sizes, then whatever else changes. A ratio that only repeats the input is left out. */
    private static List<String> resultKeys(Sheet sheet) {
        Set<String> told = new LinkedHashSet<>();
        Set<String> others = new LinkedHashSet<>();
        results(sheet.scenarios()).forEach(result -> {
            result.sections().forEach(section -> section.quantities().forEach(quantity -> others.add(quantity.key())));
            result.quantities().stream()
                    .map(Quantity::key)
                    .filter(key -> !others.contains(key) && !result.isDetail(key))
                    .forEach(told::add);
        });
        told.removeIf(key -> key.equals("ratio")
                && !others.contains(key)
                && sheet.first().input(key).isPresent());
        Stream<String> changing = others.stream()
                .filter(key -> varies(sheet.scenarios(), key))
                .sorted(Comparator.comparing(key -> !key.startsWith("enrol-")));
        return Stream.concat(told.stream(), changing)
                .distinct()
                .limit(MOST_RESULTS
                        + (others.contains("enrol-total") ? 3 : 0)
                        + (others.contains("real-power") ? 1 : 0))
                .toList();
    }

    private static Optional<Note> legend(List<Scenario> scenarios, String key) {
        List<String> labels = labels(scenarios, key);
        if (labels.size() == 1 && labels.get(0).equalsIgnoreCase(key)) {
            return Optional.empty();
        }
        String more = labels.size() > 1 ? " in the first row that has it, and likewise for each row's own inputs" : "";
        return Optional.of(new Note(key + ": " + labels.get(0) + more + ".", false));
    }

    /** The plain notes that every answer has, such as that a check was left out. */
    private static List<Note> commonNotes(List<Scenario> scenarios) {
        return results(scenarios).findFirst().map(Result::notes).orElse(List.of()).stream()
                .filter(note -> !note.warning()
                        && results(scenarios).allMatch(result -> result.notes().contains(note)))
                .toList();
    }

    private static List<Note> messages(List<Scenario> scenarios) {
        Map<String, List<String>> rowsByMessage = new LinkedHashMap<>();
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            List<String> messages = scenario.result()
                    .map(result -> result.notes().stream()
                            .filter(Note::warning)
                            .map(Note::text)
                            .toList())
                    .orElse(scenario.notes());
            for (String message : messages) {
                rowsByMessage
                        .computeIfAbsent(message, unused -> new ArrayList<>())
                        .add(Integer.toString(i + 1));
            }
        }
        List<Note> notes = new ArrayList<>();
        rowsByMessage.entrySet().stream().limit(MOST_REMARKS).forEach(entry -> {
            List<String> rows = new ArrayList<>(
                    entry.getValue().stream().limit(MOST_ROWS_NAMED).toList());
            if (entry.getValue().size() > rows.size()) {
                rows.add(Prose.whole(entry.getValue().size() - (long) rows.size()) + " more");
            }
            notes.add(new Note((rows.size() == 1 ? "Row " : "Rows ") + Prose.all(rows) + ": " + entry.getKey(), true));
        });
        if (rowsByMessage.size() > MOST_REMARKS) {
            notes.add(new Note(
                    "Other rows have " + Prose.count(rowsByMessage.size() - (long) MOST_REMARKS, "more warning")
                            + ". CSV and JSON output give every row's.",
                    true));
        }
        return notes;
    }
}
