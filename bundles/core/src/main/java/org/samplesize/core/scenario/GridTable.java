package org.samplesize.core.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.samplesize.api.input.Input;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;

/** A sheet's main values as tables. */
public final class GridTable {
    private static final int MOST_ACROSS = 8;
    private static final Value BLANK = Value.of("");

    private GridTable() {}

    /** A row for each scenario, with what was varied and the main values. */
    public static Table of(Sheet sheet) {
        Table.Builder<Scenario> table =
                Table.of("scenarios", sheet.isGrid() ? "Each scenario" : "Main results", sheet.scenarios());
        for (String option : sheet.varied()) {
            table.column("--" + option, sheet.label(option), scenario -> Value.of(setting(scenario, option)));
        }
        for (Table.Column value : new MainColumns(sheet).shown()) {
            boolean clashes = sheet.varied().stream().map(sheet::label).anyMatch(value.label()::equals);
            table.column(
                    value.key(),
                    value.label() + (clashes ? " reached" : ""),
                    scenario -> scenario.value(value.key()).orElse(BLANK));
        }
        if (sheet.results().count() < sheet.scenarios().size()) {
            table.column(
                    "status",
                    "No answer",
                    scenario -> scenario.result().isPresent() ? BLANK : Value.of(scenario.status()));
        }
        return table.build();
    }

    /** The answer by two varied inputs, if there are just two and one has few enough values to run across. */
    public static Optional<Table> twoWay(Sheet sheet) {
        if (sheet.varied().size() != 2) {
            return Optional.empty();
        }
        String first = sheet.varied().get(0);
        String second = sheet.varied().get(1);
        boolean turned = texts(sheet, second).size() > texts(sheet, first).size();
        String down = turned ? second : first;
        String across = turned ? first : second;
        boolean isFull = texts(sheet, down).size() * texts(sheet, across).size()
                == sheet.scenarios().size();
        if (!isFull || texts(sheet, across).size() > MOST_ACROSS) {
            return Optional.empty();
        }
        return new MainColumns(sheet).answer().map(answer -> crossed(sheet, answer, down, across));
    }

    private static Table crossed(Sheet sheet, Table.Column answer, String down, String across) {
        Map<String, Table.Column> columns = new LinkedHashMap<>();
        Map<String, List<Value>> rows = new LinkedHashMap<>();
        for (Scenario scenario : sheet.scenarios()) {
            columns.putIfAbsent(
                    text(scenario, across), new Table.Column(text(scenario, across), setting(scenario, across)));
            rows.computeIfAbsent(
                            text(scenario, down), unused -> new ArrayList<>(List.of(Value.of(setting(scenario, down)))))
                    .add(scenario.value(answer.key()).orElse(Value.none("no answer")));
        }
        return new Table(
                "two-way",
                answer.label() + ", by " + DisplayText.inSentence(sheet.label(down)) + " (rows) and "
                        + DisplayText.inSentence(sheet.label(across)) + " (columns)",
                Stream.concat(Stream.of(new Table.Column("--" + down, sheet.label(down))), columns.values().stream())
                        .toList(),
                List.copyOf(rows.values()));
    }

    private static List<String> texts(Sheet sheet, String option) {
        return sheet.scenarios().stream()
                .map(scenario -> text(scenario, option))
                .distinct()
                .toList();
    }

    private static String text(Scenario scenario, String option) {
        return scenario.input(option).map(Input::text).orElse("");
    }

    private static String setting(Scenario scenario, String option) {
        return scenario.input(option).map(DisplayText::of).orElse("");
    }
}
