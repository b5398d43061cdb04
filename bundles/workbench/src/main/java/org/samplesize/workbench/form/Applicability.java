package org.samplesize.workbench.form;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Signature;
import org.samplesize.core.scenario.Range;

/** Which parameters apply beside what has been typed. In a grid, those that apply to any of its choices. */
record Applicability(Signature signature, Map<String, List<String>> values) {
    private static final int MOST_VALUES_TRIED = 12;

    Set<String> names() {
        Map<String, String> first = Choices.firstValues(values);
        Set<String> names = namesBeside(first);
        values.forEach((name, texts) -> texts.stream()
                .skip(1)
                .limit(MOST_VALUES_TRIED)
                .forEach(text -> {
                    Map<String, String> other = new LinkedHashMap<>(first);
                    other.put(name, text);
                    names.addAll(namesBeside(other));
                }));
        return names;
    }

    /**
     * The parameters that apply beside these texts. Text left in a hidden field must not hide another field, so every text
     * that does not apply is dropped first, and then put back if it fits.
     */
    private Set<String> namesBeside(Map<String, String> typed) {
        Map<String, String> kept = new LinkedHashMap<>(typed);
        while (!Collections.disjoint(kept.keySet(), inapplicable(signature, kept))) {
            kept.keySet().removeAll(inapplicable(signature, kept));
        }
        typed.forEach((name, text) -> {
            if (kept.putIfAbsent(name, text) == null
                    && !Collections.disjoint(kept.keySet(), inapplicable(signature, kept))) {
                kept.remove(name);
            }
        });
        Set<String> inapplicable = inapplicable(signature, kept);
        return signature.parameters().stream()
                .map(Parameter::name)
                .filter(name -> !inapplicable.contains(name) && (kept.containsKey(name) || !typed.containsKey(name)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    static Set<String> inapplicable(Signature signature, Map<String, String> texts) {
        Map<String, String> single = new LinkedHashMap<>(texts);
        single.replaceAll((name, text) -> signature
                        .parameter(name)
                        .filter(parameter -> Range.suits(parameter.type()))
                        .isPresent()
                ? text.split(":", -1)[0]
                : text);
        return signature.inapplicable(single, name -> {
            throw new BadValueException("A file is not read on the window's thread.");
        });
    }
}
