package org.samplesize.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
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
import org.samplesize.core.scenario.Exhibit;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.ShownTable;

/** A report for reading in a terminal. */
@Component(property = "format=text")
public final class TextFormat implements ReportFormat {
    private static final int WIDEST_LABEL = 62;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        if (report.isStudy()) {
            text.append(underlined(report.title(), "="))
                    .append(prose(report.note()))
                    .append(prose(report.agreement().orElse("")))
                    .append(report.needsOverview() ? table(report.overview()) : "");
        }
        for (Sheet sheet : report.sheets()) {
            text.append(report.isStudy() ? "\n" + underlined(sheet.calculation().title(), "-") : "");
            String note = sheet.calculation().presentation().note();
            text.append(note.isEmpty() ? "" : Wrapping.wrap(note, "", "") + "\n");
            if (!sheet.exhibits().isEmpty()) {
                sheet.exhibits().forEach(exhibit -> text.append(exhibit(exhibit)));
                text.append(warnings(sheet)).append(remarks("Note: ", sheet.omissions().stream()));
            } else {
                text.append(sheet.isGrid() ? grid(sheet) : lone(sheet, report.listsCurves()));
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String prose(String text) {
        return text.isEmpty() ? "" : "\n" + Wrapping.wrap(text, "", "");
    }

    private static String exhibit(Exhibit exhibit) {
        StringBuilder text = new StringBuilder(prose(exhibit.title()));
        if (exhibit instanceof Exhibit.Tabulated table) {
            text.append(table.parts().stream().map(TextFormat::cells).collect(Collectors.joining("\n")));
        } else {
            text.append("  A report in HTML or Word draws this figure.\n");
        }
        exhibit.notes()
                .forEach(note ->
                        text.append(Wrapping.wrap((note.warning() ? "Warning: " : "") + note.text(), "  ", "    ")));
        return text.toString();
    }

    private static String underlined(String heading, String rule) {
        return Wrapping.wrap(heading, "", "") + rule.repeat(Math.min(Wrapping.WIDTH, heading.length())) + "\n";
    }

    private static String grid(Sheet sheet) {
        return Wrapping.wrap(sheet.headline(), "", "")
                + GridTable.twoWay(sheet).map(TextFormat::table).orElse("")
                + table(GridTable.of(sheet))
                + warnings(sheet)
                + notes(sheet)
                + paragraph(sheet);
    }

    private static String lone(Sheet sheet, boolean curves) {
        if (sheet.first().result().isEmpty()) {
            return Wrapping.wrap(sheet.first().outcome().message(), "", "");
        }
        Result result = sheet.first().result().get();
        StringBuilder text = new StringBuilder(Wrapping.wrap(result.headline(), "", "")
                + warnings(sheet)
                + sections(result, section -> !result.isTechnical(section)));
        result.tables().forEach(table -> text.append(table(table)));
        sheet.whatIf()
                .ifPresent(found ->
                        text.append(table(found.table())).append('\n').append(Wrapping.wrap(found.note(), "  ", "  ")));
        if (curves) {
            result.curves().forEach(curve -> text.append(curve(curve)));
        }
        return text + notes(sheet) + paragraph(sheet) + sections(result, result::isTechnical);
    }

    private static String sections(Result result, Predicate<Section> wanted) {
        int widest = result.sections().stream()
                .flatMap(section -> section.quantities().stream())
                .mapToInt(quantity -> quantity.label().length())
                .filter(width -> width <= WIDEST_LABEL)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        result.sections().stream().filter(wanted).forEach(section -> {
            text.append('\n').append(Wrapping.wrap(section.heading(), "", ""));
            section.quantities().forEach(quantity -> text.append(line(quantity, widest + 4)));
        });
        return text.toString();
    }

    /** A value that would wrap, such as an option to paste, stands close to its label and stays on one line if it can. */
    private static String line(Quantity quantity, int column) {
        String value = quantity.value().text();
        return Wrapping.entry("  " + quantity.label(), column + value.length() > Wrapping.WIDTH ? 4 : column, value);
    }

    private static String warnings(Sheet sheet) {
        return remarks("Warning: ", sheet.remarks().stream().filter(Note::warning));
    }

    private static String notes(Sheet sheet) {
        return remarks("Note: ", sheet.remarks().stream().filter(note -> !note.warning()));
    }

    private static String remarks(String opening, Stream<Note> notes) {
        return notes.map(note -> "\n" + Wrapping.wrap(opening + note.text(), "", "  "))
                .collect(Collectors.joining());
    }

    private static String paragraph(Sheet sheet) {
        return "\nFor the protocol\n" + Wrapping.wrap(sheet.paragraph(), "  ", "  ");
    }

    private static String curve(Curve curve) {
        StringBuilder text = new StringBuilder();
        for (Curve.Series series : curve.series()) {
            String title = curve.title() + (curve.series().size() > 1 ? ": " + series.label() : "");
            text.append(table(Table.of(curve.key(), title, series.points())
                    .column("x", curve.x().label(), point -> Value.of(point.x()))
                    .column("y", curve.y().label(), point -> Value.of(point.y()))
                    .build()));
        }
        return text.toString();
    }

    /** The table in plain text, with columns of words aligned left and the others right. */
    public static String table(Table table) {
        return "\n" + Wrapping.wrap(table.title(), "", "") + cells(ShownTable.of(table));
    }

    /** A heading above the last row of headings may run on over the columns that it spans, and so does not set a width. */
    private static String cells(ShownTable table) {
        List<List<String>> rows = table.allRows();
        int spanning = table.headings().size() - 1;
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size()).toList();
        int start = 0;
        for (int column = 0; column < table.width(); column++) {
            int place = column;
            int width = rows.stream()
                    .skip(spanning)
                    .mapToInt(row -> row.get(place).length())
                    .max()
                    .orElse(0);
            for (int line = 0; line < rows.size(); line++) {
                String cell = rows.get(line).get(column).replace('\u00A0', ' ');
                int indent = table.isWords().get(column) || line < spanning ? 0 : width - cell.length();
                if (!cell.isEmpty()) {
                    lines.get(line)
                            .append(" "
                                    .repeat(Math.max(
                                            2,
                                            start + 2 + indent - lines.get(line).length())))
                            .append(cell);
                }
            }
            start += 2 + width;
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
