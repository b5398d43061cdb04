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
    private final Presentation presentation;

    /** How front ends present the parameter. None of this affects its value. */
    private record Presentation(
            boolean advanced,
            List<Habit> habits,
            Heading heading,
            Optional<Variation> variation,
            boolean namesColumns) {
        static final Presentation PLAIN = new Presentation(
                /* advanced= */ false, List.of(), Heading.INPUTS, Optional.empty(), /* namesColumns= */ false);
    }

    private Parameter(
            String name,
            String label,
            ValueType<T> type,
            String help,
            @Nullable T defaultValue,
            Presentation presentation) {
        if (label.isBlank() || help.isBlank()) {
            throw new IllegalArgumentException("--" + name + " needs a label and help");
        }
        this.name = name;
        this.label = label;
        this.type = type;
        this.help = help;
        this.defaultValue = defaultValue;
        this.presentation = presentation;
    }

    /**
     * Makes a parameter with no default.
     *
     * @param name the option without its dashes: lower-case words joined by hyphens
     * @param label a few words for forms and tables
     * @param help whole sentences
     * @throws IllegalArgumentException if the name has another form, or the label or help is blank
     */
    public static <T> Parameter<T> of(String name, String label, ValueType<T> type, String help) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException("An option's name is lower-case words joined by hyphens: " + name);
        }
        return new Parameter<>(name, label, type, help, null, Presentation.PLAIN);
    }

    /** A choice among an enum's constants, with its default. */
    public static <E extends Enum<E> & Choice> Parameter<E> choice(String name, String label, E standard, String help) {
        return of(name, label, ChoiceType.of(standard.getDeclaringClass()), help)
                .withDefault(standard);
    }

    /**
     * The same parameter with this default.
     *
     * @throws BadValueException if the type would refuse that value from a user
     */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, label, type, help, type.parse(type.format(value)), presentation);
    }

    /** The same input under another label, for a method in which it has a narrower meaning. */
    public Parameter<T> withLabel(String newLabel) {
        return new Parameter<>(name, newLabel, type, help, defaultValue, presentation);
    }

    /** The same parameter with other help, in whole sentences. */
    public Parameter<T> withHelp(String newHelp) {
        return new Parameter<>(name, label, type, newHelp, defaultValue, presentation);
    }

    /** Marks the parameter as rarely used, so that help and forms set it apart. */
    public Parameter<T> advanced() {
        return with(
                new Presentation(/* advanced= */ true, presentation.habits(), heading(), variation(), namesColumns()));
    }

    /** Lists the parameter under this heading, in help and forms. */
    public Parameter<T> under(Heading newHeading) {
        return with(new Presentation(isAdvanced(), presentation.habits(), newHeading, variation(), namesColumns()));
    }

    /**
     * Marks the parameter's numbers as guesses, which {@code --what-if} varies on this scale. Unless it has been given a
     * heading, it goes under {@link Heading#ASSUMPTIONS}.
     */
    public Parameter<T> assumed(Variation scale) {
        Heading heading = heading().equals(Heading.INPUTS) ? Heading.ASSUMPTIONS : heading();
        return with(new Presentation(isAdvanced(), presentation.habits(), heading, Optional.of(scale), namesColumns()));
    }

    /**
     * Marks the parameter's text as names of columns in the method's data file, which a form then offers. It goes under
     * {@link Heading#DATA}.
     */
    public Parameter<T> namingColumns() {
        return with(new Presentation(
                isAdvanced(), presentation.habits(), Heading.DATA, variation(), /* namesColumns= */ true));
    }

    /**
     * Adds the name that other tools have for this input, such as "or". That name is still refused, but with the line to
     * type.
     */
    public Parameter<T> alsoCalled(String other) {
        return withHabit(Habit.renaming(other, this));
    }

    /**
     * Adds a {@link Habit} that every method with this parameter then recognises. Of two for one option, the later is tried
     * first.
     */
    public Parameter<T> withHabit(Habit habit) {
        List<Habit> habits = new ArrayList<>(habits());
        habits.add(0, habit);
        return with(new Presentation(isAdvanced(), List.copyOf(habits), heading(), variation(), namesColumns()));
    }

    /** The habits in the order to try them, which is the latest first. */
    public List<Habit> habits() {
        return presentation.habits();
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

    /** The option's name without its dashes, which is also its key in JSON and study files. */
    public String name() {
        return name;
    }

    /** The name with its dashes, as messages spell it. */
    public String option() {
        return "--" + name;
    }

    /** A few words that name the input in forms and tables. */
    public String label() {
        return label;
    }

    /** Parses, bounds and describes the parameter's values. */
    public ValueType<T> type() {
        return type;
    }

    /** What the input means, in whole sentences. Front ends add its bounds, default and rules. */
    public String help() {
        return help;
    }

    /** The value that applies when the option is left out, if there is one. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** The default as a user would type it. */
    public Optional<String> defaultText() {
        return defaultValue().map(type::format);
    }

    /** Whether it was marked by {@link #advanced}. */
    public boolean isAdvanced() {
        return presentation.advanced();
    }

    /** Whether it was marked by {@link #namingColumns}. */
    public boolean namesColumns() {
        return presentation.namesColumns();
    }

    /** The heading under which it is listed. By default it is {@link Heading#INPUTS}. */
    public Heading heading() {
        return presentation.heading();
    }

    /** The scale on which {@code --what-if} varies it, or nothing unless it was marked by {@link #assumed}. */
    public Optional<Variation> variation() {
        return presentation.variation();
    }

    @Override
    public String toString() {
        return option();
    }

    private Parameter<T> with(Presentation changed) {
        return new Parameter<>(name, label, type, help, defaultValue, changed);
    }
}
