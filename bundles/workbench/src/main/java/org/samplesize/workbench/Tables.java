package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.samplesize.api.result.Table;
import org.samplesize.api.result.Value;
import org.samplesize.core.scenario.GridTable;
import org.samplesize.core.scenario.Sheet;

/** A result's table as a widget, and as text for the clipboard. */
final class Tables {
    private static final int MOST_ROWS_SHOWN = 12;
    private static final int ROWS_MEASURED = 200;

    private Tables() {}

    /** Ctrl-C copies the whole table. */
    static Control create(Composite parent, Table table) {
        TableViewer viewer =
                new TableViewer(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.H_SCROLL | SWT.V_SCROLL);
        // GTK complains of scroll bars in a widget that has no size yet.
        viewer.getTable().setSize(200, 100);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        GC measure = new GC(viewer.getTable());
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            String label = table.columns().get(i).label();
            boolean words =
                    table.rows().stream().limit(ROWS_MEASURED).anyMatch(row -> row.get(index) instanceof Value.Text);
            TableViewerColumn column = new TableViewerColumn(viewer, words ? SWT.LEFT : SWT.RIGHT);
            column.getColumn().setText(Look.literal(label.replaceFirst("^--", "")));
            column.setLabelProvider(
                    ColumnLabelProvider.createTextProvider(row -> ((Value) ((List<?>) row).get(index)).text()));
            Stream<String> cells = table.rows().stream()
                    .limit(ROWS_MEASURED)
                    .map(row -> row.get(index).text());
            column.getColumn()
                    .setWidth(24
                            + Stream.concat(Stream.of(label), cells)
                                    .mapToInt(text -> measure.textExtent(text).x)
                                    .max()
                                    .orElse(0));
        }
        measure.dispose();
        viewer.getTable().setHeaderVisible(true);
        viewer.setInput(table.rows());
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                Look.copy(event.display, text(table));
            }
        });
        int rows = Math.min(MOST_ROWS_SHOWN, table.rows().size());
        Look.across()
                .hint(1, (rows + 1) * viewer.getTable().getItemHeight() + 12)
                .applyTo(viewer.getTable());
        return Look.named(viewer.getTable(), "table:" + table.key());
    }

    /** Separated by tabs, which spreadsheets and word processors paste as a table. No cell starts a formula. */
    static String text(Table table) {
        Stream<List<Value>> header = Stream.of(table.columns().stream()
                .map(column -> Value.of(column.label().replaceFirst("^--", "")))
                .toList());
        return Stream.concat(header, table.rows().stream())
                .map(row -> row.stream().map(Tables::cell).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String cell(Value value) {
        String text = value.text().replaceAll("\\s", " ");
        return value instanceof Value.Text && text.matches("\\s*[=+@].*|\\s*-(?![\\d.]+$).*") ? "'" + text : text;
    }

    /** The tables of a sheet: the grid's, or else the result's values and its own tables. */
    static List<Table> of(Sheet sheet) {
        if (sheet.isGrid()) {
            return List.of(GridTable.of(sheet).table());
        }
        List<Table> tables = new ArrayList<>();
        sheet.first().result().ifPresent(result -> {
            tables.add(new Table(
                    "results",
                    "Results",
                    List.of(new Table.Column("label", "Result"), new Table.Column("value", "Value")),
                    result.quantities().stream()
                            .map(quantity -> List.of(Value.of(quantity.label()), quantity.value()))
                            .toList()));
            tables.addAll(result.tables());
        });
        return tables;
    }
}
