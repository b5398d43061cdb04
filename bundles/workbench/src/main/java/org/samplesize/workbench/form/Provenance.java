package org.samplesize.workbench.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which of a form's values the user did not type.
 *
 * @param examples for each option that an example filled, the example's text in each box. It is blank for a box that the user
 *     has since typed in
 */
record Provenance(Map<String, List<String>> examples, Optional<Carried> carried) {
    static final Provenance NONE = new Provenance(Map.of(), Optional.empty());

    /** Options that the result of another form supplied, as they were then. */
    record Carried(Form source, Map<String, String> options) {}

    List<String> example(String option) {
        return examples.getOrDefault(option, List.of());
    }

    Provenance withExample(String option, List<String> cells) {
        Map<String, List<String>> changed = new LinkedHashMap<>(examples);
        changed.put(option, List.copyOf(cells));
        changed.values().removeIf(texts -> texts.stream().allMatch(String::isBlank));
        return new Provenance(changed, carried);
    }

    Provenance carrying(Form source, Map<String, String> options) {
        return new Provenance(examples, Optional.of(new Carried(source, options)));
    }
}
