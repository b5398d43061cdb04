package org.samplesize.api.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method's parameters and the rules between them: the one place where text becomes checked {@link Inputs}. */
public final class Signature {
    private static final int MOST_SUGGESTED = 4;

    private final Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final List<Rule> rules;

    /**
     * Holds the parameters in the order to show them, and the rules in the order to check them.
     *
     * @throws IllegalArgumentException if two parameters have one name, or a rule that can refuse names a parameter that is
     *     not among them
     */
    public Signature(List<Parameter<?>> parameters, List<Rule> rules) {
        for (Parameter<?> parameter : parameters) {
            if (this.parameters.put(parameter.name(), parameter) != null) {
                throw new IllegalArgumentException(parameter + " is declared twice");
            }
        }
        for (Rule rule : rules) {
            for (Parameter<?> parameter : rule.parameters()) {
                if (!this.parameters.containsKey(parameter.name()) && !(rule instanceof Rule.LayoutHint)) {
                    throw new IllegalArgumentException("A rule names " + parameter + ", which is not declared");
                }
            }
        }
        this.rules = List.copyOf(rules);
    }

    /**
     * Adds options that a library gives to many methods. Where the method has one of the same name, its own stands and
     * the library's rules for it are dropped, so a later release can add options without breaking a plugin.
     */
    public Signature withShared(List<Parameter<?>> offered, List<Rule> offeredRules) {
        List<Parameter<?>> added = offered.stream()
                .filter(parameter -> !parameters.containsKey(parameter.name()))
                .toList();
        Predicate<Parameter<?>> wasDisplaced = parameter -> offered.contains(parameter) && !added.contains(parameter);
        Signature wider = new Signature(
                Stream.concat(parameters.values().stream(), added.stream()).toList(),
                Stream.concat(
                                rules.stream(),
                                offeredRules.stream()
                                        .filter(rule ->
                                                rule.parameters().stream().noneMatch(wasDisplaced)))
                        .toList());
        wider.shared.addAll(shared);
        added.forEach(parameter -> wider.shared.add(parameter.name()));
        return wider;
    }

    /**
     * Whether the parameter came from {@link #withShared}. A method's contract test does not ask whether such a parameter
     * matters.
     */
    public boolean isShared(Parameter<?> parameter) {
        return shared.contains(parameter.name());
    }

    /** The method's own parameters in the order declared, and then the shared ones. */
    public List<Parameter<?>> parameters() {
        return List.copyOf(parameters.values());
    }

