package org.samplesize.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.TwoByTwoType;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.Combining;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.ShownTable;

/** What a report's body leaves out: further results and charts, the inputs, the commands and the versions. */
record Appendix(Page page) {

    void write(Report report) {
        page.startAppendix();
        page.heading(2, "Appendix");
        for (Sheet sheet : report.sheets()) {
            if (report.isStudy()) {
                page.heading(3, sheet.calculation().title());
            }
            if (sheet.exhibits().isEmpty()) {
                results(sheet);
                page.smallFigures(sheet.curves().stream()
                        .skip(1)
                        .<Chart>map(Chart.Lines::new)
                        .toList());
            } else {
                sheet.remarks().stream()
                        .filter(note -> !sheet.omissions().contains(note))
                        .forEach(page::note);
            }
            provenance(sheet);
        }
        String methods = report.sheets().stream()
                .map(sheet -> sheet.calculation().method())
                .map(method -> method.name() + " " + method.version())
                .distinct()
                .collect(Collectors.joining(", "));
        page.paragraph("Made with Sample Size Workbench " + Report.version() + " (" + methods + ") on Java "
                + Runtime.version() + ".");
    }

    private void results(Sheet sheet) {
        List<Table> tables = new ArrayList<>();
        if (sheet.isGrid()) {
            tables.add(GridTable.of(sheet));
        } else {
            sheet.results().forEach(result -> {
                tables.add(values(result));
                tables.addAll(result.tables());
            });
        }
        Document.mainTable(sheet).ifPresent(tables::remove);
        tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> page.table(
                        Caption.plain(table.title()),
                        table.key().equals("values") ? ShownTable.asItIs(table) : ShownTable.of(table)));
        sheet.remarks().stream().filter(note -> !note.warning()).forEach(page::note);
    }

    private static Table values(Result result) {
        List<List<Value>> rows = new ArrayList<>();
        result.sections().stream()
                .sorted(Comparator.comparing(result::isTechnical))
                .forEach(section -> {
                    for (Quantity quantity : section.quantities()) {
                        boolean isFirst = quantity.equals(section.quantities().get(0));
                        rows.add(List.of(
                                Value.of(isFirst ? section.heading() : ""),
                                Value.of(quantity.label()),
                                quantity.value()));
                    }
                });
        return new Table("values", "Further results", columns("Topic", "Result", "Value"), rows);
    }

    /**
     * Writes the inputs, and the command that reproduces the sheet. It writes nothing for a sheet with no given input, such
     * as a validation's.
     */
    private void provenance(Sheet sheet) {
        Calculation calculation = sheet.calculation();
        boolean isOneCommand = calculation.combining().equals(Combining.ALL);
        Map<String, List<Value>> given = new LinkedHashMap<>();
        Set<String> defaults = new LinkedHashSet<>();
        sheet.scenarios().stream()
                .flatMap(scenario -> scenario.inputs().all().stream())
                .forEach(input -> {
                    Parameter<?> parameter = input.parameter();
                    if (input.given()) {
                        given.computeIfAbsent(
                                parameter.name(),
                                name -> List.of(
                                        Value.of(parameter.label()),
                                        Value.of(asGiven(
                                                parameter, calculation.options().getOrDefault(name, List.of())))));
                    } else {
                        defaults.add(DisplayText.withLabel(input));
                    }
                });
        if (!given.isEmpty()) {
            page.table(
                    Caption.plain("Inputs"),
                    ShownTable.asItIs(
                            new Table("inputs", "Inputs", columns("Input", "As given"), List.copyOf(given.values()))));
            page.note(new Note(
                    (defaults.isEmpty() ? "" : "By default: " + String.join("; ", defaults) + ". ")
                            + (isOneCommand ? "To reproduce:" : "To reproduce, run the study file."),
                    /* warning= */ false));
        }
        if (!given.isEmpty() && isOneCommand) {
            page.command(calculation.commandLine()
                    + sheet.plot().map(key -> " --plot " + key).orElse("")
                    + sheet.whatIf()
                            .map(found -> " --what-if " + Prose.exact(found.factor()))
                            .orElse(""));
        }
    }

    /** An option's values as typed, with a space after each comma of a list so that "3,2" does not read as a decimal. */
    private static String asGiven(Parameter<?> parameter, List<String> texts) {
        String typed = String.join("; ", texts);
        boolean isList = parameter.type() instanceof NumbersType || parameter.type() instanceof TwoByTwoType;
        return isList ? typed.replaceAll(", ?", ", ") : typed;
    }

    private static List<Table.Column> columns(String... labels) {
        return Arrays.stream(labels)
                .map(label -> new Table.Column(label, label))
                .toList();
    }
}
