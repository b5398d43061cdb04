package org.samplesize.workbench.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

    /**
     * What separates the numbers in one box: a semicolon, or a comma before a space or at the end. Such a comma cannot be a
     * decimal comma, or one between thousands.
     */
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile(";|,(?=\\s|$)");

    /** Numbers that each have a decimal point can be told apart by a bare comma or a space. */
    private static final Pattern DECIMALS = Pattern.compile("-?\\d*\\.\\d+%?(?:[,\\s]++-?\\d*\\.\\d+%?)++");

    private static final Pattern RANGE_IN_WORDS =
            Pattern.compile("(?i)^(?:from +)?(\\S+) +to +(\\S+) +(?:by|step) +(\\S+)$");

    static Entry of(List<String> values) {
        return new Entry(List.of(String.join("; ", values)), /* isNumbers= */ false, values);
    }

    /** The entry for the text of one box. Blank text has no values, and any part of a list may be a range. */
    static Entry typed(ValueType<?> type, String text) {
        if (type instanceof DataType || type instanceof TextType || type instanceof TextsType) {
            return new Entry(List.of(text), /* isNumbers= */ false, text.isBlank() ? List.of() : List.of(text.strip()));
        }
        if (Range.suits(type)) {
            return ofCells(List.of(text));
        }
        return new Entry(
                List.of(text),
                /* isNumbers= */ false,
                alternatives(text).stream()
                        .flatMap(value -> !value.contains(",")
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
                used < 2 ? numbers(String.join("", cells)) : combinations(cells.subList(0, used)));
    }

    /** Whether two texts are the same, or the same numbers: a study file gives 0.50 back as 0.5. */
    static boolean isSame(String first, String second) {
        return plain(first).equals(plain(second));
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
        List<String> numbers = isNumbers
                ? cells.stream().flatMap(cell -> numbers(cell).stream()).toList()
                : List.of();
        if (numbers.stream().anyMatch(number -> number.contains(","))) {
            return Optional.of(
                    "write a number without a comma, as in 1.5 or 1500. In a list, put a space after each comma.");
        } else if (numbers.stream().anyMatch(number -> number.matches("(?i).* to\\b.*"))) {
            return Optional.of("write a range with its step, as in 1.5 to 3 by 0.5.");
        }
        boolean hasGap = IntStream.range(1, cells.size())
                .anyMatch(i -> cells.get(i - 1).isBlank() && !cells.get(i).isBlank());
        return hasGap ? Optional.of("fill in the empty box.") : Optional.empty();
    }

    /** The numbers and ranges that are listed in one box. A range in words comes back as from:to:step. */
    private static List<String> numbers(String text) {
        return BETWEEN_NUMBERS
                .splitAsStream(text)
                .map(String::strip)
                .flatMap(item ->
                        DECIMALS.matcher(item).matches() ? Stream.of(item.split("[,\\s]+", -1)) : Stream.of(item))
                .filter(item -> !item.isEmpty())
                .map(item -> RANGE_IN_WORDS.matcher(item).replaceFirst("$1:$2:$3"))
                .toList();
    }

    private static List<String> plain(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .map(part -> part.matches("-?\\d*\\.?\\d+([eE][+-]?\\d{1,3})?")
                        ? Double.valueOf(part).toString()
                        : part)
                .toList();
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
                        : numbers(part).stream()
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
