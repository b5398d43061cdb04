package org.samplesize.workbench.form;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.NextStep;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.OptionLabels;

/**
 * Options that one calculation's result supplied to another, with the first calculation as it now stands. It is immutable, so
 * it can be checked off the window's thread.
 *
 * @param typingErrors those of the source's form
 */
public record CarriedResult(
        Calculation source, List<Problem> typingErrors, InstalledMethod target, Map<String, String> options) {
    /**
     * The news that the source no longer gives what was carried.
     *
     * @param update what the source gives now, if it has one answer
     */
    public record Stale(String message, Optional<NextStep> update) {}

    /** Runs the source again, and gives nothing if its result is still the one that was carried. */
    public Optional<Stale> check(CalculationContext context) {
        Optional<NextStep> now = run(context);
        if (now.isPresent() && isCarried(now.get())) {
            return Optional.empty();
        }
        String inputs = Prose.all(options.keySet().stream()
                .flatMap(option -> target.declaration().signature().parameter(option).stream())
                .map(parameter -> OptionLabels.quoted(parameter.label()))
                .toList());
        String why = now.isPresent() ? "has changed since." : "now has no single answer.";
        return Optional.of(
                new Stale(inputs + " came from " + OptionLabels.quoted(source.title()) + ", which " + why, now));
    }

    private boolean isCarried(NextStep step) {
        return options.entrySet().stream()
                .allMatch(
                        option -> Entry.isSame(option.getValue(), step.options().getOrDefault(option.getKey(), "")));
    }

    private Optional<NextStep> run(CalculationContext context) {
        if (!typingErrors.isEmpty()) {
            return Optional.empty();
        }
        try {
            Grid grid = new Grid(source, DataFiles.inCurrentFolder());
            if (grid.size() > 1) {
                return Optional.empty();
            }
            return grid.run(context.withChecks(() -> false))
                    .results()
                    .flatMap(result -> result.nextSteps().stream())
                    .filter(step -> step.options().keySet().containsAll(options.keySet()))
                    .min(Comparator.comparing(step -> !step.method().equals(target.name())));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
