package org.samplesize.benchmark.calibration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.samplesize.api.Example;

/** A command line, which is all that the simulation knows of a study's assumptions. Options are named without dashes. */
record TypedCommand(String method, Map<String, String> options) {
    static TypedCommand parse(String line) {
        String[] parts = line.trim().split(" +", 2);
        return new TypedCommand(parts[0], Example.of("", parts[1]).options());
    }

    boolean runs(String name) {
        return method.equals(name);
    }

    /** Whether the study is of matched sets. */
    boolean hasSets() {
        return runs("matched") || is("design", "matched");
    }

    /** The log odds ratio of the null hypothesis, for one unit of score or for one standard deviation. */
    double nullSlope() {
        return Math.log(number("null-odds-ratio", 1)) * number("exposure-sd", 1);
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    boolean is(String option, String value) {
        return value.equals(options.get(option));
    }

    String text(String option, String standard) {
        return options.getOrDefault(option, standard);
    }

    double number(String option, double standard) {
        return has(option) ? numbers(option)[0] : standard;
    }

    /** The list is empty if the option is left out. */
    double[] numbers(String option) {
        String list = options.get(option);
        return list == null
                ? new double[0]
                : Arrays.stream(list.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    /** The limits of a belief about the effect, under whichever option gives them. There are none without a belief. */
    double[] belief() {
        return numbers(options.keySet().stream()
                .filter(option -> option.endsWith("-interval"))
                .findFirst()
                .orElse(""));
    }

    /** One value of a list, or the standard value if the option is left out. */
    double number(String option, int index, double standard) {
        return has(option) ? numbers(option)[index] : standard;
    }

    TypedCommand with(String option, String value) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.put(option, value);
        return new TypedCommand(method, changed);
    }

    TypedCommand with(String option, double... values) {
        return with(option, Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(",")));
    }

    TypedCommand without(String... dropped) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        Arrays.stream(dropped).forEach(changed::remove);
        return new TypedCommand(method, changed);
    }

    @Override
    public String toString() {
        StringBuilder line = new StringBuilder(method);
        options.forEach((option, value) -> line.append(" --" + option + " " + value));
        return line.toString();
    }
}
