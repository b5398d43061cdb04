package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.input.Signature;

/** Refuses options that are written as in another tool, and gives the line to type. The method declares which they are. */
public final class Habits {

    private final Signature signature;
    private final Map<String, String> typed = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    /** The options of the corrected command. */
    private final Map<String, List<String>> line = new LinkedHashMap<>();
    /** Whether every habit has a replacement, so that a corrected command can be offered. */
    private boolean hasLine = true;

    private Habits(Calculation calculation) {
        signature = calculation.method().declaration().signature();
        calculation.options().forEach((name, values) -> values.forEach(value -> typed.putIfAbsent(name, value)));
        calculation.options().forEach((name, values) -> values.forEach(value -> read(name, value)));
    }

    /** Throws an {@link InvalidInputException} if any option shows a habit. */
    public static void refuse(Calculation calculation) {
        Habits found = new Habits(calculation);
        if (found.problems.isEmpty()) {
            return;
        }
        List<Problem> problems =
                new ArrayList<>(found.problems.stream().distinct().toList());
        if (found.hasLine) {
            Problem last = problems.remove(problems.size() - 1);
            problems.add(new Problem(
                    last.parameter(),
                    last.message() + "\nType: " + new Calculation("", calculation.method(), found.line).commandLine()));
        }
        throw new InvalidInputException(problems);
    }

    private void read(String name, String value) {
        Optional<Habit.Advice> advice = advice(name, value);
        if (advice.isEmpty()) {
            write(name, value);
            return;
        }
        String opening = signature.parameter(name).isPresent()
                ? "--" + name + " " + value + ": "
                : "There is no option --" + name + ". ";
        problems.add(new Problem(name, opening + advice.get().reason()));
        List<Map.Entry<String, String>> instead = advice.get().instead();
        // An option that is there already would be repeated, and so make a grid.
        hasLine &= !instead.isEmpty()
                && instead.stream()
                        .allMatch(option -> option.getKey().equals(name) || !typed.containsKey(option.getKey()));
        instead.forEach(option -> write(option.getKey(), option.getValue()));
    }

    /**
     * The advice for an option that shows a habit. If the method has an option of this name, only that parameter's habits
     * count, even where another parameter lists the name as a habit.
     */
    private Optional<Habit.Advice> advice(String name, String value) {
        return signature.parameter(name).map(List::<Parameter<?>>of).orElseGet(signature::parameters).stream()
                .flatMap(parameter -> parameter.habits().stream())
                .filter(habit -> habit.option().equalsIgnoreCase(name))
                .flatMap(habit -> habit.adviser().advise(value.strip(), typed).stream())
                .filter(advice -> advice.instead().stream()
                        .allMatch(option -> signature.parameter(option.getKey()).isPresent()))
                .findFirst();
    }

    private void write(String name, String value) {
        line.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }
}
