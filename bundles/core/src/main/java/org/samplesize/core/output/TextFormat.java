package org.samplesize.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;

/** A report for reading in a terminal. */
@Component(property = "format=text")
public final class TextFormat implements ReportFormat {
    private static final int WIDEST_LABEL = 62;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        if (report.isStudy()) {
            text.append(underlined(report.title(), "="))
                    .append(report.sheets().size() > 1 ? table(report.overview()) : "");
        }
        for (Sheet sheet : report.sheets()) {
            text.append(report.isStudy() ? "\n" + underlined(sheet.calculation().title(), "-") : "");
            text.append(
                    sheet.isGrid()
                            ? grid(sheet)
                            : sheet.first()
                                    .result()
                                    .map(result -> of(result, report.listsCurves()))
                                    .orElse(Wrapping.wrap(
                                            sheet.first().outcome().message(), "", "")));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String underlined(String heading, String rule) {
        return Wrapping.wrap(heading, "", "") + rule.repeat(Math.min(Wrapping.WIDTH, heading.length())) + "\n";
    }

    private static String grid(Sheet sheet) {
        GridTable grid = GridTable.of(sheet);
        Table table = grid.table();
        StringBuilder text = new StringBuilder(
                table(new Table(table.key(), sheet.headline(), table.columns(), table.rows()))
                                .stripLeading() + "\n");
        grid.remarks().forEach(remark -> text.append(Wrapping.wrap(remark.text(), "", "  ")));
        return text.toString();
    }

    private static String of(Result result, boolean curves) {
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
    public static String table(Table table) {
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
