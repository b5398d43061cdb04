package org.samplesize.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.Declaration;
import org.samplesize.api.Example;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Input;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.validation.ReferenceCase;

/**
 * Runs one method on its examples and probes, here called its starts, and on variations of them. It remembers the outcomes.
 */
final class ExampleRuns {
    /** A calculation that takes this long is cancelled, so that a hang becomes a failure. It is no measure of speed. */
    private static final Duration HANG = Duration.ofMinutes(3);

    private final InstalledMethod method;
    private final List<Map<String, String>> starts = new ArrayList<>();
    private final Map<Map<String, String>, Outcome> outcomes = new HashMap<>();

    ExampleRuns(InstalledMethod method, List<String> probes) {
        this.method = method;
        method.declaration().examples().forEach(example -> starts.add(example.options()));
        probes.forEach(probe -> starts.add(Example.of("probe", probe).options()));
        starts.forEach(this::read);
    }

    Declaration declaration() {
        return method.declaration();
    }

    List<ReferenceCase> referenceCases() {
        return ReferenceCase.of(method);
    }

    /** The options of the examples, and then those of the probes. */
    List<Map<String, String>> starts() {
        return starts;
    }

    /** The starts in which the parameter has a value, given or default. */
    Stream<Map<String, String>> startsUsing(Parameter<?> parameter) {
        return starts.stream().filter(options -> text(options, parameter).isPresent());
    }

    Outcome run(Map<String, String> options) {
        return outcomes.computeIfAbsent(options, this::runWithDeadline);
    }

    Outcome run(Map<String, String> options, CalculationContext context) {
        return method.run(options, context);
    }

    Outcome runWithDeadline(Map<String, String> options) {
        long end = System.nanoTime() + HANG.toNanos();
        return run(options, CalculationContext.standard().alsoCancelledWhen(() -> System.nanoTime() - end > 0));
    }

    List<Object> findings(Map<String, String> options) {
        return findings(run(options));
    }

    /** What a result found, without the labels and prose that only repeat its inputs. */
    static List<Object> findings(Outcome outcome) {
        if (!(outcome instanceof Outcome.Answered answered)) {
            return List.of();
        }
        List<Object> findings = new ArrayList<>();
        answered.result().quantities().forEach(quantity -> findings.add(Map.entry(quantity.key(), quantity.value())));
        answered.result().tables().forEach(table -> findings.add(table.rows()));
        return findings;
    }

    /**
     * Whether some change of the parameter changes a value of the result. A name, a file or a sole choice has no
     * neighbouring value, so for those any other outcome will do, even a refusal.
     */
    boolean matters(Parameter<?> parameter) {
        return changesAValue(parameter) || selectsOtherInputs(parameter);
    }

    /**
     * Whether the parameter is a choice that decides which other inputs are needed, so that it cannot be changed alone. The
     * examples and probes must show several of its values, and each of their commands must be refused with any of the others.
     */
    private boolean selectsOtherInputs(Parameter<?> parameter) {
        Set<String> shown = startsUsing(parameter)
                .map(options -> text(options, parameter).orElseThrow())
                .collect(Collectors.toSet());
        return parameter.type() instanceof ChoiceType<?>
                && shown.size() > 1
                && startsUsing(parameter)
                        .allMatch(options -> shown.stream()
                                        .filter(other ->
                                                isAccepted(withoutInapplicable(with(options, parameter, other))))
                                        .count()
                                == 1);
    }

    private boolean changesAValue(Parameter<?> parameter) {
        return startsUsing(parameter).anyMatch(options -> {
            List<String> others =
                    Variations.near(parameter.type(), text(options, parameter).orElseThrow());
            if (others.isEmpty()) {
                return !findings(with(options, parameter, "another")).equals(findings(options));
            }
            return others.stream()
                    .map(other -> findings(withoutInapplicable(with(options, parameter, other))))
                    .anyMatch(found -> !found.isEmpty() && !found.equals(findings(options)));
        });
    }

    /** A start with about half of its values drawn afresh from their whole declared range. */
    Map<String, String> hardInput(SplittableRandom random, Set<String> leftAlone) {
        Map<String, String> start = starts.get(random.nextInt(starts.size()));
        Map<String, String> options = start;
        for (Input<?> input : read(start).all()) {
            if (random.nextBoolean() && !leftAlone.contains(input.parameter().name())) {
                Map<String, String> changed = with(
                        options,
                        input.parameter(),
                        Variations.anywhere(input.parameter().type(), input.text(), random));
                options = isAccepted(changed) ? changed : options;
            }
        }
        return options;
    }

    static Map<String, String> with(Map<String, String> options, Parameter<?> parameter, String text) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.put(parameter.name(), text);
        return changed;
    }

    /** The options without any that no longer apply, as after the change of a choice. */
    Map<String, String> withoutInapplicable(Map<String, String> options) {
        Map<String, String> kept = new LinkedHashMap<>(options);
        kept.keySet().removeAll(method.inapplicable(options, DataFiles.inCurrentFolder()));
        return kept;
    }

    private boolean isAccepted(Map<String, String> options) {
        try {
            read(options);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    Optional<String> text(Map<String, String> options, Parameter<?> parameter) {
        return read(options).all().stream()
                .filter(input -> input.parameter().name().equals(parameter.name()))
                .map(Input::text)
                .findFirst();
    }

    private Inputs read(Map<String, String> options) {
        return method.read(options, DataFiles.inCurrentFolder());
    }
}
