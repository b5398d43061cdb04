package org.samplesize.core.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** Chooses the values of a sheet that its tables show, and the one that its chart plots. */
final class MainColumns {
    private static final int MOST_UNDECLARED = 6;

    private final Sheet sheet;
    private final Map<String, String> headings = new LinkedHashMap<>();

    MainColumns(Sheet sheet) {
        this.sheet = sheet;
        sheet.results().flatMap(result -> candidates(result).stream()).forEach(this::add);
        sheet.plot()
                .filter(key -> !headings.containsKey(key))
                .ifPresent(key -> sheet.results()
                        .flatMap(result -> result.quantities().stream())
                        .filter(quantity -> quantity.key().equals(key))
                        .forEach(this::add));
    }

    /** In a grid, a column that reads the same in every row, or repeats an input, is left out unless it is the answer. */
    List<Table.Column> shown() {
        Optional<String> answer = answer().map(Table.Column::key);
        boolean isDeclared = declared().isPresent();
        return headings.keySet().stream()
                .filter(key ->
                        !sheet.isGrid() || answer.equals(Optional.of(key)) || (varies(key) && !repeatsInput(key)))
                .limit(isDeclared || sheet.plot().isPresent() ? Long.MAX_VALUE : MOST_UNDECLARED)
                .map(this::column)
                .toList();
    }

    /** The value that was asked for, or declared; for a method that declares none, the first number that changes. */
    Optional<Table.Column> answer() {
        return sheet.plot()
                .or(this::declared)
                .or(() -> headings.keySet().stream()
                        .filter(key -> !sheet.isGrid() || (varies(key) && !repeatsInput(key)))
                        .filter(key -> sheet.results()
                                .anyMatch(result ->
                                        DisplayText.number(result.value(key)).isPresent()))
                        .findFirst())
                .filter(headings::containsKey)
                .map(this::column);
    }

    private Optional<String> declared() {
        return sheet.results()
                .flatMap(result -> result.highlights().answer().stream())
                .findFirst();
    }

    private static List<Quantity> candidates(Result result) {
        if (result.highlights().answer().isPresent()) {
            return result.highlights().values();
        }
        List<Quantity> inSections = result.sections().stream()
                .flatMap(section -> section.quantities().stream())
                .toList();
        Stream<Quantity> told = result.quantities().stream()
                .filter(quantity -> !inSections.contains(quantity) && !result.isDetail(quantity.key()));
        return Stream.concat(told, inSections.stream()).toList();
    }

    /** Adds a value's heading. If scenarios give it different labels, a heading made from its key serves them all. */
    private void add(Quantity quantity) {
        headings.merge(
                quantity.key(),
                quantity.label(),
                (one, other) -> one.equals(other)
                        ? one
                        : Prose.capitalised(quantity.key().replace('-', ' ')));
    }

    private Table.Column column(String key) {
        return new Table.Column(key, headings.getOrDefault(key, key));
    }

    private boolean varies(String key) {
        return sheet.results()
                        .map(result -> result.value(key).map(Value::text))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private boolean repeatsInput(String key) {
        return sheet.varied().contains(key)
                && sheet.scenarios().stream()
                        .allMatch(scenario -> scenario.result().isEmpty()
                                || DisplayText.number(scenario.input(key).map(Input::data))
                                        .equals(DisplayText.number(scenario.value(key))));
    }
}
