package org.samplesize.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.Example;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.run.Outcome;

/** Finds the inputs that change a method's answer without its paragraph saying so. */
record StatedInputs(ExampleRuns runs) {
    /** Whether every sentence of every example and probe knows its role, and so the inputs that it states. */
    boolean allRolesAreKnown() {
        return runs.starts().stream()
                .flatMap(options -> result(options).stream())
                .flatMap(result -> result.sentences().stream())
                .noneMatch(sentence -> sentence.role() == Sentence.Role.UNKNOWN);
    }

    /** The commands whose paragraph leaves out this input, or claims to state it in words that do not change with it. */
    List<String> omissions(Parameter<?> parameter) {
        List<String> omissions = new ArrayList<>();
        boolean hasSeenItStated = false;
        for (Map<String, String> start : runs.startsUsing(parameter).toList()) {
            Optional<Result> before = result(start);
            if (before.isEmpty()
                    || (hasSeenItStated && !words(before.get(), parameter).isEmpty())) {
                continue;
            }
            Optional<Map<String, String>> changed = changeOfAnswer(start, before.get(), parameter);
            if (changed.isEmpty()) {
                continue;
            }
            List<String> wordsBefore = words(before.get(), parameter);
            List<String> wordsAfter = words(result(changed.get()).orElseThrow(), parameter);
            if (wordsBefore.isEmpty() && start.containsKey(parameter.name()) && !wordsAfter.isEmpty()) {
                omissions.add(new Example("", start).commandLine());
            } else if (wordsAfter.equals(wordsBefore)) {
                omissions.add(new Example("", changed.get()).commandLine());
            }
            hasSeenItStated |= !wordsBefore.isEmpty();
        }
        return omissions;
    }

    /** The options with a value of this input that gives another headline. A name or a file is simply left out. */
    private Optional<Map<String, String>> changeOfAnswer(
            Map<String, String> start, Result before, Parameter<?> parameter) {
        List<Map<String, String>> tries = new ArrayList<>();
        for (String other :
                Variations.near(parameter.type(), runs.text(start, parameter).orElseThrow())) {
            tries.add(runs.withoutInapplicable(ExampleRuns.with(start, parameter, other)));
        }
        if (tries.isEmpty()) {
            Map<String, String> without = new LinkedHashMap<>(start);
            without.remove(parameter.name());
            tries.add(runs.withoutInapplicable(without));
        }
        return tries.stream()
                .filter(options -> result(options)
                        .filter(after -> !after.headline().equals(before.headline()))
                        .isPresent())
                .findFirst();
    }

    /** The sentences that claim to state the input. */
    private static List<String> words(Result result, Parameter<?> parameter) {
        return result.sentences().stream()
                .filter(sentence -> sentence.states(parameter))
                .map(Sentence::text)
                .toList();
    }

    private Optional<Result> result(Map<String, String> options) {
        return runs.run(options) instanceof Outcome.Answered answered
                ? Optional.of(answered.result())
                : Optional.empty();
    }
}