    /** The parameter of this name, which is written without its dashes. */
    public Optional<Parameter<?>> parameter(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    /** What the rules say about how a form should lay out the parameters. */
    public Arrangement arrangement() {
        return new Arrangement(this, rules);
    }

    /** When the parameter is required and when it applies, as sentences for help. */
    public List<String> explain(Parameter<?> parameter) {
        return rules.stream()
                .filter(rule ->
                        rule.parameters().stream().anyMatch(p -> p.name().equals(parameter.name())))
                .flatMap(rule -> rule.explain().stream())
                .toList();
    }

    /** As {@link #read(Map, DataSource)}, for a method that takes no data file. */
    public Inputs read(Map<String, String> texts) {
        return read(texts, DataType.FILE::parse);
    }

    /**
     * Parses, bounds and cross-checks the text given for each option, and fills in the defaults that apply.
     *
     * @throws InvalidInputException with every problem of the first kind found: names and values, then rules
     */
    public Inputs read(Map<String, String> texts, DataSource files) {
        List<Problem> problems = new ArrayList<>();
        for (String name : texts.keySet()) {
            if (!parameters.containsKey(name)) {
                problems.add(unknown(name));
            }
        }
        Inputs parsed = parse(texts, withMissingCodes(files, texts), problems);
        failOn(problems);
        Set<String> inapplicable = findInapplicable(parsed);
        Inputs inputs = parsed.withoutDefaults(inapplicable);
        failOn(faults(inputs, inapplicable, rule -> !(rule instanceof Rule.Check)));
        failOn(faults(inputs, inapplicable, rule -> rule instanceof Rule.Check));
        return inputs;
    }

    /** The names of the parameters that do not apply beside these options. A value that cannot be read is ignored. */
    public Set<String> inapplicable(Map<String, String> texts, DataSource files) {
        return Set.copyOf(findInapplicable(parse(texts, files, new ArrayList<>())));
    }

    /**
     * Parses what it can of a form's unfinished options. It reads no file, checks no rule, and leaves out any value that is
     * bad.
     */
    Inputs readLoosely(Map<String, String> texts) {
        return parse(texts, DataType.FILE::parse, new ArrayList<>());
    }

    private DataSource withMissingCodes(DataSource files, Map<String, String> texts) {
        String text = texts.get(DataType.MISSING.name());
        if (text == null || !parameters.containsValue(DataType.MISSING)) {
            return files;
        }
        try {
            List<String> codes = DataType.MISSING.type().parse(text);
            return name -> files.read(name).withMissing(codes);
        } catch (BadValueException reportedWithTheOtherValues) {
            return files;
        }
    }

    private Inputs parse(Map<String, String> texts, DataSource files, List<Problem> problems) {
        List<Input<?>> inputs = new ArrayList<>();
        for (Parameter<?> parameter : parameters.values()) {
            String text = texts.get(parameter.name());
            try {
                input(parameter, text, files).ifPresent(inputs::add);
            } catch (BadValueException e) {
                problems.add(new Problem(parameter.name(), parameter.option() + ": " + e.getMessage()));
            }
        }
        return new Inputs(inputs, texts.keySet(), parameters);
    }

    @SuppressWarnings("unchecked") // The values of a DataType are tables.
    private static <T> Optional<Input<T>> input(Parameter<T> parameter, @Nullable String text, DataSource files) {
        if (text == null) {
            return parameter.defaultValue().map(value -> new Input<>(parameter, value, false));
        }
        if (text.isBlank()) {
            throw new BadValueException(
                    "the value is missing. Give " + parameter.type().describe() + ".");
        }
        T value = parameter.type() instanceof DataType
                ? (T) files.read(text)
                : parameter.type().parse(text.strip());
        return Optional.of(new Input<>(parameter, value, true));
    }

    /** The parameters that do not apply. Dropping one's default can switch off another, hence the loop. */
    private Set<String> findInapplicable(Inputs parsed) {
        Set<String> inapplicable = new HashSet<>();
        int before;
        do {
            before = inapplicable.size();
            Inputs inputs = parsed.withoutDefaults(inapplicable);
            for (Rule rule : rules) {
                if (rule instanceof Rule.OnlyWhen onlyWhen && !onlyWhen.allows(inputs)) {
                    inapplicable.add(rule.subject().name());
                }
            }
        } while (inapplicable.size() > before);
        return inapplicable;
    }

    private List<Problem> faults(Inputs inputs, Set<String> inapplicable, Predicate<Rule> kind) {
        Map<String, Problem> firstByOption = new LinkedHashMap<>();
        for (Rule rule : rules) {
            if (rule instanceof Rule.LayoutHint) {
                continue;
            }
            String name = rule.subject().name();
            if (kind.test(rule) && !firstByOption.containsKey(name)) {
                rule.fault(inputs, parameter -> !inapplicable.contains(parameter.name()))
                        .ifPresent(message -> firstByOption.put(name, new Problem(name, message)));
            }
        }
        return List.copyOf(firstByOption.values());
    }

    private Problem unknown(String name) {
        String advice = Spelling.closest(name, parameters.keySet())
                .map(closest -> "Did you mean --" + closest + "?")
                .orElseGet(() -> nearest(name));
        return new Problem(name, "There is no option --" + name + ". " + advice);
    }

    /**
     * The advice for an unknown option. It lists all the options if they are few, and otherwise those whose name or label
     * shares a word with the unknown name.
     */
    private String nearest(String unknown) {
        if (parameters.size() <= MOST_SUGGESTED) {
            return "The options are --" + String.join(", --", parameters.keySet()) + ".";
        }
        List<String> words = List.of(unknown.toLowerCase(Locale.ROOT).split("[-_.]"));
        // A word counts once for being in the label, and again for being in the name.
        ToLongFunction<Parameter<?>> sharedWords = parameter -> Stream.of(parameter.name(), parameter.label())
                .flatMap(text -> words.stream()
                        .filter(word -> word.length() > 2
                                && text.toLowerCase(Locale.ROOT).contains(word)))
                .count();
        List<String> near = parameters.values().stream()
                .filter(parameter -> sharedWords.applyAsLong(parameter) > 0)
                .sorted(Comparator.comparingLong(sharedWords).reversed())
                .limit(MOST_SUGGESTED)
                .map(Parameter::option)
                .toList();
        return near.isEmpty()
                ? "The method's help lists its options."
                : "The nearest: " + String.join(", ", near) + ".";
    }

    private static void failOn(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }
}
