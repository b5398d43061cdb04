package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/** Numbers separated by commas: either fixed parts, each with its name and bounds, or a list of any length. */
public final class NumbersType implements ValueType<List<Double>> {
    private final List<Part> parts;
    private final boolean repeats;

    /** One of the fixed parts of a value, with the label by which messages and forms name it. */
    public record Part(String label, NumberType type) {}

    private NumbersType(List<Part> parts, boolean repeats) {
        this.parts = parts;
        this.repeats = repeats;
    }

    /** Exactly one number for each of these parts, in this order. */
    public static NumbersType of(Part... parts) {
        return new NumbersType(List.of(parts), /* repeats= */ false);
    }

    /** One or more numbers of the same kind. */
    public static NumbersType listOf(NumberType each) {
        return new NumbersType(List.of(new Part("", each)), /* repeats= */ true);
    }

    /** The fixed parts; none for a list. */
    public List<Part> parts() {
        return repeats ? List.of() : parts;
    }

    /** The type of the number in this place, counted from 0. */
    public NumberType typeAt(int index) {
        return parts.get(repeats ? 0 : index).type();
    }

    @Override
    public List<Double> parse(String text) {
        String[] texts = text.split(",", -1);
        if (!repeats && texts.length != parts.size()) {
            throw new BadValueException(
                    "'" + text + "' has " + Prose.count(texts.length, "part") + ". Give " + describe() + ".");
        }
        List<Double> numbers = new ArrayList<>();
        for (int i = 0; i < texts.length; i++) {
            Part part = parts.get(repeats ? 0 : i);
            String place = "part " + (i + 1) + (repeats ? "" : " (" + part.label() + ")");
            if (texts[i].isBlank()) {
                throw new BadValueException(place + " is missing from '" + text + "'. Give " + describe() + ".");
            }
            try {
                numbers.add(part.type().parse(texts[i].strip()));
            } catch (BadValueException e) {
                throw new BadValueException("in " + place + ", " + e.getMessage());
            }
        }
        return List.copyOf(numbers);
    }

    @Override
    public String format(List<Double> value) {
        return value.stream().map(Prose::exact).collect(Collectors.joining(","));
    }

    @Override
    public Value toValue(List<Double> value) {
        return Value.ofNumbers(value);
    }

    @Override
    public String describe() {
        if (repeats) {
            return "one or more numbers separated by commas, each "
                    + parts.get(0).type().describe();
        }
        return parts.size() + " numbers separated by commas: "
                + parts.stream().map(Part::label).collect(Collectors.joining(", "));
    }

    @Override
    public String placeholder() {
        return repeats ? "X,..." : String.join(",", Collections.nCopies(parts.size(), "X"));
    }
}
