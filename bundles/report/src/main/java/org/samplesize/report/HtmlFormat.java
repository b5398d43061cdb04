package org.samplesize.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.api.result.Note;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Escapes;
import org.samplesize.core.reporting.Report;
import org.samplesize.core.reporting.ReportFormat;
import org.samplesize.core.scenario.Chart;
import org.samplesize.core.scenario.ShownTable;
import org.samplesize.report.document.Caption;
import org.samplesize.report.document.Document;
import org.samplesize.report.document.Page;

/** One page that needs no other file. */
@Component(property = "format=html")
public final class HtmlFormat implements ReportFormat {
    private static final int MOST_UNBROKEN_ROWS = 16;
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 9;

    private final ChartPainter painter;

    @Activate
    public HtmlFormat(@Reference ChartPainter painter) {
        this.painter = painter;
    }

    @Override
    public void write(Report report, OutputStream out) throws IOException {
        Html html = new Html();
        Document.write(report, html);
        try (InputStream style = HtmlFormat.class.getResourceAsStream("report.css")) {
            String page = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    + element("title", "", report.title()) + "<style>\n"
                    + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n" + html.body + "</section>\n</body>\n</html>\n";
            out.write(page.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String element(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + Escapes.html(text) + "</" + tag + ">\n";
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
        public void table(Caption caption, ShownTable table) {
            String classes = (table.rows().size() > MOST_UNBROKEN_ROWS ? "long" : "short")
                    + (table.width() > MOST_COLUMNS_AT_FULL_SIZE ? " wide" : "");
            body.append("<table class=\"" + classes + "\">\n")
                    .append(caption.whole().isEmpty() ? "" : element("caption", "", caption.whole()))
                    .append("<thead>");
            int last = table.headings().size() - 1;
            table.headings().subList(0, last).forEach(this::spanningRow);
            row("th", table, table.headings().get(last));
            body.append("</thead>\n<tbody>\n");
            table.rows().forEach(row -> row("td", table, row));
            body.append("</tbody>\n</table>\n");
        }

        private void spanningRow(List<String> headings) {
            body.append("<tr>");
            for (int from = 0; from < headings.size(); from += ShownTable.span(headings, from)) {
                String style = headings.get(from).isEmpty() ? "blank" : "span";
                body.append(element(
                                "th",
                                " class=\"" + style + "\" colspan=\"" + ShownTable.span(headings, from) + "\"",
                                headings.get(from))
                        .stripTrailing());
            }
            body.append("</tr>\n");
        }

        private void row(String tag, ShownTable table, List<String> cells) {
            body.append("<tr>");
            for (int column = 0; column < cells.size(); column++) {
                body.append(element(tag, table.isWords().get(column) ? "" : " class=\"number\"", cells.get(column))
                        .stripTrailing());
            }
            body.append("</tr>\n");
        }

        @Override
        public void panels(Caption caption, List<Chart> small) {
            body.append("<figure>");
            smallFigures(small);
            body.append(element("figcaption", "", caption.whole())).append("</figure>\n");
        }

        @Override
        public void figure(Caption caption, Chart chart) {
            body.append("<figure>\n" + picture(chart.untitled(), chart.title(), WIDE, HIGH)
                    + element("figcaption", "", caption.whole()) + "</figure>\n");
        }

        @Override
        public void smallFigures(List<Chart> small) {
            small.forEach(chart -> body.append("<figure class=\"small\">\n"
                    + picture(chart, chart.title(), SMALL_WIDE, Page.smallHeight(chart)) + "</figure>"));
        }

        @Override
        public void startAppendix() {
            body.append("<section class=\"appendix\">\n");
        }

        private String picture(Chart chart, String title, int width, int height) {
            try {
                return "<div role=\"img\" aria-label=\"" + Escapes.html(title) + "\">\n"
                        + painter.svg(List.of(chart), width, height, "chart" + ++charts + "-") + "\n</div>\n";
            } catch (UsageException e) {
                return element("p", " class=\"warning\"", title + ". " + e.getMessage());
            }
        }

        @Override
        public void command(String line) {
            body.append(element("pre", "", line));
        }
    }
}
