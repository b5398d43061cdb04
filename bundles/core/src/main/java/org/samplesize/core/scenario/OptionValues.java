package org.samplesize.core.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.TextsType;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;

/** Turns a value as a study file or a batch request has it, a number, a text or a list of values, into an option's texts. */
public final class OptionValues {
    private OptionValues() {}

    /**
     * A list is a grid, unless the option's one value is itself a list; then a list of lists is, and so is a list of texts
     * with commas, such as ["a,b", "b,a"]. So [[2], [3]] is two scenarios, whatever the option.
     *
     * @param isOneName whether a text with a comma is one name all the same, as the level "No, never" is
     * @throws BadValueException if it is none of these
     */
    public static List<String> read(Object value, ValueType<?> type, Predicate<String> isOneName) {
        List<?> values = value instanceof List<?> list ? list : List.of(value);
        if (values.isEmpty()) {
            throw new BadValueException("the list is empty. Give " + type.describe() + ".");
        }
        Predicate<Object> isName = item ->
                type instanceof TextsType && item instanceof String text && text.contains(",") && isOneName.test(text);
        boolean ofWholeValues = values.stream().noneMatch(isName)
                && values.stream().anyMatch(item -> item instanceof String text && text.contains(","));
        boolean nested = values.stream().anyMatch(List.class::isInstance);
        List<?> scenarios = hasParts(type) && !ofWholeValues && !nested ? List.of(value) : values;
        Function<Object, String> part =
                item -> isName.test(item) ? TextsType.NAMES.format(List.of(item.toString())) : scalar(item, type);
        return scenarios.stream()
                .map(item -> item instanceof List<?> parts && (hasParts(type) || parts.size() == 1)
                        ? parts.stream().map(part).collect(Collectors.joining(","))
                        : part.apply(item))
                .toList();
    }

    public static boolean hasParts(ValueType<?> type) {
        return type instanceof NumbersType || type instanceof TwoByTwoType || type instanceof TextsType;
    }

    /**
     * Whether a cell or a heading of a calculation's data is this text. A file that cannot be read is reported later.
     *
     * @param fileNames gives the files that a data option names
     */
    public static boolean isInData(
            String text, InstalledMethod method, DataFiles files, Function<String, List<String>> fileNames) {
        try {
            return method.declaration().signature().parameters().stream()
                    .filter(parameter -> parameter.type() instanceof DataType)
                    .flatMap(parameter -> fileNames.apply(parameter.name()).stream())
                    .map(name -> files.table(name, method))
                    .flatMap(data -> Stream.concat(
                            data.columnNames().stream(),
                            IntStream.range(0, data.rows()).boxed().flatMap(row -> data.cells(row).stream())))
                    .anyMatch(text.strip()::equalsIgnoreCase);
        } catch (BadValueException e) {
            return false;
        }
    }

    private static String scalar(Object value, ValueType<?> type) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return Prose.exact(number);
        } else if (value instanceof Boolean isOn && type.words().containsAll(List.of("on", "off"))) {
            return isOn ? "on" : "off";
        } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        throw new BadValueException("this kind of value does not fit. Give " + type.describe() + ".");
    }
}
