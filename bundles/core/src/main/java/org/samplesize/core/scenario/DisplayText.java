package org.samplesize.core.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** Inputs and values as readers see them, and the numbers that a value holds. */
public final class DisplayText {
    private static final double LEAST_PERCENTAGE = 1e-4;
    private static final Pattern FIGURES = Pattern.compile("(< |under |over )?[-\\d][-\\d.,e% ]*|none|");

    private DisplayText() {}

    /** An input's value for readers: "30%", "2, 3" or "average length". */
    public static String of(Input<?> input) {
        List<Double> numbers = numbers(input.data());
        if (input.value() instanceof Choice choice) {
            return choice.label();
        } else if (numbers.isEmpty()) {
            return input.text();
        }
        return IntStream.range(0, numbers.size())
                .mapToObj(i -> number(input.parameter().type(), i, numbers.get(i)))
                .collect(Collectors.joining(isInterval(input.parameter().type()) ? " to " : ", "));
    }

    private static boolean isInterval(ValueType<?> type) {
        return type instanceof NumbersType list
                && list.parts().size() == 2
                && list.parts().get(0).label().startsWith("lower");
    }

    /** An input's label and value, to stand in a sentence: "odds ratio 2". */
    public static String withLabel(Input<?> input) {
        return inSentence(input.parameter().label()) + " " + inList(input);
    }

    /** An input's value to stand among others in a sentence. A choice is in quotes, and several numbers are in brackets. */
    static String inList(Input<?> input) {
        if (input.value() instanceof Choice) {
            return "\u201C" + of(input) + "\u201D";
        }
        return of(input).contains(", ") ? "(" + of(input) + ")" : of(input);
    }

    /** The heading without its first capital, unless its first word is an abbreviation. */
    public static String inSentence(String heading) {
        return heading.matches("\\p{Lu}\\p{Ll}.*")
                ? Character.toLowerCase(heading.charAt(0)) + heading.substring(1)
                : heading;
    }

    /** Whether a column holds words, which are set left; figures are set right. */
    public static boolean isWords(Table table, int column) {
        return table.rows().stream()
                .anyMatch(row -> row.get(column) instanceof Value.Text text
                        && !FIGURES.matcher(text.text()).matches());
    }

    /** The number at one place in an input of this type: a percentage if it is a share, and otherwise a plain number. */
    static String number(ValueType<?> type, int place, double value) {
        ValueType<?> each = type instanceof NumbersType list ? list.typeAt(place) : type;
        boolean isShare = each instanceof NumberType number
                && number.isProbability()
                && number.bounds().upper() <= 1;
        return isShare && Math.abs(value) >= LEAST_PERCENTAGE ? Prose.statedPercent(value) : Prose.number(value);
    }

    /** The value's one number, if it has just one. A list of one number counts as that number. */
    static OptionalDouble number(Optional<Value> value) {
        List<Double> numbers = value.map(DisplayText::numbers).orElse(List.of());
        return numbers.size() == 1 ? OptionalDouble.of(numbers.get(0)) : OptionalDouble.empty();
    }

    /** The numbers in a value, or none unless all its parts are numbers. */
    static List<Double> numbers(Value value) {
        List<Value> items = value instanceof Value.Sequence list ? list.items() : List.of(value);
        boolean numeric = items.stream()
                .allMatch(item ->
                        item instanceof Value.Whole || item instanceof Value.Real || item instanceof Value.Probability);
        return numeric
                ? items.stream().map(item -> Double.valueOf(item.exact())).toList()
                : List.of();
    }
}
