package org.samplesize.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.samplesize.api.input.BadValueException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Table;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** Makes the tables and figures that a study file chose for one calculation. */
record ExhibitMaker(Sheet sheet, DataFiles files, CalculationContext context) {

    /** Refuses a choice that does not fit these scenarios, before any of them is computed. */
    static void check(Presentation presentation, List<Inputs> inputs) {
        if (presentation.hasExhibits() && inputs.size() > Grid.PART) {
            throw refusal(
                    Presentation.TABLE_KEY,
                    "A calculation with its own tables or figures may have at most " + Prose.whole(Grid.PART)
                            + " scenarios.");
        }
        List<Scenario> unrun = inputs.stream()
                .map(each -> new Scenario(each, new Outcome.Cancelled()))
                .toList();
        for (Presentation.TableChoice table : presentation.tables()) {
            try {
                if (table.from().isEmpty()) {
                    new CrossLayout(table, items(unrun, table.selection()));
                } else if (inputs.size() > 1) {
                    throw new BadValueException("from takes the table of one result, and this is a grid.");
                }
            } catch (BadValueException e) {
                throw refusal(
                        Presentation.TABLE_KEY, "In \"" + table.selection().title() + "\", " + e.getMessage());
            }
        }
        for (Presentation.FigureChoice figure : presentation.figures()) {
            String opening = "In \"" + figure.selection().title() + "\", ";
            if (figure.curve().isPresent() && inputs.size() > 1) {
                throw refusal(
                        Presentation.FIGURE_KEY,
                        opening + "curve takes the curve of one result, and this is a grid. Give x and values.");
            } else if (figure.curve().isEmpty()
                    && items(unrun, figure.selection()).stream()
                            .allMatch(item -> DisplayText.number(
                                            item.setting(figure.x()).map(ExhibitItem.Setting::value))
                                    .isEmpty())) {
                throw refusal(
                        Presentation.FIGURE_KEY,
                        opening + "no scenario that is shown has one number for " + figure.x()
                                + ". Check x and where.");
            }
        }
    }

    List<Exhibit> make() {
        Presentation presentation = sheet.calculation().presentation();
        return Stream.<Exhibit>concat(
                        presentation.tables().stream().map(this::table),
                        presentation.figures().stream().map(this::figure))
                .toList();
    }

    private Exhibit.Tabulated table(Presentation.TableChoice choice) {
        try {
            return new CrossTable(
                            choice,
                            choice.from().isPresent()
                                    ? rows(choice.from().get(), choice.selection())
                                    : items(sheet.scenarios(), choice.selection()))
                    .build(this::atPublishedSize);
        } catch (BadValueException e) {
            // The shape of a result's own table is known only now. None of its published figures could be compared.
            int figures =
                    choice.published().rows().stream().mapToInt(List::size).sum();
            return new Exhibit.Tabulated(
                    choice.selection().title(),
                    List.of(),
                    List.of(new Note(Prose.capitalised(String.valueOf(e.getMessage())), /* warning= */ true)),
                    new Published.Agreement(0, 0, figures));
        }
    }

    private List<? extends ExhibitItem> rows(String key, Presentation.Selection selection) {
        Table table = sheet.results()
                .flatMap(result -> result.tables().stream())
                .filter(own -> own.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        "the result has no table " + key + ". JSON output shows the tables that there are."));
        return table.rows().stream()
                .map(row -> new ExhibitItem.OfRow(table, row))
                .filter(item -> item.isAmong(selection.where()))
                .toList();
    }

    private Optional<Quantity> atPublishedSize(ExhibitItem item, String size, String printed, String key) {
        InstalledMethod method = sheet.calculation().method();
        if (!(item instanceof ExhibitItem.OfScenario own)
                || method.declaration().signature().parameter(size).isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> options = sheet.options(own.scenario());
        options.put(size, printed);
        options.keySet().removeAll(method.inapplicable(options, files));
        try {
            return new ExhibitItem.OfScenario(
                            Grid.scenario(method, method.read(options, files), context.withCurves(false)))
                    .quantity(key);
        } catch (InvalidInputException noSuchSize) {
            return Optional.empty();
        }
    }

    private Exhibit.Figure figure(Presentation.FigureChoice choice) {
        if (choice.curve().isPresent()) {
            return ChosenFigure.ofCurve(choice, sheet.curves());
        }
        List<String> settled = Stream.concat(Stream.of(choice.x()), choice.panels().stream())
                .flatMap(name -> sheet.calculation().combining().groupOf(name).stream())
                .toList();
        List<String> others = sheet.varied().stream()
                .flatMap(option -> withParts(option, settled))
                .filter(name -> !settled.contains(name))
                .toList();
        return new ChosenFigure(choice, items(sheet.scenarios(), choice.selection()), others).build();
    }

    /** The option itself, or each of its parts if one of them is among the names. */
    private Stream<String> withParts(String option, List<String> names) {
        if (names.stream().noneMatch(name -> name.startsWith(option + "."))) {
            return Stream.of(option);
        }
        int parts = sheet.first()
                .input(option)
                .map(input -> DisplayText.numbers(input.data()).size())
                .orElse(0);
        return IntStream.rangeClosed(1, parts).mapToObj(part -> option + "." + part);
    }

    private static List<? extends ExhibitItem> items(List<Scenario> scenarios, Presentation.Selection selection) {
        return scenarios.stream()
                .map(ExhibitItem.OfScenario::new)
                .filter(item -> item.isAmong(selection.where()))
                .toList();
    }

    private static InvalidInputException refusal(String key, String message) {
        return new InvalidInputException(List.of(new Problem(key, message)));
    }
}
