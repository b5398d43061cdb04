package org.samplesize.workbench.form;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.samplesize.api.Example;
import org.samplesize.api.input.Arrangement;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Unknown;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;

/**
 * All that a user has done to one form.
 *
 * @param unknown the label of what is solved for; empty where the options themselves say it
 * @param picks the chosen ones among inputs that exclude each other
 */
record FormState(
        String name,
        Map<String, Entry> entries,
        String unknown,
        Set<String> picks,
        boolean whatIf,
        Provenance provenance) {

    static FormState of(Calculation calculation) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        calculation.options().forEach((option, values) -> entries.put(option, Entry.of(values)));
        Arrangement arrangement = calculation.method().declaration().signature().arrangement();
        Map<String, String> first = Choices.firstValues(calculation.options());
        boolean variesUnknown = arrangement.unknowns(first).stream()
                .flatMap(unknown -> unknown.settings().keySet().stream())
                .anyMatch(option ->
                        calculation.options().getOrDefault(option, List.of()).size() > 1);
        Set<String> picks = arrangement.alternatives().stream()
                .map(set -> set.stream()
                        .map(Parameter::name)
                        .filter(entries::containsKey)
                        .toList())
                .filter(given -> given.size() == 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return new FormState(
                calculation.name(),
                entries,
                variesUnknown
                        ? ""
                        : arrangement.asked(first).map(Unknown::label).orElse(""),
                picks,
                /* whatIf= */ false,
                Provenance.NONE);
    }

    /** The state of an example, with its values marked as the example's. Its choices are not, since they say what is asked. */
    static FormState of(InstalledMethod method, Example example) {
        FormState state = of(Calculation.of(method, example));
        Provenance marked = Provenance.NONE;
        for (String option : example.options().keySet()) {
            if (!isChoice(method, option)) {
                marked =
                        marked.withExample(option, state.entry(option).asCells().orElse(List.of()));
            }
        }
        return state.with(marked);
    }

    static boolean isChoice(InstalledMethod method, String option) {
        return method.declaration()
                .signature()
                .parameter(option)
                .filter(parameter -> parameter.type() instanceof ChoiceType)
                .isPresent();
    }

    FormState with(Provenance changed) {
        return new FormState(name, entries, unknown, picks, whatIf, changed);
    }

    FormState named(String newName) {
        return new FormState(newName, entries, unknown, picks, whatIf, provenance);
    }

    FormState with(String option, Entry entry) {
        Map<String, Entry> changed = new LinkedHashMap<>(entries);
        changed.put(option, entry);
        return new FormState(name, changed, unknown, picks, whatIf, provenance);
    }

    FormState solvingFor(String label) {
        return new FormState(name, entries, label, picks, whatIf, provenance);
    }

    FormState picking(String option, List<String> rivals) {
        Set<String> changed = new HashSet<>(picks);
        rivals.forEach(changed::remove);
        changed.add(option);
        return new FormState(name, entries, unknown, changed, whatIf, provenance);
    }

    FormState withWhatIf(boolean wanted) {
        return new FormState(name, entries, unknown, picks, wanted, provenance);
    }

    Entry entry(String option) {
        return entries.getOrDefault(option, Entry.of(List.of()));
    }
}
