package org.samplesize.api.input;

import java.util.OptionalDouble;

/** A number, or the word that asks the method to choose one, such as "optimal". */
public record NumberOrWord(OptionalDouble number) {
    public static final NumberOrWord WORD = new NumberOrWord(OptionalDouble.empty());

    public static NumberOrWord of(double number) {
        return new NumberOrWord(OptionalDouble.of(number));
    }

    public boolean isWord() {
        return number.isEmpty();
    }
}
