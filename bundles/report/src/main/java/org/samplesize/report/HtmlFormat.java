package org.samplesize.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Value;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;

/** One page that needs no other file. */
@Component(property = "format=html")
public final class HtmlFormat implements ReportFormat {
    private final ChartPainter painter;

    @Activate
    public HtmlFormat(@Reference ChartPainter painter) {
        this.painter = painter;
    }

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Html html = new Html();
        new Document(html).write(report);
        try (InputStream style = HtmlFormat.class.getResourceAsStream("report.css")) {
            String page = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    + element("title", "", report.title()) + "<style>\n"
                    + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n" + html.body + "</body>\n</html>\n";
            out.write(page.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String element(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private final class Html implements Page {
        private final StringBuilder body = new StringBuilder();
        private int charts;

        @Override
        public void heading(int level, String text) {
            body.append(element("h" + level, "", text));
        }

        @Override
        public void answer(String text) {
            body.append(element("p", " class=\"answer\"", text));
        }

        @Override
        public void paragraph(String text) {
            body.append(element("p", "", text));
        }

        @Override
        public void note(Note note) {
            body.append(
                    note.warning()
                            ? element("p", " class=\"warning\"", "Warning: " + note.text())
                            : element("p", " class=\"note\"", note.text()));
        }

        @Override
        public void quotation(String text) {
            body.append(element("blockquote", "", text));
        }

        @Override
        public void table(List<String> header, List<List<Value>> rows) {
            List<String> styles = IntStream.range(0, header.size())
                    .mapToObj(column -> Document.isWords(rows, column) ? "" : " class=\"number\"")
                    .toList();
            body.append("<table>\n<thead>");
            row("th", styles, header);
            body.append("</thead>\n<tbody>\n");
            rows.forEach(row -> row("td", styles, row.stream().map(Value::text).toList()));
            body.append("</tbody>\n</table>\n");
        }

        private void row(String tag, List<String> styles, List<String> cells) {
            body.append("<tr>");
            for (int column = 0; column < cells.size(); column++) {
                body.append(element(tag, styles.get(column), cells.get(column)).stripTrailing());
            }
            body.append("</tr>\n");
        }

        @Override
        public void chart(Curve curve) {
            try {
                String svg =
                        painter.svg(List.of(curve), ChartFormats.WIDTH, ChartFormats.HEIGHT, "chart" + ++charts + "-");
                body.append(
                        "<figure role=\"img\" aria-label=\"" + escape(curve.title()) + "\">\n" + svg + "\n</figure>\n");
            } catch (UsageException e) {
                note(new Note(curve.title() + ". " + e.getMessage(), true));
            }
        }

        @Override
        public void command(String line) {
            body.append(element("pre", "", line));
        }
    }
}
