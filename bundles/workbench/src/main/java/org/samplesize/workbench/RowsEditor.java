package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;

/** Lists that run in parallel, as one table with a row for each level, stratum or confounder. */
final class RowsEditor {
    private final Form form;
    private final FormItem item;
    private final Edits edits;
    private final Composite whole;
    private final List<Parameter<?>> columns;
    private int rows;

    RowsEditor(Composite parent, Form form, FormItem item, Edits edits) {
        this.form = form;
        this.item = item;
        this.edits = edits;
        whole = Look.row(parent, 1);
        columns = item.fields().stream()
                .<Parameter<?>>map(FormItem.Field::parameter)
                .toList();
        rows = columns.stream()
                .mapToInt(column -> form.cells(column).orElseThrow().size())
                .max()
                .orElse(1);
        build();
    }

    private void build() {
        Look.empty(whole);
        Composite numbered = Look.row(whole, columns.size() + (rows > 1 ? 2 : 0));
        spacer(numbered);
        columns.forEach(column -> Look.across()
                .align(SWT.FILL, SWT.END)
                .hint(30, SWT.DEFAULT)
                .applyTo(Look.paragraph(numbered, column.label())));
        spacer(numbered);
        for (int row = 0; row < rows; row++) {
            addRow(numbered, row);
        }
        Look.link(
                whole,
                "add:" + item.anchor().name(),
                "Add " + Prose.withArticle(DisplayText.inSentence(item.rowNoun())),
                () -> resize(1));
    }

    private void spacer(Composite grid) {
        if (rows > 1) {
            new Label(grid, SWT.NONE);
        }
    }

    private void addRow(Composite grid, int row) {
        if (rows == 1) {
            columns.forEach(column -> new NumberEditor(
                    grid, column, cells(column).get(0), text -> type(column, 0, text), edits::resized));
            return;
        }
        new Label(grid, SWT.NONE).setText(Integer.toString(row + 1));
        columns.forEach(column -> Look.box(
                        grid,
                        "field:" + column.name() + ":" + row,
                        cells(column).get(row).strip(),
                        text -> type(column, row, text))
                .setToolTipText("A number, or a range from:to:step"));
        Look.link(grid, "remove:" + item.anchor().name() + ":" + row, "\u00D7", () -> remove(row))
                .setToolTipText("Remove this row");
    }

    private List<String> cells(Parameter<?> column) {
        List<String> cells = new ArrayList<>(form.cells(column).orElseThrow());
        cells.addAll(Collections.nCopies(Math.max(0, rows - cells.size()), ""));
        return cells;
    }

    private void type(Parameter<?> column, int row, String text) {
        List<String> cells = cells(column);
        cells.set(row, text);
        form.type(column, cells);
        edits.typed();
    }

    private void remove(int row) {
        form.removeRow(columns.get(0), row);
        resize(-1);
    }

    private void resize(int change) {
        if (!whole.isDisposed()) {
            rows += change;
            // Blank cells too are kept, so that the row is a step to undo.
            form.type(columns.get(0), cells(columns.get(0)));
            build();
            edits.resized();
            edits.chose();
        }
    }
}
