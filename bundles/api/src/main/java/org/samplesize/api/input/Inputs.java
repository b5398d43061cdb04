package org.samplesize.api.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The checked values of one calculation: what was given, and the defaults that apply. See {@link Signature#read}. */
public final class Inputs {
    private final Map<String, Input<?>> byName = new LinkedHashMap<>();

    private final Set<String> given;

    /** A name may be given yet have no value, if its text could not be read. */
    Inputs(List<Input<?>> inputs, Set<String> given) {
        this.given = Set.copyOf(given);
        for (Input<?> input : inputs) {
            byName.put(input.parameter().name(), input);
        }
    }

    /** The value of a parameter that a default or a rule guarantees. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalStateException(parameter + " has no value here: use find, or a rule"));
    }

    /** The value, unless the parameter was left out with no default or does not apply. */
    @SuppressWarnings("unchecked") // A signature has one parameter, and so one type, for each name.
    public <T> Optional<T> find(Parameter<T> parameter) {
        Input<?> input = byName.get(parameter.name());
        return input == null ? Optional.empty() : Optional.of((T) input.value());
    }

    public boolean isGiven(Parameter<?> parameter) {
        return given.contains(parameter.name());
    }

    /** In the order declared. */
    public List<Input<?>> all() {
        return List.copyOf(byName.values());
    }

    Inputs withoutDefaults(Set<String> names) {
        return new Inputs(
                byName.values().stream()
                        .filter(input -> input.given()
                                || !names.contains(input.parameter().name()))
                        .toList(),
                given);
    }
}
