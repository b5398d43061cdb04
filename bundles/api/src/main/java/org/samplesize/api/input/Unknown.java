package org.samplesize.api.input;

import java.util.List;
import java.util.Map;

/** Something that a method can solve for, and the options by which a user asks for it. See {@link Rule#unknowns}. */
public final class Unknown {
    private final String label;
    private final List<String> leftOut;
    private final Map<String, String> settings;
    private final List<String> sizes;
    private final Condition possible;

    private Unknown(
            String label, List<String> leftOut, Map<String, String> settings, List<String> sizes, Condition possible) {
        this.label = label;
        this.leftOut = leftOut;
        this.settings = settings;
        this.sizes = sizes;
        this.possible = possible;
    }

    /**
     * An unknown that a user asks for by leaving out these options.
     *
     * @param label its name in the form's "Solve for"
     */
    public static Unknown of(String label, List<? extends Parameter<?>> leftOut) {
        return new Unknown(label, names(leftOut), Map.of(), List.of(), Condition.ALWAYS);
    }

    /** The same unknown, which also needs this setting, such as {@code --solve effect}. It replaces any earlier setting. */
    public Unknown with(Parameter<?> option, String text) {
        return new Unknown(label, leftOut, Map.of(option.name(), text), sizes, possible);
    }

    /**
     * Marks the unknown as what a study of a given size achieves. The options give that size, and a result must have their
     * names as keys, so that a what-if can hold the planned size fixed.
     */
    public Unknown ofSize(List<? extends Parameter<?>> options) {
        return new Unknown(label, leftOut, settings, names(options), possible);
    }

    /** The same unknown, offered only where the condition holds. */
    public Unknown when(Condition condition) {
        return new Unknown(label, leftOut, settings, sizes, condition);
    }

    /** The unknown's name in the form's "Solve for". */
    public String label() {
        return label;
    }

    /** The names of the options that must be left out to ask for it. */
    public List<String> leftOut() {
        return leftOut;
    }

    /** The text that an option must have to ask for it, by the option's name. The map may be empty. */
    public Map<String, String> settings() {
        return settings;
    }

    /** The names of the options that {@link #ofSize} gave, or none. */
    public List<String> sizes() {
        return sizes;
    }

    boolean isPossible(Inputs inputs) {
        return possible.holds(inputs);
    }

    boolean isAskedBy(Map<String, String> texts) {
        return leftOut.stream().noneMatch(texts::containsKey)
                && texts.entrySet().containsAll(settings.entrySet());
    }

    private static List<String> names(List<? extends Parameter<?>> options) {
        return options.stream().map(Parameter::name).toList();
    }
}
