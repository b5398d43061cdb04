package org.samplesize.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.result.Value;

/** A kind of value with its bounds. The kinds are a closed set, so that every front end can edit each of them. */
@ProviderType
public sealed interface ValueType<T>
        permits NumberType,
                WholeType,
                ChoiceType,
                NumbersType,
                TwoByTwoType,
                NumberOrWordType,
                TextType,
                TextsType,
                DataType {
    /**
     * Reads a value, in the same way in every locale.
     *
     * @throws BadValueException saying what is wrong and what would work
     */
    T parse(String text);

    /** The text that parses back to this value. */
    String format(T value);

    /** The value for machine-readable output. */
    Value toValue(T value);

    /** What is accepted, to follow "Give": "a number above 0". */
    String describe();

    /** What stands for the value in a usage line: "NUMBER". */
    String placeholder();

    /** The words that the type accepts, for completion. */
    default List<String> words() {
        return List.of();
    }
}
