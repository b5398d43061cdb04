package org.samplesize.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The labels of the values that occur in one column. A value that has a label is called its code. */
final class ValueLabels {
    private final Map<String, String> byCode = new LinkedHashMap<>();
    private final Map<String, Integer> codesPerLabel = new HashMap<>();

    /** For each label in lower case, its first code. */
    private final Map<String, String> byLowerCase = new HashMap<>();

    ValueLabels(Map<String, String> declared, Stream<String> cells) {
        if (!declared.isEmpty()) {
            cells.filter(cell -> !CellText.isMissing(cell) && declared.containsKey(cell))
                    .distinct()
                    .forEach(code -> add(code, CellText.clean(declared.getOrDefault(code, ""))));
        }
    }

    private void add(String code, String label) {
        if (!label.isEmpty()) {
            byCode.put(code, label);
            codesPerLabel.merge(label, 1, Integer::sum);
            byLowerCase.putIfAbsent(label.toLowerCase(Locale.ROOT), code);
        }
    }

    boolean has(String code) {
        return byCode.containsKey(code);
    }

    boolean isEmpty() {
        return byCode.isEmpty();
    }

    /** The name of a code's level. Codes that share a label stay apart, as "Other (7)" and "Other (8)". */
    String name(String code) {
        String label = byCode.getOrDefault(code, code);
        return codesPerLabel.getOrDefault(label, 1) > 1 ? label + " (" + code + ")" : label;
    }

    /** The code that the user means by a label or a code. A text that is both is taken as the label. */
    String codeOf(String typed) {
        return byLowerCase.getOrDefault(typed.toLowerCase(Locale.ROOT), typed);
    }

    /** Whether a code that has a label is missing: its label is a word such as NA, or the user named it by either. */
    boolean isMissing(String code, MissingCodes missing) {
        String label = byCode.getOrDefault(code, code);
        return CellText.isMissing(label)
                || missing.contains(label)
                || (missing.contains(code) && codeOf(code).equals(code));
    }

    /** The codes that are not missing, with their labels, as in "0 = No, 1 = Yes". It is empty if there are none. */
    String describe(MissingCodes missing) {
        return CellText.some(
                byCode.keySet().stream()
                        .filter(code -> !isMissing(code, missing))
                        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                        .map(code -> code + " = " + byCode.get(code))
                        .toList(),
                6);
    }
}
