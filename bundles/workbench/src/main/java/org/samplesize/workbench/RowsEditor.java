package org.samplesize.workbench;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;

/** Lists that run in parallel, as one table with a row for each level, stratum or confounder. */
record RowsEditor(Form form, FormItem item, Edits edits, FieldActions actions) {
    /** Makes the table. The function makes the heading of each column. */
    void create(Composite parent, BiFunction<Composite, FormItem.Field, Composite> caption) {
        Composite grid = Look.row(parent, item.fields().size() + 2);
        new Label(grid, SWT.NONE);
        for (FormItem.Field field : item.fields()) {
            Composite heading = caption.apply(grid, field);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(heading);
            Look.across().align(SWT.FILL, SWT.BEGINNING).hint(30, SWT.DEFAULT).applyTo(heading);
        }
        new Label(grid, SWT.NONE);
        IntStream.range(0, item.rows(form)).forEach(row -> createRow(grid, row));
    }

    void offerRow(Composite parent) {
        String text = "Add " + Prose.withArticle(noun());
        actions.word(parent, "add:" + item.anchor().name(), "+ " + text, text, () -> {
            int row = item.rows(form);
            // A blank box is kept in the form, so that the new row is a step to undo.
            form.type(firstColumn(), row, "");
            edits.chose(firstColumn(), row);
        });
    }

    private void createRow(Composite grid, int row) {
        new Label(grid, SWT.NONE).setText(Integer.toString(row + 1));
        item.fields().forEach(field -> new Editors(form, field.parameter(), edits, actions).cell(grid, row));
        actions.word(
                grid,
                "remove:" + item.anchor().name() + ":" + row,
                " \u2715 ",
                "Remove " + noun() + " " + (row + 1),
                () -> {
                    form.removeRow(firstColumn(), row);
                    edits.chose(firstColumn(), row);
                });
    }

    private Parameter<?> firstColumn() {
        return item.fields().get(0).parameter();
    }

    private String noun() {
        return DisplayText.inSentence(item.rowNoun());
    }
}
