package org.samplesize.api.input;

import java.util.EnumSet;
import java.util.List;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Value;

/**
 * One of a list of words, which users may type in any case.
 *
 * @param choices in the order to show them. They may be some of an enum's constants
 */
public record ChoiceType<C extends Choice>(List<C> choices) implements ValueType<C> {
    /** Copies the list. */
    public ChoiceType {
        choices = List.copyOf(choices);
    }

    /** The choice among all the constants of an enum. */
    public static <E extends Enum<E> & Choice> ChoiceType<E> of(Class<E> type) {
        return new ChoiceType<>(List.copyOf(EnumSet.allOf(type)));
    }

    @Override
    public C parse(String text) {
        for (C choice : choices) {
            if (choice.word().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        String guess = Spelling.closest(text, words())
                .map(word -> " Did you mean " + word + "?")
                .orElse("");
        throw new BadValueException("'" + text + "' is not a choice." + guess + " Give " + describe() + ".");
    }

    @Override
    public String format(C value) {
        return value.word();
    }

    @Override
    public Value toValue(C value) {
        return Value.of(value.word());
    }

    @Override
    public String describe() {
        return Prose.either(words());
    }

    @Override
    public String placeholder() {
        return "CHOICE";
    }

    @Override
    public List<String> words() {
        return choices.stream().map(Choice::word).toList();
    }
}
