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
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;

/** A report in Markdown. It is one file of text, so a curve is a table of its points. */
@Component(property = "format=markdown")
public final class MarkdownFormat implements ReportFormat {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|#~$!]");
    private static final Pattern LIST_START = Pattern.compile("^(\\d*)([-+=.)])(?=[ =-]|$)");
    private static final int MOST_POINTS = 12;

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Markdown markdown = new Markdown();
        new Document(markdown).write(report);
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
        public void quotation(String text) {
            blocks.add("> " + block(text));
        }

        @Override
        public void table(List<String> header, List<List<Value>> rows) {
            StringBuilder table = new StringBuilder(row(header.stream().map(MarkdownFormat::escape)));
            table.append('\n')
                    .append(row(IntStream.range(0, header.size())
                            .mapToObj(column -> Document.isWords(rows, column) ? "---" : "--:")));
            rows.forEach(row -> table.append('\n').append(row(row.stream().map(value -> escape(value.text())))));
            blocks.add(table.toString());
        }

        /** A grid's points already stand in its table. */
        @Override
        public void chart(Curve curve) {
            for (Curve.Series series : curve.key().equals("grid") ? List.<Curve.Series>of() : curve.series()) {
                int stride = (series.points().size() + MOST_POINTS - 1) / MOST_POINTS;
                answer(curve.title() + (curve.series().size() > 1 ? ": " + series.label() : ""));
                table(
                        List.of(curve.x().label(), curve.y().label()),
                        IntStream.iterate(0, i -> i < series.points().size(), i -> i + stride)
                                .mapToObj(series.points()::get)
                                .map(point -> List.of(Value.of(point.x()), Value.of(point.y())))
                                .toList());
            }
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
