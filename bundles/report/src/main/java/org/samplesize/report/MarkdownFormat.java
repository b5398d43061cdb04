package org.samplesize.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.ShownTable;
import org.samplesize.report.document.Caption;
import org.samplesize.report.document.Document;
import org.samplesize.report.document.Page;

/** A report in Markdown. It is one file of text, so a curve is a table of its points. */
@Component(property = "format=markdown")
public final class MarkdownFormat implements ReportFormat {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|#~$!]");
    private static final Pattern LIST_START = Pattern.compile("^(\\d*)([-+=.)])(?=[ =-]|$)");
    private static final int MOST_POINTS = 12;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Markdown markdown = new Markdown();
        Document.write(report, markdown);
        out.write((String.join("\n\n", markdown.blocks) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static String escape(String text) {
        String inline =
                MARKUP.matcher(text.strip().replaceAll("\\s*\\R\\s*", " ")).replaceAll("\\\\$0");
        return inline.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static final class Markdown implements Page {
        private final List<String> blocks = new ArrayList<>();

        @Override
        public void heading(int level, String text) {
            blocks.add("#".repeat(level) + " " + escape(text));
        }

        @Override
        public void answer(String text) {
            blocks.add("**" + escape(text) + "**");
        }

        @Override
        public void paragraph(String text) {
            blocks.add(block(text));
        }

        @Override
        public void note(Note note) {
            blocks.add((note.warning() ? "**Warning:** " : "") + block(note.text()));
        }

        @Override
        public void table(Caption caption, ShownTable table) {
            if (!caption.whole().isEmpty()) {
                blocks.add("*" + escape(caption.whole()) + "*");
            }
            List<String> lines = new ArrayList<>();
            table.allRows().forEach(cells -> lines.add(row(cells.stream().map(MarkdownFormat::escape))));
            lines.add(1, row(table.isWords().stream().map(isWords -> isWords ? "---" : "--:")));
            blocks.add(String.join("\n", lines));
        }

        @Override
        public void panels(Caption caption, List<Chart> charts) {
            blocks.add("*" + escape(caption.whole()) + "*");
            smallFigures(charts);
        }

        /**
         * Writes a curve as a table. A grid's chart and a what-if's bars are skipped, since their numbers already stand in
         * a table.
         */
        @Override
        public void figure(Caption caption, Chart chart) {
            if (chart instanceof Chart.Lines lines && !lines.curve().key().equals("grid")) {
                Curve curve = lines.curve();
                for (Curve.Series series : curve.series()) {
                    String label = curve.series().size() > 1 ? " (" + series.label() + ")" : "";
                    table(Caption.plain(caption.text() + label), ShownTable.of(points(curve, series)));
                }
            }
        }

        @Override
        public void smallFigures(List<Chart> charts) {
            charts.forEach(chart -> figure(Caption.plain(chart.title()), chart));
        }

        @Override
        public void startAppendix() {
            blocks.add("---");
        }

        private static Table points(Curve curve, Curve.Series series) {
            int stride = (series.points().size() + MOST_POINTS - 1) / MOST_POINTS;
            List<Curve.Point> shown = IntStream.iterate(
                            0, i -> i < series.points().size(), i -> i + stride)
                    .mapToObj(series.points()::get)
                    .toList();
            return Table.of(curve.key(), curve.title(), shown)
                    .column("x", curve.x().label(), point -> Value.of(point.x()))
                    .column("y", curve.y().label(), point -> Value.of(point.y()))
                    .build();
        }

        @Override
        public void command(String line) {
            blocks.add(line.indent(4).stripTrailing());
        }

        private static String block(String text) {
            return LIST_START.matcher(escape(text)).replaceFirst("$1\\\\$2");
        }

        private static String row(Stream<String> cells) {
            return cells.collect(Collectors.joining(" | ", "| ", " |"));
        }
    }
}
