package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Problem;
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
    private final List<String> varied = new ArrayList<>();
    private final List<Inputs> scenarios = new ArrayList<>();

    /**
     * Checks every scenario. An option that does not apply to a scenario is left out of it, provided that another scenario
     * uses it.
     *
     * @throws InvalidInputException with the problems of the first bad scenario
     */
    public Grid(Calculation calculation, DataFiles files) {
        this.calculation = calculation;
        this.files = files;
        Habits.refuse(calculation);
        Map<String, List<String>> values = expand();
        Map<String, InvalidInputException> unused = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        Set<Map<String, String>> reduced = new HashSet<>();
        int count = values.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
        for (int index = 0; index < count; index++) {
            Map<String, String> options = combination(values, count, index);
            try {
                scenarios.add(calculation.method().read(options, files));
            } catch (InvalidInputException refusal) {
                Set<String> inapplicable = new HashSet<>(calculation.method().inapplicable(options, files));
                inapplicable.retainAll(options.keySet());
                if (count == 1 || inapplicable.isEmpty()) {
                    throw refusal;
                }
                inapplicable.forEach(option -> unused.putIfAbsent(option, refusal));
                options.keySet().removeAll(inapplicable);
                if (reduced.add(options)) {
                    scenarios.add(calculation.method().read(options, files));
                }
            }
            used.addAll(options.keySet());
        }
        unused.keySet().removeAll(used);
        if (!unused.isEmpty()) {
            throw unused.values().iterator().next();
        }
    }

    public int size() {
        return scenarios.size();
    }

    /** Scenarios run side by side, each on its share of the threads. Only a lone scenario computes its curves. */
    public Sheet run(CalculationContext context) {
        return run(context, 0, size());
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
        return new Sheet(calculation, varied, rows);
    }

    private Sheet run(CalculationContext context, int from, int to) {
        InstalledMethod method = calculation.method();
        if (varied.isEmpty()) {
            return new Sheet(calculation, varied, List.of(scenario(method, scenarios.get(0), context)));
        }
        CalculationContext each = context.withCurves(false)
                .withScenarios(Math.max(context.scenarios(), size()))
                .withProgress(CalculationContext.ProgressListener.NONE)
                .withThreads(Math.max(1, context.threads() / size()));
        String part = to - from < size() ? Prose.whole(from + 1L) + " to " + Prose.whole(to) + " of " : "";
        String stage = part + Prose.count(size(), "scenario") + " of " + method.name();
        return new Sheet(
                calculation,
                varied,
                Replicates.map(context, stage, to - from, i -> scenario(method, scenarios.get(from + i), each)));
    }

    static Scenario scenario(InstalledMethod method, Inputs inputs, CalculationContext context) {
        Outcome outcome = method.run(inputs, context);
        if (outcome instanceof Outcome.Cancelled) {
            throw new CancellationException();
        }
        return new Scenario(inputs, outcome);
    }

    private Map<String, List<String>> expand() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        long count = 1;
        for (Map.Entry<String, List<String>> option : calculation.options().entrySet()) {
            String name = option.getKey();
            boolean numeric = calculation
                    .method()
                    .declaration()
                    .signature()
                    .parameter(name)
                    .filter(parameter -> Range.suits(parameter.type()) || Range.suitsAsOneNumber(parameter.type()))
                    .isPresent();
            List<String> all = new ArrayList<>();
            for (String text : option.getValue()) {
                try {
                    all.addAll(numeric && text.contains(":") ? Range.parse(text).values() : List.of(text));
                } catch (BadValueException e) {
                    throw refusal(name, "--" + name + ": " + e.getMessage());
                }
                if (count * all.size() > LIMIT) {
                    throw refusal(
                            name,
                            "With --" + name + " the grid passes the limit of " + Prose.whole(LIMIT)
                                    + " scenarios. Use fewer values or longer steps.");
                }
            }
            count *= all.size();
            values.put(name, all);
            if (all.size() > 1) {
                varied.add(name);
            }
        }
        return values;
    }

    /** The options of the scenario with this index. The last option changes fastest. */
    private static Map<String, String> combination(Map<String, List<String>> values, int count, int index) {
        Map<String, String> options = new LinkedHashMap<>();
        int stride = count;
        for (Map.Entry<String, List<String>> option : values.entrySet()) {
            stride /= option.getValue().size();
            options.put(
                    option.getKey(),
                    option.getValue().get(index / stride % option.getValue().size()));
        }
        return options;
    }

    private static InvalidInputException refusal(String option, String message) {
        return new InvalidInputException(List.of(new Problem(option, message)));
    }
}
