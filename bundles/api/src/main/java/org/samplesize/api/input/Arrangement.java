package org.samplesize.api.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How a method's options go together, for a form to lay them out. Its {@link Rule}s declare this. */
public final class Arrangement {
    private final Signature signature;
    private final List<Rule> rules;

    /**
     * List options that have one item for each of the same things, so that a form can show them as the columns of one
     * table.
     *
     * @param rowNoun what one row of that table is called: "Level"
     * @param lists the options, in the order of the columns
     */
    public record Parallel(String rowNoun, List<Parameter<?>> lists) {}

    Arrangement(Signature signature, List<Rule> rules) {
        this.signature = signature;
        this.rules = rules;
    }

    /** The parameters under their headings, in the order to show them. */
    public SortedMap<Heading, List<Parameter<?>>> groups() {
        return signature.parameters().stream()
                .collect(Collectors.groupingBy(Parameter::heading, TreeMap::new, Collectors.toList()));
    }

    /** Sets of parameters of which at most one may be given. */
    public List<List<Parameter<?>>> alternatives() {
        return rules.stream()
                .filter(rule -> rule instanceof Rule.ExactlyOne || rule instanceof Rule.Alternatives)
                .map(this::declared)
                .filter(set -> set.size() > 1)
                .toList();
    }

    /** The tables of list options that {@link Rule#inStep} declared, without any option that the method lacks. */
    public List<Parallel> parallels() {
        return rules.stream()
                .filter(Rule.InStep.class::isInstance)
                .map(Rule.InStep.class::cast)
                .map(rule -> new Parallel(rule.rowNoun, declared(rule)))
                .toList();
    }

    /**
     * What the method can solve for, given the options typed so far. The first is the usual question. The list is empty if
     * the method declares none.
     */
    public List<Unknown> unknowns(Map<String, String> texts) {
        Inputs inputs = signature.readLoosely(texts);
        return rules.stream()
                .filter(Rule.Unknowns.class::isInstance)
                .map(Rule.Unknowns.class::cast)
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(rule -> rule.all.stream())
                .filter(unknown -> unknown.isPossible(inputs))
                .toList();
    }

    /** The unknown that these options ask for. Of several that fit, it is the one with the most conditions on the options. */
    public Optional<Unknown> asked(Map<String, String> texts) {
        return unknowns(texts).stream()
                .filter(unknown -> unknown.isAskedBy(texts))
                .max(Comparator.comparingInt(
                        unknown -> unknown.leftOut().size() + unknown.settings().size()));
    }

    private List<Parameter<?>> declared(Rule rule) {
        return rule.parameters().stream()
                .<Parameter<?>>flatMap(named -> signature.parameter(named.name()).stream())
                .toList();
    }
}
