package org.samplesize.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A runnable use of a method.
 *
 * @param description what the example asks, for help
 * @param options the text of each option by its name without dashes, in the order to show them
 */
public record Example(String description, Map<String, String> options) {
    /** Copies the options, keeping their order. */
    public Example {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /**
     * Reads options as they are typed: {@code "--prior 3,4,4,12 --length 3"}. Of a repeated option, the last value stands.
     *
     * @throws IllegalArgumentException unless the text is one or more pairs of {@code --name value}
     */
    public static Example of(String description, String commandLine) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : commandLine.strip().split("\\s+(?=--)", -1)) {
            String[] nameAndValue = option.split("\\s+", 2);
            if (nameAndValue.length != 2 || !option.startsWith("--")) {
                throw new IllegalArgumentException("Not of the form --name value: " + option);
            }
            options.put(nameAndValue[0].substring(2), nameAndValue[1]);
        }
        return new Example(description, options);
    }

    /** The options as they are typed. */
    public String commandLine() {
        return options.entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(" "));
    }
}
