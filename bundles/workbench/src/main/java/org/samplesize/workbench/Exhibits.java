package org.samplesize.workbench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Format;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormWording;

/** The parts of a result as widgets. Each table, chart and paragraph can be copied, or saved alone. */
record Exhibits(MainWindow window, Form form) {
    private static final int LONGEST_BESIDE_LABEL = 24;

    void paragraph(Composite place, String id, String words) {
        Composite top = Look.row(place, 2);
        Look.heading(top, "For the protocol");
        Look.named(Look.button(top, "Copy", () -> window.exports().copyParagraph(words)), "copy:" + id);
        Look.named(copyable(place, words), id);
    }

    TableViewer table(Composite place, Table table) {
        title(place, table);
        return Tables.create(place, table);
    }

    /** Shows a table as a grid of labels, so that its first column and its headings wrap and it needs no scrolling. */
    void narrowTable(Composite place, Table table) {
        title(place, table);
        Composite grid = Look.named(Look.row(place, table.columns().size()), "table:" + table.key());
        List<Value> header = table.columns().stream()
                .map(column -> Value.of(column.label().replaceAll("(?<=\\w{4}) ", "\n")))
                .toList();
        Stream.concat(Stream.of(header), table.rows().stream()).forEach(row -> {
            Look.paragraph(grid, row.get(0).text());
            for (Value cell : row.subList(1, row.size())) {
                Label label = new Label(grid, SWT.RIGHT);
                label.setText(Look.literal(cell.text()));
                GridDataFactory.swtDefaults()
                        .align(SWT.END, SWT.CENTER)
                        .indent(6, 0)
                        .applyTo(label);
            }
        });
        Arrays.stream(grid.getChildren()).limit(header.size()).forEach(heading -> heading.setForeground(Look.muted()));
    }

    private void title(Composite place, Table table) {
        Composite top = Look.row(place, 3);
        Look.heading(top, table.title());
        Look.link(top, "copy:" + table.key(), "Copy", () -> window.exports().copyTable(table));
        Look.link(
                top, "save:" + table.key(), "Save\u2026", () -> window.exports().table(table));
    }

    ChartCanvas chart(Composite place) {
        Composite whole = Look.row(place, 1);
        ChartCanvas canvas = new ChartCanvas(whole);
        Composite links = Look.row(whole, 3);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(links);
        Look.link(
                links,
                "copy:chart",
                "Copy",
                () -> canvas.chart()
                        .ifPresent(chart -> window.copy(
                                "The chart", display -> Clip.picture(display, Exports.picture(chart, Format.PNG)))));
        Look.link(
                links,
                "save:png",
                "Save as PNG\u2026",
                () -> canvas.chart().ifPresent(chart -> window.exports().chart(chart, Format.PNG)));
        Look.link(
                links,
                "save:svg",
                "as SVG\u2026",
                () -> canvas.chart().ifPresent(chart -> window.exports().chart(chart, Format.SVG)));
        return canvas;
    }

    void warnings(Composite place, List<Note> remarks) {
        remarks.stream().filter(Note::warning).forEach(note -> remark(place, note));
    }

    void notes(Composite place, List<Note> remarks) {
        remarks.stream().filter(note -> !note.warning()).forEach(note -> remark(place, note));
    }

    private void remark(Composite place, Note note) {
        Label label =
                Look.paragraph(place, (note.warning() ? "Warning: " : "") + new FormWording(form).of(note.text()));
        label.setForeground(note.warning() ? Look.alarm() : Look.muted());
        ((GridData) label.getLayoutData()).verticalIndent = 4;
    }

    /** Shows a result's sections, with the technical ones last, and then its tables. */
    void details(Composite place, Result result) {
        for (Section section : result.sections().stream()
                .sorted(Comparator.comparing(result::isTechnical))
                .toList()) {
            Composite top = Look.row(place, 2);
            Look.heading(top, section.heading());
            Table table = Table.of("values", section.heading(), section.quantities())
                    .column("label", section.heading(), quantity -> Value.of(quantity.label()))
                    .column("value", "Value", Quantity::value)
                    .build();
            Look.link(top, "copy:values", "Copy", () -> window.exports().copyTable(table));
            Composite values = Look.row(place, 2);
            section.quantities().forEach(quantity -> quantity(values, quantity));
        }
        result.tables().forEach(table -> table(place, table));
    }

    /** A long value, such as a prior to paste, has the whole width and can be selected. */
    private static void quantity(Composite values, Quantity quantity) {
        Label label = Look.paragraph(values, quantity.label());
        String text = quantity.value().text();
        if (text.length() > LONGEST_BESIDE_LABEL) {
            ((GridData) label.getLayoutData()).horizontalSpan = 2;
            ((GridData) copyable(values, text).getLayoutData()).horizontalSpan = 2;
        } else {
            Label value = new Label(values, SWT.RIGHT);
            value.setText(Look.literal(text));
            GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(value);
        }
    }

    private static Text copyable(Composite place, String words) {
        Text text = new Text(place, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        text.setText(words);
        text.addListener(SWT.Traverse, event -> event.doit = true);
        Look.across().hint(1, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
