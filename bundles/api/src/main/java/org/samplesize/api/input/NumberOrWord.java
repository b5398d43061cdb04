package org.samplesize.api.input;

import java.util.OptionalDouble;

/**
 * A number, or the word that asks the method to choose one, such as "optimal".
 *
 * @param number empty for the word
 */
public record NumberOrWord(OptionalDouble number) {
    /** The value when the user typed the word. */
    public static final NumberOrWord WORD = new NumberOrWord(OptionalDouble.empty());

    /** The value when the user typed this number. */
    public static NumberOrWord of(double number) {
        return new NumberOrWord(OptionalDouble.of(number));
    }

    /** Whether the user typed the word, so that there is no number. */
    public boolean isWord() {
        return number.isEmpty();
    }
}
