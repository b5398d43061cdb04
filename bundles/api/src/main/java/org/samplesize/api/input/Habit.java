package org.samplesize.api.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way in which users of other tools write an input: by another name, or with a value in another form. It is never
 * accepted, since it may mean something else there. The refusal gives the line to type.
 *
 * @param option the name that such a user types, without its dashes
 * @param adviser recognises the habit in what was typed, and says what to type instead
 */
public record Habit(String option, Adviser adviser) {

    /** Recognises a habit in what a user typed. */
    @FunctionalInterface
    public interface Adviser {
        /**
         * The advice for this value, or nothing if the value does not show the habit.
         *
         * @param value the text typed for the habit's option
         * @param options the text of every option typed, unchecked
         */
        Optional<Advice> advise(String value, Map<String, String> options);
    }

    /**
     * What to tell the user.
     *
     * @param reason whole sentences
     * @param instead the options to type in its place; none if the method has nothing of the kind
     */
    public record Advice(String reason, List<Map.Entry<String, String>> instead) {
        /** Copies the list. */
        public Advice {
            instead = List.copyOf(instead);
        }

        /**
         * The advice to type one option with this value. It is never empty, and is an Optional to suit an {@link Adviser}.
         */
        public static Optional<Advice> toType(String reason, String option, String value) {
            return Optional.of(new Advice(reason, List.of(Map.entry(option, value))));
        }
    }

    /** The habit of typing the other name for one of our options, whose value stays the same. */
    public static Habit renaming(String other, Parameter<?> ours) {
        return new Habit(
                other,
                (value, options) ->
                        Advice.toType("Here it is " + ours + " (" + ours.label() + ").", ours.name(), value));
    }

    /** The habit of typing an option that has no equivalent in this method. The reason says why, in whole sentences. */
    public static Habit explained(String other, String reason) {
        return new Habit(other, (value, options) -> Optional.of(new Advice(reason, List.of())));
    }
}
