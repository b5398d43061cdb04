package org.samplesize.workbench.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.scenario.Range;

/**
 * What was typed for one parameter, and the values that it stands for. Several values make a grid.
 *
 * @param cells the text of each box. There is one, unless it was typed in a table
 * @param isNumbers whether each box is for one number, so that a comma in it is a mistake
 */
record Entry(List<String> cells, boolean isNumbers, List<String> values) {
    private static final int MOST_COMBINATIONS = 1000;

    static Entry of(List<String> values) {
        return new Entry(List.of(String.join("; ", values)), /* isNumbers= */ false, values);
    }

    /** The entry for the text of one box. Blank text has no values, and any part of a list may be a range. */
    static Entry typed(ValueType<?> type, String text) {
        if (type instanceof DataType || type instanceof TextType || type instanceof TextsType) {
            return new Entry(List.of(text), /* isNumbers= */ false, text.isBlank() ? List.of() : List.of(text.strip()));
        }
        return new Entry(
                List.of(text),
                Range.suits(type),
                alternatives(text).stream()
                        .flatMap(value -> Range.suits(type) || !value.contains(",")
                                ? Stream.of(value)
                                : combinations(List.of(value.split(",", -1))).stream())
                        .toList());
    }

    /** The entry for a row of boxes. Blank ones at the end are left out of its values. */
    static Entry ofCells(List<String> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isBlank()) {
            used--;
        }
        return new Entry(
                List.copyOf(cells),
                /* isNumbers= */ true,
                used < 2 ? alternatives(String.join("", cells)) : combinations(cells.subList(0, used)));
    }

    String text() {
        return String.join(",", cells);
    }

    /**
     * The entry as a box for each part. Several lists fit one set of boxes only if they are every combination of their
     * parts.
     */
    Optional<List<String>> asCells() {
        if (isNumbers || !text().contains(",")) {
            return Optional.of(cells);
        } else if (!text().contains(";")) {
            return Optional.of(List.of(text().split(",", -1)));
        }
        List<String[]> lists =
                values.stream().map(value -> value.split(",", -1)).toList();
        List<String> parts = IntStream.range(
                        0, lists.stream().mapToInt(list -> list.length).min().orElse(0))
                .mapToObj(place ->
                        lists.stream().map(list -> list[place]).distinct().collect(Collectors.joining("; ")))
                .toList();
        return !parts.isEmpty() && combinations(parts).equals(values) ? Optional.of(parts) : Optional.empty();
    }

    /** A mistake in how the boxes were filled, whatever their values: a comma in a number, or a gap. */
    Optional<String> typingError() {
        if (isNumbers && cells.stream().anyMatch(cell -> cell.contains(","))) {
            return Optional.of(
                    "write a number without a comma, as in 1.5 or 1500. For several, put semicolons between them.");
        }
        boolean hasGap = IntStream.range(1, cells.size())
                .anyMatch(i -> cells.get(i - 1).isBlank() && !cells.get(i).isBlank());
        return hasGap ? Optional.of("fill in the empty box.") : Optional.empty();
    }

    private static List<String> alternatives(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(String::strip)
                .filter(value -> !value.replace(",", "").isBlank())
                .toList();
    }

    /**
     * Every combination of the parts' values. If a part is no valid range, the text stays as typed, and the method's check
     * then refuses it.
     */
    private static List<String> combinations(List<String> parts) {
        List<String> asTyped = List.of(String.join(",", parts));
        List<String> combinations = List.of("");
        for (String part : parts) {
            List<String> choices;
            try {
                choices = part.isBlank()
                        ? List.of("")
                        : alternatives(part).stream()
                                .flatMap(one -> one.contains(":") ? Range.parse(one).values().stream() : Stream.of(one))
                                .toList();
            } catch (BadValueException e) {
                return asTyped;
            }
            if (choices.isEmpty() || (long) combinations.size() * choices.size() > MOST_COMBINATIONS) {
                return asTyped;
            }
            combinations = combinations.stream()
                    .flatMap(start -> choices.stream().map(next -> start + "," + next))
                    .toList();
        }
        return combinations.stream()
                .map(combination -> combination.substring(1))
                .toList();
    }
}
