package org.samplesize.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.api.result.Prose;
import org.samplesize.core.scenario.DisplayText;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.FormWording;

/** The place of one {@link FormItem}: its labels and editors, the marks on an example's values, and its errors. */
final class ItemView {
    private static final String IS_TINTED = "example";

    final Composite box;

    private final Form form;
    private final Edits edits;
    private final Map<Parameter<?>, Label> errors = new HashMap<>();
    private final Map<Parameter<?>, Label> tags = new HashMap<>();
    private FieldActions actions = new FieldActions();

    /** The item, labels and number of rows for which the widgets were made. They are made again when these change. */
    private List<Object> built = List.of();

    ItemView(Composite parent, Form form, Edits edits) {
        this.form = form;
        this.edits = edits;
        box = Look.row(parent, 1);
    }

    List<Popup.Item> actions() {
        return actions.items();
    }

    void invalidate() {
        built = List.of();
    }

    /** Shows the item with its problems. Returns whether anything changed that needs a new layout. */
    boolean show(FormItem item, FormWording wording, List<Problem> problems) {
        int rows = item.isTable() ? item.rows(form) : 1;
        List<Object> wanted = List.of(item, editors(item.fields().get(0)).partLabels(), rows);
        boolean altered = !wanted.equals(built);
        if (altered) {
            built = wanted;
            build(item, rows);
        }
        for (FormItem.Field field : item.fields()) {
            String error = wording.at(field.parameter(), problems);
            boolean needsName = item.fields().size() > 1
                    && !error.isEmpty()
                    && !error.contains(field.parameter().label());
            altered |=
                    showError(field.parameter(), needsName ? field.parameter().label() + ": " + error : error);
        }
        tags.forEach((parameter, tag) ->
                tag.setVisible(!form.exampleValues(parameter).isEmpty()));
        Look.within(box).forEach(control -> Slot.of(control).ifPresent(slot -> tint(control, slot)));
        return altered;
    }

    private void build(FormItem item, int rows) {
        Look.empty(box);
        errors.clear();
        tags.clear();
        actions = new FieldActions();
        RowsEditor table = new RowsEditor(form, item, edits, actions);
        if (rows > 1) {
            table.create(box, this::caption);
        } else {
            for (FormItem.Field field : item.fields()) {
                Composite row = Look.halves(box);
                caption(row, field);
                if (item.isTable() || item.isOneNumber()) {
                    editors(field).number(row);
                } else {
                    editors(field).create(row);
                }
            }
        }
        if (item.isTable()) {
            table.offerRow(box);
        }
        Look.within(box)
                .forEach(control -> Slot.of(control)
                        .ifPresent(slot ->
                                control.addListener(SWT.FocusIn, event -> edits.entered(this, slot.parameter()))));
    }

    private Editors editors(FormItem.Field field) {
        return new Editors(form, field.parameter(), edits, actions);
    }

    /** Makes the field's label, with a tag if it holds an example's value. */
    private Composite caption(Composite parent, FormItem.Field field) {
        Composite place = Look.row(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(place);
        actions.caption(place, field, rival -> {
            form.pick(rival);
            edits.chose(rival, 0);
        });
        if (!form.exampleValues(field.parameter()).isEmpty()) {
            Label tag = Look.named(
                    new Label(place, SWT.NONE), "example:" + field.parameter().name());
            tag.setText("example");
            tag.setFont(Look.font("samplesize.tag", 0.8, SWT.ITALIC));
            tag.setForeground(Palette.current().accent());
            tags.put(field.parameter(), tag);
        }
        List<String> mainRivals = field.rivals().stream()
                .filter(rival -> !rival.equals(field.parameter())
                        && form.method().declaration().essentials().contains(rival))
                .map(rival -> DisplayText.inSentence(rival.label()))
                .toList();
        if (!mainRivals.isEmpty()) {
            // The main alternatives are named below the label, since a newcomer would not know that its menu holds
            // them.
            ((GridData) Look.hint(place, "or " + Prose.either(mainRivals)).getLayoutData()).horizontalSpan = 2;
        }
        return place;
    }

    private void tint(Control control, Slot slot) {
        boolean isExample = slot.holdsExample(form);
        if (isExample != Boolean.TRUE.equals(control.getData(IS_TINTED))) {
            control.setData(IS_TINTED, isExample);
            control.setBackground(isExample ? Palette.current().accentTint() : Palette.paper());
        }
    }

    private boolean showError(Parameter<?> parameter, String text) {
        Label shown = errors.get(parameter);
        if (Look.literal(text).equals(shown == null ? "" : shown.getText())) {
            return false;
        }
        Optional.ofNullable(errors.remove(parameter)).ifPresent(Control::dispose);
        if (!text.isEmpty()) {
            Label error = Look.named(Look.hint(box, text), "error:" + parameter.name());
            error.setForeground(Palette.current().alarm());
            errors.put(parameter, error);
        }
        return true;
    }
}
