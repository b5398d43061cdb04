package org.samplesize.api.input;

import java.util.function.Predicate;

/** A test of the inputs that can also be put in words, for help and for messages. */
public final class Condition {
    static final Condition ALWAYS = new Condition("", inputs -> true, /* hasAlternatives= */ false);

    private final String words;
    private final Predicate<Inputs> test;
    private final boolean hasAlternatives;

    private Condition(String words, Predicate<Inputs> test, boolean hasAlternatives) {
        this.words = words;
        this.test = test;
        this.hasAlternatives = hasAlternatives;
    }

    /**
     * Makes a condition.
     *
     * @param words they complete "when ...", as in "--criterion is acc"
     * @param test it may be given incomplete inputs, so it must read them with {@link Inputs#find}
     */
    public static Condition of(String words, Predicate<Inputs> test) {
        return new Condition(words, test, /* hasAlternatives= */ false);
    }

    /** The condition that both hold. The other is tested only if this one holds. */
    public Condition and(Condition other) {
        return of(grouped() + " and " + other.grouped(), test.and(other.test));
    }

    /** The condition that either holds. The other is tested only if this one fails. */
    public Condition or(Condition other) {
        return new Condition(words + ", or " + other.words, test.or(other.test), /* hasAlternatives= */ true);
    }

    /** The same test, with these words in place of those that it had. */
    public Condition describedAs(String newWords) {
        return of(newWords, test);
    }

    /** Tests the inputs, which may be incomplete. */
    public boolean holds(Inputs inputs) {
        return test.test(inputs);
    }

    /** The condition in words that complete "when ...". */
    public String words() {
        return words;
    }

    private String grouped() {
        return hasAlternatives ? "(" + words + ")" : words;
    }
}
