package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The checked values of one calculation: what was given, and the defaults that apply. See {@link Signature#read}. */
public final class Inputs {
    private final Map<String, Input<?>> byName = new LinkedHashMap<>();

    private final List<Input<?>> inOrder;
    private final Set<String> given;
    private final Map<String, Parameter<?>> declared;

    /** A name may be given yet have no value, if its text could not be read. */
    Inputs(List<Input<?>> inputs, Set<String> given, Map<String, Parameter<?>> declared) {
        this.declared = declared;
        inOrder = List.copyOf(inputs);
        this.given = Set.copyOf(given);
        for (Input<?> input : inputs) {
            byName.put(input.parameter().name(), input);
        }
    }

    /**
     * The value of a parameter that a default or a rule guarantees.
     *
     * @throws IllegalStateException if it has no value, which is a fault of the method
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalStateException(parameter + " has no value here: use find, or a rule"));
    }

    /**
     * The parameter's value, or nothing if it was left out with no default or does not apply.
     *
     * <p>A plugin may give a shared option's name to another kind of value, such as a text called {@code sides}. Asked for
     * the shared parameter, this method then returns that parameter's default.
     */
    @SuppressWarnings("unchecked") // The parameter declared under this name has values of the same class.
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (isDisplaced(parameter)) {
            return parameter.defaultValue();
        }
        Input<?> input = byName.get(parameter.name());
        return input == null ? Optional.empty() : Optional.of((T) input.value());
    }

    /** Whether the user gave this option, as opposed to leaving it out or relying on its default. */
    public boolean isGiven(Parameter<?> parameter) {
        return given.contains(parameter.name()) && (!isDisplaced(parameter) || isOneNumberOrAList(parameter));
    }

    /** An option such as {@code --risk-ratio} is one number in some methods and a list in others, and their rules are shared. */
    private boolean isOneNumberOrAList(Parameter<?> parameter) {
        return Stream.of(parameter, declared.getOrDefault(parameter.name(), parameter))
                .allMatch(each -> each.type() instanceof NumberType || each.type() instanceof NumbersType);
    }

    /** Every input that has a value, given or default, in the order declared. */
    public List<Input<?>> all() {
        return inOrder;
    }

    Inputs withoutDefaults(Set<String> names) {
        if (names.isEmpty()) {
            return this;
        }
        List<Input<?>> kept = new ArrayList<>(inOrder);
        kept.removeIf(
                input -> !input.given() && names.contains(input.parameter().name()));
        return new Inputs(kept, given, declared);
    }

    /** Whether the method declares this parameter's name for another kind of value. */
    private boolean isDisplaced(Parameter<?> parameter) {
        Parameter<?> namesake = declared.get(parameter.name());
        return namesake != null && !isSameKind(namesake.type(), parameter.type());
    }

    private static boolean isSameKind(ValueType<?> one, ValueType<?> other) {
        if (one instanceof ChoiceType<?> words && other instanceof ChoiceType<?> otherWords) {
            return words.equals(otherWords) || !Collections.disjoint(classesOf(words), classesOf(otherWords));
        }
        return one.getClass() == other.getClass();
    }

    /** An enum's constant may have a class of its own, so the enum's class stands for it. */
    private static List<Class<?>> classesOf(ChoiceType<?> type) {
        return type.choices().stream()
                .<Class<?>>map(
                        choice -> choice instanceof Enum<?> constant ? constant.getDeclaringClass() : choice.getClass())
                .toList();
    }
}
