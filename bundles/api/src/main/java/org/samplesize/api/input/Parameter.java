package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.result.Prose;

/**
 * One input: its option name, its label in words, its help, and a type that parses and bounds it. Parameters are
 * immutable and methods may share them; whether one is required or applies is for a method's {@link Rule}s to say.
 *
 * <p>A changed copy, such as one with another default, finds the same input as the original.
 */
public final class Parameter<T> {
    private final String name;
    private final String label;
    private final ValueType<T> type;
    private final String help;
    private final @Nullable T defaultValue;
    private final Manner manner;

    /** What front ends know of it, beyond its value. */
    private record Manner(
            boolean advanced,
            List<Habit> habits,
            Heading heading,
            Optional<Variation> variation,
            boolean namesColumns) {}

    private Parameter(
            String name, String label, ValueType<T> type, String help, @Nullable T defaultValue, Manner manner) {
        if (label.isBlank() || help.isBlank()) {
            throw new IllegalArgumentException("--" + name + " needs a label and help");
        }
        this.name = name;
        this.label = label;
        this.type = type;
        this.help = help;
        this.defaultValue = defaultValue;
        this.manner = manner;
    }

    /** The name is the option without its dashes: lower-case words joined by hyphens. */
    public static <T> Parameter<T> of(String name, String label, ValueType<T> type, String help) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException("An option's name is lower-case words joined by hyphens: " + name);
        }
        return new Parameter<>(
                name, label, type, help, null, new Manner(false, List.of(), Heading.INPUTS, Optional.empty(), false));
    }

    /** A choice among an enum's constants, with its default. */
    public static <E extends Enum<E> & Choice> Parameter<E> choice(String name, String label, E standard, String help) {
        return of(name, label, ChoiceType.of(standard.getDeclaringClass()), help)
                .withDefault(standard);
    }

    /** The default must be a value that a user could give. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, label, type, help, type.parse(type.format(value)), manner);
    }

    /** The same input under another label, for a method in which it has a narrower meaning. */
    public Parameter<T> withLabel(String newLabel) {
        return new Parameter<>(name, newLabel, type, help, defaultValue, manner);
    }

    public Parameter<T> withHelp(String newHelp) {
        return new Parameter<>(name, label, type, newHelp, defaultValue, manner);
    }

    /** Marks the parameter as rarely used, so that help and forms set it apart. */
    public Parameter<T> advanced() {
        return with(new Manner(true, manner.habits(), heading(), variation(), namesColumns()));
    }

    /** Lists it under this heading, in help and forms. */
    public Parameter<T> under(Heading newHeading) {
        return with(new Manner(isAdvanced(), manner.habits(), newHeading, variation(), namesColumns()));
    }

    /** Marks its numbers as guesses, which {@code --what-if} varies. Without another heading, it goes under the assumptions. */
    public Parameter<T> assumed(Variation scale) {
        Heading heading = heading().equals(Heading.INPUTS) ? Heading.ASSUMPTIONS : heading();
        return with(new Manner(isAdvanced(), manner.habits(), heading, Optional.of(scale), namesColumns()));
    }

    /** Marks its text as names of columns in the method's data file, which a form then offers. */
    public Parameter<T> namingColumns() {
        return with(new Manner(isAdvanced(), manner.habits(), Heading.DATA, variation(), true));
    }

    /** Adds the name that other tools have for this input, such as "or". */
    public Parameter<T> alsoCalled(String other) {
        return withHabit(Habit.renaming(other, this));
    }

    /** Every method with this parameter then knows the habit. Of two for one option, the later is tried first. */
    public Parameter<T> withHabit(Habit habit) {
        List<Habit> habits = new ArrayList<>(habits());
        habits.add(0, habit);
        return with(new Manner(isAdvanced(), List.copyOf(habits), heading(), variation(), namesColumns()));
    }

    public List<Habit> habits() {
        return manner.habits();
    }

    /** Holds when the input, given or default, is one of these values. */
    @SafeVarargs
    public final Condition is(T... values) {
        List<T> allowed = new ArrayList<>();
        for (T value : values) {
            allowed.add(value);
        }
        String words = Prose.either(allowed.stream().map(type::format).toList());
        return Condition.of(
                option() + " is " + words,
                inputs -> inputs.find(this).filter(allowed::contains).isPresent());
    }

    /** Holds when the user gave this input. */
    public Condition isGiven() {
        return Condition.of(option() + " is given", inputs -> inputs.isGiven(this));
    }

    /** Holds when the user did not give this input. */
    public Condition isLeftOut() {
        return Condition.of(option() + " is left out", inputs -> !inputs.isGiven(this));
    }

    public String name() {
        return name;
    }

    /** The name with its dashes, as messages spell it. */
    public String option() {
        return "--" + name;
    }

    public String label() {
        return label;
    }

    public ValueType<T> type() {
        return type;
    }

    public String help() {
        return help;
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** The default as a user would type it. */
    public Optional<String> defaultText() {
        return defaultValue().map(type::format);
    }

    public boolean isAdvanced() {
        return manner.advanced();
    }

    public boolean namesColumns() {
        return manner.namesColumns();
    }

    public Heading heading() {
        return manner.heading();
    }

    /** Empty unless it is an assumption. */
    public Optional<Variation> variation() {
        return manner.variation();
    }

    @Override
    public String toString() {
        return option();
    }

    private Parameter<T> with(Manner changed) {
        return new Parameter<>(name, label, type, help, defaultValue, changed);
    }
}
