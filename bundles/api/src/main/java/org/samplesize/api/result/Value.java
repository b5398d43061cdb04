package org.samplesize.api.result;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** One datum of a result. Numbers are always finite: a NaN is refused here, before it can reach a user. */
@ProviderType
public sealed interface Value {

    /** The value rounded for reading. */
    String text();

    /** The value unrounded, as it would be typed. The parts of a sequence are joined by commas. */
    default String exact() {
        if (this instanceof Whole whole) {
            return Long.toString(whole.number());
        } else if (this instanceof Real real) {
            return Prose.exact(real.number());
        } else if (this instanceof Probability probability) {
            return Prose.exact(probability.fraction());
        } else if (this instanceof Flag flag) {
            return Boolean.toString(flag.set());
        } else if (this instanceof Sequence sequence) {
            return sequence.items().stream().map(Value::exact).collect(Collectors.joining(","));
        }
        return this instanceof None ? "null" : text();
    }

    /** No such value exists, as for an estimate that is infinite. */
    static Value none() {
        return new None();
    }

    /** No value, with the words that tell readers why: "no size is enough". Programs see it as any other {@link #none()}. */
    static Value none(String reading) {
        return new None(reading);
    }

    /** A count or a size, which readers see with commas between thousands. */
    static Value of(long number) {
        return new Whole(number);
    }

    /**
     * A number that readers see to four significant digits.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    static Value of(double number) {
        return new Real(number);
    }

    /** A value that readers see as yes or no, and programs as true or false. */
    static Value of(boolean flag) {
        return new Flag(flag);
    }

    /** Text, which readers and programs see alike. */
    static Value of(String text) {
        return new Text(text);
    }

    /**
     * A fraction that readers see as a percentage.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    static Value probability(double fraction) {
        return new Probability(fraction);
    }

    /** A number that readers see as this text, such as a p-value as "&lt; 0.001". */
    static Value of(double number, String reading) {
        return new Real(number, reading);
    }

    /** A list of numbers, each as {@link #of(double)} would give it. */
    static Value ofNumbers(List<Double> numbers) {
        return new Sequence(numbers.stream().<Value>map(Real::new).toList());
    }

    /** A count or a size. */
    record Whole(long number) implements Value {
        @Override
        public String text() {
            return Prose.whole(number);
        }
    }

    /**
     * A finite number.
     *
     * @param reading the text that readers see in its place. If it is empty, they see four significant digits
     */
    record Real(double number, String reading) implements Value {
        /** A number that readers see to four significant digits. */
        public Real(double number) {
            this(number, "");
        }

        /** Throws an {@link IllegalArgumentException} for NaN or an infinity. */
        public Real {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("A result must be finite, not " + number);
            }
        }

        @Override
        public String text() {
            return reading.isEmpty() ? Prose.number(number) : reading;
        }
    }

    /** A fraction for machines and a percentage for readers. */
    record Probability(double fraction) implements Value {
        /** Throws an {@link IllegalArgumentException} unless the fraction is from 0 to 1. */
        public Probability {
            if (!(fraction >= 0 && fraction <= 1)) {
                throw new IllegalArgumentException("A probability must be from 0 to 1, not " + fraction);
            }
        }

        @Override
        public String text() {
            return Prose.percent(fraction);
        }
    }

    /** Yes or no. */
    record Flag(boolean set) implements Value {
        @Override
        public String text() {
            return set ? "yes" : "no";
        }
    }

    /** Text that is shown as it is. */
    record Text(String text) implements Value {}

    /** A list of values, which JSON gives as an array. */
    record Sequence(List<Value> items) implements Value {
        /** Copies the list. */
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String text() {
            return items.stream().map(Value::text).collect(Collectors.joining(", "));
        }
    }

    /** The absence of a value, which is null in JSON and an empty cell in CSV. */
    record None(String text) implements Value {
        /** A value that reads as "none". */
        public None() {
            this("none");
        }

        /** All absent values are equal, whatever they read as. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof None;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}
