package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.sampling.Replicates;

/** Every combination of a calculation's values, checked and ready to run. A plain calculation is a grid of one. */
public final class Grid {
    /** The most scenarios in one run. */
    public static final int LIMIT = 100_000;

    /** How many scenarios of a long run are held in full at one time. */
    public static final int PART = 2_000;

    private final Calculation calculation;
    private final DataFiles files;
    private final List<String> varied;
    private final List<Inputs> scenarios;
    private final List<Note> omissions;

    /**
     * Checks the inputs of every scenario. {@link CheckedScenarios} says which options and combinations may be left out.
     *
     * @throws InvalidInputException with the problems of the first bad scenario
     */
    public Grid(Calculation calculation, DataFiles files) {
        this.calculation = calculation;
        this.files = files;
        Habits.refuse(calculation);
        Combinations combinations = new Combinations(calculation);
        CheckedScenarios checked = new CheckedScenarios(calculation, files, combinations);
        varied = combinations.varied();
        scenarios = checked.inputs();
        omissions = checked.omissions();
        ExhibitMaker.check(calculation.presentation(), scenarios);
    }

    public int size() {
        return scenarios.size();
    }

    /** Scenarios run side by side, each on its share of the threads. Only a lone scenario computes its curves. */
    public Sheet run(CalculationContext context) {
        Sheet sheet = run(context, 0, size());
        return sheet.showing(new ExhibitMaker(sheet, files, context).make());
    }

    /** Whether {@link #withWhatIf} has anything to add. */
    public boolean suitsWhatIf() {
        return varied.isEmpty() && WhatIf.suits(calculation.method());
    }

    /** This grid's sheet, with what happens if each assumption is wrong by the factor. */
    public Sheet withWhatIf(Sheet sheet, double factor, CalculationContext context) {
        return suitsWhatIf() && sheet.first().result().isPresent()
                ? sheet.with(new WhatIfTrials(sheet, files, context).run(factor))
                : sheet;
    }

    /** The scenarios in order, a part at a time. Each is computed when asked for. */
    public Stream<Supplier<Sheet>> parts(CalculationContext context) {
        return IntStream.iterate(0, from -> from < size(), from -> from + PART)
                .mapToObj(from -> () -> run(context, from, Math.min(size(), from + PART)));
    }

    /**
     * Runs the grid for a format that shows it as one table. To save memory, most rows of a long grid keep only what the
     * table shows.
     */
    public Sheet runForTable(CalculationContext context) {
        if (size() <= PART) {
            return run(context);
        }
        List<Scenario> rows = new ArrayList<>();
        parts(context).map(Supplier::get).forEach(part -> {
            boolean hasAnswer = rows.stream().anyMatch(row -> row.result().isPresent());
            part.scenarios().forEach(scenario -> rows.add(hasAnswer ? scenario.asRow() : scenario));
        });
        return sheet(rows);
    }

    private Sheet run(CalculationContext context, int from, int to) {
        InstalledMethod method = calculation.method();
        if (varied.isEmpty()) {
            return sheet(List.of(scenario(method, scenarios.get(0), context)));
        }
        CalculationContext each = context.withCurves(false)
                .withScenarios(Math.max(context.scenarios(), size()))
                .withProgress(CalculationContext.ProgressListener.NONE)
                .withThreads(Math.max(1, context.threads() / size()));
        String part = to - from < size() ? Prose.whole(from + 1L) + " to " + Prose.whole(to) + " of " : "";
        String stage = part + Prose.count(size(), "scenario") + " of " + method.name();
        return sheet(Replicates.map(context, stage, to - from, i -> scenario(method, scenarios.get(from + i), each)));
    }

    /** A note on the combinations that were left out, if any were. */
    public List<Note> omissions() {
        return omissions;
    }

    private Sheet sheet(List<Scenario> run) {
        return new Sheet(calculation, varied, run, omissions, List.of(), Optional.empty(), Optional.empty());
    }

    static Scenario scenario(InstalledMethod method, Inputs inputs, CalculationContext context) {
        Outcome outcome = method.run(inputs, context);
        if (outcome instanceof Outcome.Cancelled) {
            throw new CancellationException();
        }
        return new Scenario(inputs, outcome);
    }
}
