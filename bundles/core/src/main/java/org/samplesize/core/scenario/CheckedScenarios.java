package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Signature;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;

/**
 * The inputs of a calculation's scenarios. An option that does not apply to a scenario is left out of it, provided that
 * another scenario uses that option. Under {@link Combining#skipsInapplicable}, a whole combination that the method refuses
 * is left out too, provided that each of its values is in some combination that is accepted.
 */
final class CheckedScenarios {
    private static final int MOST_NAMED = 6;

    private final Calculation calculation;
    private final DataFiles files;
    private final Combinations combinations;
    private final List<Inputs> inputs = new ArrayList<>();

    /** The options that some scenario has dropped, each with the refusal that it first met. */
    private final Map<String, InvalidInputException> dropped = new LinkedHashMap<>();

    /** The scenarios that remain once options are dropped. Several combinations may reduce to one. */
    private final Set<Map<String, String>> reduced = new HashSet<>();

    private final Set<String> usedOptions = new HashSet<>();
    private final Map<Map<String, String>, InvalidInputException> skipped = new LinkedHashMap<>();

    /** Throws an {@link InvalidInputException} with the problems of the first bad scenario. */
    CheckedScenarios(Calculation calculation, DataFiles files, Combinations combinations) {
        this.calculation = calculation;
        this.files = files;
        this.combinations = combinations;
        Set<Map.Entry<String, String>> acceptedValues = new HashSet<>();
        for (int index = 0; index < combinations.count(); index++) {
            Map<String, String> options = combinations.at(index);
            try {
                add(new LinkedHashMap<>(options));
                acceptedValues.addAll(options.entrySet());
            } catch (InvalidInputException refusal) {
                if (!calculation.combining().skipsInapplicable()) {
                    throw refusal;
                }
                skipped.put(options, refusal);
            }
        }
        skipped.forEach((options, refusal) -> {
            if (!acceptedValues.containsAll(options.entrySet())) {
                throw refusal;
            }
        });
        dropped.forEach((option, refusal) -> {
            if (!usedOptions.contains(option)) {
                throw refusal;
            }
        });
    }

    List<Inputs> inputs() {
        return inputs;
    }

    /** The note on the combinations that were left out, if any were. */
    List<Note> omissions() {
        if (skipped.isEmpty()) {
            return List.of();
        }
        List<String> kinds = skipped.entrySet().stream()
                .map(each -> clash(each.getKey(), each.getValue()))
                .distinct()
                .toList();
        return List.of(new Note(
                "Of " + Prose.whole(combinations.count()) + " combinations, " + Prose.whole(skipped.size())
                        + (skipped.size() == 1 ? " does not apply and is" : " do not apply and are") + " left out: "
                        + kinds.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                        + (kinds.size() > MOST_NAMED ? "; and others." : "."),
                /* warning= */ false));
    }

    private void add(Map<String, String> options) {
        InstalledMethod method = calculation.method();
        try {
            inputs.add(method.read(options, files));
        } catch (InvalidInputException refusal) {
            Set<String> inapplicable = new HashSet<>(method.inapplicable(options, files));
            inapplicable.retainAll(options.keySet());
            if (combinations.count() == 1 || inapplicable.isEmpty()) {
                throw refusal;
            }
            inapplicable.forEach(option -> dropped.putIfAbsent(option, refusal));
            options.keySet().removeAll(inapplicable);
            Inputs without = method.read(options, files);
            if (reduced.add(options)) {
                inputs.add(without);
            }
        }
        usedOptions.addAll(options.keySet());
    }

    /**
     * Words for a combination that was refused: "engine formula with criterion acc". They give the varied options that the
     * refusal names, or all the varied options if it names fewer than two.
     */
    private String clash(Map<String, String> options, InvalidInputException refusal) {
        List<String> named = combinations.varied().stream()
                .filter(option -> String.valueOf(refusal.getMessage()).contains("--" + option))
                .toList();
        Signature signature = calculation.method().declaration().signature();
        return (named.size() < 2 ? combinations.varied() : named)
                .stream()
                        .map(option -> DisplayText.inSentence(signature
                                        .parameter(option)
                                        .orElseThrow()
                                        .label()) + " " + options.get(option))
                        .collect(Collectors.joining(" with "));
    }
}
