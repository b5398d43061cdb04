package org.samplesize.core.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.TextType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/**
 * What to add to the answers of a run.
 *
 * @param plot the key given to {@code --plot}
 * @param whatIf the factor by which each assumption may be wrong
 */
public record Extras(Optional<String> plot, Optional<Double> whatIf) {
    public static final List<String> NAMES = List.of("plot", "what-if");
    public static final Extras NONE = new Extras(Optional.empty(), Optional.empty());
    private static final NumberType FACTOR = NumberType.of(Bounds.from(1.01, 10));

    /** Takes --plot and --what-if from the arguments, unless the method has an option of that name among its own. */
    public static Extras takeFrom(Arguments arguments, List<String> own) {
        return new Extras(
                own.contains("plot") ? Optional.empty() : arguments.take("plot", TextType.NAME),
                own.contains("what-if") ? Optional.empty() : arguments.take("what-if", FACTOR, WhatIf.USUAL_FACTOR));
    }

    /** Refuses --what-if unless one of the grids can take it. In a study, the others then run without it. */
    public void check(List<Grid> grids) {
        if (whatIf.isPresent() && grids.stream().noneMatch(Grid::suitsWhatIf)) {
            throw new UsageException(
                    grids.stream().anyMatch(grid -> grid.size() > 1)
                            ? "--what-if varies the assumptions of one scenario, and this is a grid. Give each option one value."
                            : "--what-if has nothing to vary: the method declares no assumptions. For a grid, repeat an option.");
        }
    }

    List<Sheet> run(List<Grid> grids, CalculationContext context) {
        List<Sheet> sheets = new ArrayList<>();
        for (Grid grid : grids) {
            Sheet sheet = grid.runForTable(context.withCurves(context.wantsCurves() || plot.isPresent()));
            Sheet plotted = plot.filter(key -> sheet.plottable().contains(key))
                    .map(sheet::plotting)
                    .orElse(sheet);
            sheets.add(whatIf.map(factor -> grid.withWhatIf(plotted, factor, context))
                    .orElse(plotted));
        }
        if (plot.isPresent()
                && sheets.stream().allMatch(sheet -> sheet.plot().isEmpty())
                && sheets.stream().flatMap(Sheet::results).findAny().isPresent()) {
            List<String> keys = sheets.stream()
                    .flatMap(sheet -> sheet.plottable().stream())
                    .distinct()
                    .toList();
            throw new UsageException("--plot " + plot.get() + " is nothing that can be charted here. "
                    + (keys.isEmpty()
                            ? "Vary an option, to chart a value against it."
                            : "Give " + Prose.either(keys) + "."));
        }
        return sheets;
    }
}
