package org.samplesize.core.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.ValueType;
import org.samplesize.core.host.UsageException;

/** The words of a command, sorted into options and operands. Taking an option removes it. */
public final class Arguments {
    private static final Set<String> SWITCHES = Set.of("help", "curves");

    /** One hyphen, or the long dash that a word processor makes of two. */
    private static final Pattern MISTYPED = Pattern.compile("[-\u2013\u2014]([a-z][a-z-]*)(=.*)?");

    private final List<String> operands = new ArrayList<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();

    /**
     * Sorts the words. An option is {@code --name value} or {@code --name=value}, and any other word is an operand.
     *
     * @throws UsageException if there are more than {@code mostOperands} operands
     */
    public Arguments(List<String> words, int mostOperands) {
        String lastOption = "";
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).equals("-h") ? "--help" : words.get(i);
            if (!word.startsWith("--")) {
                addOperand(word, mostOperands, lastOption);
                continue;
            }
            String[] nameAndValue = word.substring(2).split("=", 2);
            lastOption = nameAndValue[0];
            String value = "";
            if (nameAndValue.length == 2) {
                value = nameAndValue[1];
            } else if (!SWITCHES.contains(lastOption)
                    && i + 1 < words.size()
                    && !words.get(i + 1).startsWith("--")) {
                value = words.get(++i);
            }
            options.computeIfAbsent(lastOption, name -> new ArrayList<>()).add(value);
        }
    }

    /** Whether the word is an option whose value is the next word. */
    public static boolean awaitsValue(String word) {
        return word.startsWith("--") && !word.contains("=") && !SWITCHES.contains(word.substring(2));
    }

    private void addOperand(String word, int mostOperands, String lastOption) {
        Matcher mistyped = MISTYPED.matcher(word);
        if (mistyped.matches()) {
            throw new UsageException(
                    "'" + word + "' is not an option. Write --" + mistyped.group(1) + " with two hyphens.");
        } else if (operands.size() < mostOperands) {
            operands.add(word);
        } else if (lastOption.isEmpty() || SWITCHES.contains(lastOption)) {
            throw new UsageException("'" + word + "' is not expected here. An option is written --name value.");
        } else {
            throw new UsageException("'" + word + "' is left over after --" + lastOption + ". Join the parts of one"
                    + " value with commas and no spaces, as in 3,4,4,12, and start an option with --.");
        }
    }

    public List<String> operands() {
        return List.copyOf(operands);
    }

    public boolean takeSwitch(String name) {
        List<String> values = options.remove(name);
        if (values != null && values.stream().anyMatch(value -> !value.isEmpty())) {
            throw new UsageException("--" + name + " takes no value.");
        }
        return values != null;
    }

    public <T> Optional<T> take(String name, ValueType<T> type) {
        List<String> values = options.remove(name);
        if (values == null) {
            return Optional.empty();
        } else if (values.size() > 1) {
            throw new UsageException("--" + name + " is given more than once. Keep one.");
        } else if (values.get(0).isBlank()) {
            throw new UsageException("--" + name + ": the value is missing. Give " + type.describe() + ".");
        }
        try {
            return Optional.of(type.parse(values.get(0)));
        } catch (BadValueException e) {
            throw new UsageException("--" + name + ": " + e.getMessage());
        }
    }

    /** Takes an option whose value may be left out, as in a bare {@code --what-if}. It then has the usual value. */
    public <T> Optional<T> take(String name, ValueType<T> type, T usual) {
        return options.remove(name, List.of("")) ? Optional.of(usual) : take(name, type);
    }

    /** The options not yet taken, each with every value given for it. */
    public Map<String, List<String>> rest() {
        return Collections.unmodifiableMap(options);
    }

    /** Refuses any option not yet taken. */
    public void finish(String command) {
        if (!options.isEmpty()) {
            throw new UsageException(
                    command + " has no option --" + options.keySet().iterator().next() + ". See: help " + command);
        }
    }
}
