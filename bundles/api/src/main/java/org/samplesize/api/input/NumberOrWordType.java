package org.samplesize.api.input;

import java.util.List;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/**
 * A number of the given type, or one word in its place.
 *
 * @param numbers parses and bounds the number
 * @param word users may type it in any case
 */
public record NumberOrWordType(ValueType<? extends Number> numbers, String word) implements ValueType<NumberOrWord> {
    @Override
    public NumberOrWord parse(String text) {
        if (word.equalsIgnoreCase(text)) {
            return NumberOrWord.WORD;
        }
        if (text.chars().allMatch(Character::isLetter)) {
            throw new BadValueException("'" + text + "' is not understood. Give " + describe() + ".");
        }
        return NumberOrWord.of(numbers.parse(text).doubleValue());
    }

    @Override
    public String format(NumberOrWord value) {
        return value.isWord() ? word : Prose.exact(value.number().getAsDouble());
    }

    @Override
    public Value toValue(NumberOrWord value) {
        return value.isWord() ? Value.of(word) : Value.of(value.number().getAsDouble());
    }

    @Override
    public String describe() {
        return numbers.describe() + ", or " + word;
    }

    @Override
    public String placeholder() {
        return numbers.placeholder() + "|" + word;
    }

    @Override
    public List<String> words() {
        return List.of(word);
    }
}
