package org.samplesize.core.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.input.ValueType;
import org.samplesize.api.input.Variation;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Value;

/**
 * One assumed number of a calculation.
 *
 * @param place its place among the input's numbers
 * @param origin for a {@link Variation#DIFFERENCE}, the other input's value, from which the distance is measured; otherwise 0
 */
record Guess(Input<?> input, int place, String label, double origin) {
    /** A varied number is rounded so that its distance from the assumed one keeps this many significant digits. */
    private static final int DIGITS = 2;

    static List<Guess> of(Inputs inputs, Map<String, String> options) {
        List<Guess> guesses = new ArrayList<>();
        List<Input<?>> compared =
                inputs.all().stream().filter(Guess::isDifference).toList();
        if (compared.size() == 2) {
            Input<?> first = compared.get(0);
            guesses.add(new Guess(
                    first,
                    0,
                    first.parameter().label(),
                    DisplayText.numbers(compared.get(1).data()).get(0)));
        }
        for (Input<?> input : inputs.all()) {
            int count = input.parameter().variation().isPresent() && !isDifference(input)
                    ? DisplayText.numbers(input.data()).size()
                    : 0;
            for (int place = 0; place < count; place++) {
                guesses.add(new Guess(
                        input,
                        place,
                        input.parameter().label()
                                + (count == 1
                                        ? ""
                                        : ": " + part(input.parameter().type(), place, options)),
                        0));
            }
        }
        return guesses;
    }

    static boolean isDifference(Input<?> input) {
        return input.parameter().variation().equals(Optional.of(Variation.DIFFERENCE));
    }

    double assumed() {
        return DisplayText.numbers(input.data()).get(place);
    }

    /** The lower and the higher value, rounded. None for a number that its scale cannot move, such as a share of 0. */
    List<Double> alternatives(double factor) {
        Variation scale = input.parameter().variation().orElseThrow();
        List<Double> values = Stream.of(1 / factor, factor)
                .map(by -> origin + scale.apply(assumed() - origin, by))
                .filter(value -> Double.isFinite(value) && Math.abs(value - assumed()) > 1e-12 * Math.abs(value))
                .map(this::rounded)
                .sorted()
                .toList();
        return values.size() == 2 ? values : List.of();
    }

    /** The options with this number changed. */
    Map<String, String> changed(Map<String, String> options, double value) {
        List<Double> numbers = new ArrayList<>(DisplayText.numbers(input.data()));
        numbers.set(place, value);
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.put(input.parameter().name(), Value.ofNumbers(numbers).exact());
        return changed;
    }

    String words(double value) {
        return DisplayText.number(input.parameter().type(), place, value);
    }

    private double rounded(double value) {
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value - assumed())));
        boolean isWhole = input.parameter().type() instanceof WholeType;
        return BigDecimal.valueOf(value)
                .setScale(isWhole ? 0 : decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static String part(ValueType<?> type, int place, Map<String, String> options) {
        if (type instanceof TwoByTwoType table) {
            return table.cellNames(options).get(place);
        }
        return type instanceof NumbersType list && !list.parts().isEmpty()
                ? list.parts().get(place).label()
                : "no. " + (place + 1);
    }
}
