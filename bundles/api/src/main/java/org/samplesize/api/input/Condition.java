package org.samplesize.api.input;

import java.util.function.Predicate;

/** A test of the inputs that can also be put in words, for help and for messages. */
public final class Condition {
    static final Condition ALWAYS = new Condition("", inputs -> true, false);

    private final String words;
    private final Predicate<Inputs> test;
    private final boolean hasAlternatives;

    private Condition(String words, Predicate<Inputs> test, boolean hasAlternatives) {
        this.words = words;
        this.test = test;
        this.hasAlternatives = hasAlternatives;
    }

    /**
     * The words complete "when ...", as in "--criterion is acc". The test may meet incomplete inputs, so it reads
     * them with {@link Inputs#find}.
     */
    public static Condition of(String words, Predicate<Inputs> test) {
        return new Condition(words, test, false);
    }

    public Condition and(Condition other) {
        return new Condition(grouped() + " and " + other.grouped(), test.and(other.test), false);
    }

    public Condition or(Condition other) {
        return new Condition(words + ", or " + other.words, test.or(other.test), true);
    }

    /** The same test in better words. */
    public Condition describedAs(String newWords) {
        return of(newWords, test);
    }

    public boolean holds(Inputs inputs) {
        return test.test(inputs);
    }

    public String words() {
        return words;
    }

    private String grouped() {
        return hasAlternatives ? "(" + words + ")" : words;
    }
}
