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
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.samplesize.api.result.Note;
import org.samplesize.api.result.Quantity;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Section;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.reporting.Format;
import org.samplesize.workbench.form.Form;

/** The parts of a result as widgets. Each table, chart and paragraph can be copied, or saved alone. */
record Exhibits(MainWindow window, Form form) {
    private static final int LONGEST_BESIDE_LABEL = 24;

    /** Across a wider gap, the eye loses which value belongs to which label. */
    private static final int WIDEST_VALUES = 580;

    /** Makes a paragraph for the protocol, and returns its text. Every way of copying from it goes through {@link Exports}. */
    Text paragraph(Composite place, String id, String words) {
        ToolBar tools = titled(place, "For the protocol");
        Text text = Look.named(copyable(place, words), id);
        Runnable copySelection = () ->
                exports().copyParagraph(form, text.getSelectionCount() > 0 ? text.getSelectionText() : text.getText());
        copyTool(tools, id, () -> exports().copyParagraph(form, text.getText())).setText("Copy");
        text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && (event.keyCode == 'c' || event.keyCode == SWT.INSERT)) {
                event.doit = false;
                event.display.asyncExec(copySelection);
            }
        });
        text.addListener(SWT.MenuDetect, event -> {
            event.doit = false;
            Popup.show(tools, List.of(new Popup.Item("Copy", copySelection)));
        });
        return text;
    }

    TableViewer table(Composite place, Table table) {
        title(place, table);
        return Tables.create(place, table, () -> exports().copyTable(form, table));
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
        Arrays.stream(grid.getChildren())
                .limit(header.size())
                .forEach(heading -> heading.setForeground(Palette.current().muted()));
    }

    private void title(Composite place, Table table) {
        ToolBar tools = titled(place, table.title());
        copyTool(tools, table.key(), () -> exports().copyTable(form, table));
        tool(tools, "save", table.key(), "Save as CSV\u2026", () -> exports().table(form, table));
    }

    ChartCanvas chart(Composite place) {
        Composite whole = Look.row(place, 2);
        ChartCanvas canvas = new ChartCanvas(whole);
        ToolBar tools = new ToolBar(whole, SWT.FLAT | SWT.VERTICAL);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(tools);
        copyTool(
                tools,
                "chart",
                () -> canvas.chart().ifPresent(chart -> exports().copyChart(form, chart)));
        tool(
                tools,
                "save",
                "chart",
                "Save the chart\u2026",
                () -> canvas.chart()
                        .ifPresent(chart -> Popup.show(
                                tools,
                                List.of(
                                        new Popup.Item(
                                                "Save as PNG\u2026",
                                                () -> exports().chart(form, chart, Format.PNG)),
                                        new Popup.Item(
                                                "Save as SVG\u2026",
                                                () -> exports().chart(form, chart, Format.SVG))))));
        return canvas;
    }

    void warnings(Composite place, List<Note> remarks) {
        remarks.stream()
                .filter(Note::warning)
                .forEach(note -> Notice.warning(place, "warning", inFormWords(note.text())));
    }

    void notes(Composite place, List<Note> remarks) {
        List<Note> notes = remarks.stream().filter(note -> !note.warning()).toList();
        if (!notes.isEmpty()) {
            Look.heading(place, "Notes");
            notes.forEach(note -> Look.paragraph(place, inFormWords(note.text())));
        }
    }

    String inFormWords(String text) {
        return window.study().wording(form).of(text);
    }

    /** Shows a result's sections, with the technical ones last, and then its tables. */
    void details(Composite place, Result result) {
        for (Section section : result.sections().stream()
                .sorted(Comparator.comparing(result::isTechnical))
                .toList()) {
            if (section.quantities().stream().allMatch(quantity -> isOptionToPaste(quantity, result))) {
                continue;
            }
            Table table = Table.of("values", section.heading(), section.quantities())
                    .column("label", section.heading(), quantity -> Value.of(quantity.label()))
                    .column("value", "Value", Quantity::value)
                    .build();
            Composite block = Look.row(place, 1);
            Look.across()
                    .align(SWT.BEGINNING, SWT.CENTER)
                    .hint(WIDEST_VALUES, SWT.DEFAULT)
                    .applyTo(block);
            copyTool(titled(block, section.heading()), "values", () -> exports().copyTable(form, table));
            Composite values = Look.row(block, 2);
            section.quantities().forEach(quantity -> quantity(values, quantity));
        }
        result.tables().forEach(table -> table(place, table));
    }

    /** Whether the value is an option for another command, which a button carries over in the window. */
    private static boolean isOptionToPaste(Quantity quantity, Result result) {
        return result.nextSteps().stream()
                .flatMap(step -> step.options().entrySet().stream())
                .anyMatch(option -> quantity.value().text().equals("--" + option.getKey() + " " + option.getValue()));
    }

    /** Makes a heading, and returns the empty toolbar beside it. */
    private static ToolBar titled(Composite place, String title) {
        Composite top = Look.row(place, 2);
        Look.heading(top, title);
        ToolBar tools = new ToolBar(top, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(tools);
        return tools;
    }

    private static ToolItem copyTool(ToolBar tools, String subject, Runnable action) {
        return tool(tools, "copy", subject, "Copy, to paste into Word", action);
    }

    private static ToolItem tool(ToolBar tools, String icon, String subject, String tip, Runnable action) {
        ToolItem tool = Look.named(new ToolItem(tools, SWT.PUSH), icon + ":" + subject);
        tool.setImage(Icons.image(icon));
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> event.display.asyncExec(action));
        return tool;
    }

    private Exports exports() {
        return window.exports();
    }

    /** A long value has the whole width and can be selected. */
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
        text.setBackground(Palette.paper());
        text.addListener(SWT.Traverse, event -> event.doit = true);
        Look.across().hint(1, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
