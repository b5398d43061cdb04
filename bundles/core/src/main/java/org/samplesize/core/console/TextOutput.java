package org.samplesize.core.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.frontend.Wrapping;

/** A result for reading in a terminal. */
final class TextOutput {
    private static final int WIDEST_LABEL = 62;

    private TextOutput() {}

    static String of(Result result, boolean curves) {
        StringBuilder text = new StringBuilder(Wrapping.wrap(result.headline(), "", ""));
        int widest = result.sections().stream()
                .flatMap(section -> section.quantities().stream())
                .mapToInt(quantity -> quantity.label().length())
                .filter(width -> width <= WIDEST_LABEL)
                .max()
                .orElse(0);
        for (Section section : result.sections()) {
            text.append('\n').append(Wrapping.wrap(section.heading(), "", ""));
            for (Quantity quantity : section.quantities()) {
                text.append(Wrapping.entry(
                        "  " + quantity.label(), widest + 4, quantity.value().text()));
            }
        }
        result.tables().forEach(table -> text.append(table(table)));
        if (curves) {
            result.curves().forEach(curve -> text.append(curve(curve)));
        }
        for (Note note : result.notes()) {
            text.append('\n').append(Wrapping.wrap((note.warning() ? "Warning: " : "Note: ") + note.text(), "", "  "));
        }
        return text.append("\nFor the protocol\n")
                .append(Wrapping.wrap(result.statement(), "  ", "  "))
                .toString();
    }

    private static String curve(Curve curve) {
        StringBuilder text = new StringBuilder();
        List<Table.Column> columns = List.of(
                new Table.Column("x", curve.x().label()),
                new Table.Column("y", curve.y().label()));
        for (Curve.Series series : curve.series()) {
            List<List<Value>> rows = series.points().stream()
                    .map(point -> List.of(Value.of(point.x()), Value.of(point.y())))
                    .toList();
            String title = curve.title() + (curve.series().size() > 1 ? ": " + series.label() : "");
            text.append(table(new Table(curve.key(), title, columns, rows)));
        }
        return text.toString();
    }

    /** Columns of words are set left, and the others right. */
    static String table(Table table) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(table.rows().size() + 1L)
                .toList();
        for (int column = 0; column < table.columns().size(); column++) {
            List<String> cells =
                    new ArrayList<>(List.of(table.columns().get(column).label()));
            boolean words = false;
            for (List<Value> row : table.rows()) {
                cells.add(row.get(column).text());
                words |= row.get(column) instanceof Value.Text text
                        && !text.text().isEmpty();
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < cells.size(); line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                lines.get(line).append("  ").append(words ? cells.get(line) + padding : padding + cells.get(line));
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining("", "\n" + Wrapping.wrap(table.title(), "", ""), ""));
    }
}
