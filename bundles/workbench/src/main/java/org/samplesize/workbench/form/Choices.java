package org.samplesize.workbench.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.samplesize.api.Declaration;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.api.input.Unknown;

/**
 * Works out which of a form's fields are shown and passed to the method, from what is solved for, what is picked among
 * alternatives, and the method's rules.
 */
final class Choices {
    final List<Unknown> unknowns;
    final Optional<Unknown> unknown;

    /** The parameters that have a field. */
    final Set<String> shown;

    /** The options of the calculation. */
    final Map<String, List<String>> options = new LinkedHashMap<>();

    /** For each picked parameter, its rivals: all the alternatives that its selector offers, itself included. */
    final Map<String, List<Parameter<?>>> rivals = new HashMap<>();

    /**
     * Some main options are shown although they apply only once another field is filled. This maps the name of each to that
     * empty field. A newcomer looks for the intraclass correlation, and would not guess that it appears once a rate is given.
     */
    final Map<String, Parameter<?>> awaited = new LinkedHashMap<>();

    private final Signature signature;
    private final Set<String> hidden = new HashSet<>();

    Choices(Declaration method, FormState state) {
        signature = method.signature();
        state.entries().forEach((option, entry) -> options.put(option, entry.values()));
        options.values().removeIf(List::isEmpty);
        unknowns =
                state.unknown().isEmpty() ? List.of() : signature.arrangement().unknowns(firstValues(options));
        unknown = unknowns.stream()
                .filter(any -> any.label().equals(state.unknown()))
                .findFirst()
                .or(() -> unknowns.stream().findFirst());
        unknown.ifPresent(this::ask);
        // The sets are taken last first, since a later one, such as cases or a total, may decide what an earlier one
        // offers.
        List<List<Parameter<?>>> sets = new ArrayList<>(signature.arrangement().alternatives());
        Collections.reverse(sets);
        sets.forEach(set -> pick(set, state.picks()));
        shown = new Applicability(signature, options).names();
        options.keySet().retainAll(shown);
        shown.removeAll(hidden);
        for (Parameter<?> main : method.essentials()) {
            if (!shown.contains(main.name())
                    && !hidden.contains(main.name())
                    && sets.stream().noneMatch(set -> set.contains(main))) {
                method.essentials().stream()
                        .filter(other -> wouldBringIn(other, main))
                        // An option that holds text is shown only while the field that it needs is on show too.
                        .filter(other -> shown.contains(other.name())
                                || state.entry(main.name()).values().isEmpty())
                        .findFirst()
                        .ifPresent(other -> awaited.put(main.name(), other));
            }
        }
        shown.addAll(awaited.keySet());
    }

    static Map<String, String> firstValues(Map<String, List<String>> values) {
        Map<String, String> first = new LinkedHashMap<>();
        values.forEach((option, texts) -> texts.stream().findFirst().ifPresent(text -> first.put(option, text)));
        return first;
    }

    /** Whether filling an empty field, or one that a selector offers, would make the wanted parameter apply. */
    private boolean wouldBringIn(Parameter<?> field, Parameter<?> wanted) {
        List<Parameter<?>> set = rivals.values().stream()
                .filter(offered -> offered.contains(field))
                .findFirst()
                .orElse(List.of());
        boolean isOffered = shown.contains(field.name()) || !set.isEmpty();
        if (!isOffered
                || options.containsKey(field.name())
                || field.defaultValue().isPresent()) {
            return false;
        }
        Map<String, List<String>> trial = new LinkedHashMap<>(options);
        set.forEach(rival -> trial.remove(rival.name()));
        trial.put(field.name(), List.of(""));
        return new Applicability(signature, trial).names().contains(wanted.name());
    }

    private void ask(Unknown asked) {
        hidden.addAll(asked.leftOut());
        unknowns.forEach(any -> hidden.addAll(any.settings().keySet()));
        options.keySet().removeAll(hidden);
        asked.settings().forEach((option, text) -> options.put(option, List.of(text)));
    }

    /**
     * Keeps one parameter of a set of alternatives, and hides the others. Where a study file gives several of them, all
     * stay, and the method says whether they can go together.
     */
    private void pick(List<Parameter<?>> set, Set<String> picks) {
        List<String> names = set.stream().map(Parameter::name).toList();
        if (Collections.disjoint(names, picks)
                && names.stream().filter(options::containsKey).count() > 1) {
            return;
        }
        Map<String, List<String>> others = new LinkedHashMap<>(options);
        names.forEach(others::remove);
        Set<String> applicable = new Applicability(signature, others).names();
        List<Parameter<?>> open = set.stream()
                .filter(parameter -> applicable.contains(parameter.name()) && !hidden.contains(parameter.name()))
                .toList();
        open.stream()
                .min(Comparator.comparing((Parameter<?> parameter) -> !picks.contains(parameter.name()))
                        .thenComparing(parameter -> !options.containsKey(parameter.name())))
                .ifPresent(picked -> {
                    names.stream().filter(name -> !name.equals(picked.name())).forEach(hidden::add);
                    names.stream().filter(name -> !name.equals(picked.name())).forEach(options::remove);
                    rivals.put(picked.name(), open);
                });
    }
}
