package org.samplesize.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.FormWording;

/** The place of one {@link FormItem}: its selectors, its editor, and its errors and help. */
final class ItemView {
    final Composite box;
    private final Form form;
    private final Edits edits;
    private final Map<Parameter<?>, Label> errors = new HashMap<>();
    private final Map<Parameter<?>, Label> helps = new HashMap<>();

    /** The item and labels for which the widgets were made. They are made again when these change. */
    private List<Object> built = List.of();

    ItemView(Composite parent, Form form, Edits edits) {
        this.form = form;
        this.edits = edits;
        box = Look.row(parent, 1);
        ((GridData) box.getLayoutData()).verticalIndent = 3;
        Look.setShown(box, false);
    }

    /** Shows the item with its problems. Returns whether anything changed that needs a new layout. */
    boolean show(FormItem item, List<Problem> problems) {
        List<Object> wanted =
                List.of(item, new Editors(form, item.fields().get(0).parameter(), edits).partLabels());
        boolean altered = !box.getVisible() || !wanted.equals(built);
        if (!wanted.equals(built)) {
            built = wanted;
            build(item);
        }
        Look.setShown(box, true);
        FormWording wording = new FormWording(form);
        for (FormItem.Field field : item.fields()) {
            Parameter<?> parameter = field.parameter();
            String name = item.fields().size() > 1 ? parameter.label() + ": " : "";
            String error = wording.at(parameter, problems);
            altered |= write(errors.get(parameter), error.isEmpty() ? "" : name + error);
            altered |= write(helps.get(parameter), name + wording.help(parameter));
        }
        return altered;
    }

    boolean hide() {
        // The widgets must be made again, since the selectors may no longer show what is picked.
        built = List.of();
        boolean wasShown = box.getVisible();
        Look.setShown(box, false);
        return wasShown;
    }

    private void build(FormItem item) {
        Look.empty(box);
        if (item.isTable()) {
            Composite selectors = Look.halves(box);
            item.fields().stream()
                    .filter(field -> field.rivals().size() > 1)
                    .forEach(field -> caption(selectors, field));
            Look.setShown(selectors, selectors.getChildren().length > 0);
            new RowsEditor(box, form, item, edits);
        } else {
            Editors editors = new Editors(form, item.fields().get(0).parameter(), edits);
            Composite place = editors.isWide() ? box : Look.halves(box);
            caption(place, item.fields().get(0));
            editors.create(place, item.isOneNumber());
        }
        for (FormItem.Field field : item.fields()) {
            Label error = Look.named(
                    Look.paragraph(box, ""), "error:" + field.parameter().name());
            error.setForeground(Look.alarm());
            Look.setShown(error, false);
            errors.put(field.parameter(), error);
        }
        item.fields().forEach(field -> helps.put(field.parameter(), Look.hint(box, "")));
    }

    /** The label, or a selector among the inputs that exclude each other. */
    private void caption(Composite parent, FormItem.Field field) {
        List<Parameter<?>> rivals = field.rivals();
        if (rivals.size() < 2) {
            Look.paragraph(parent, field.parameter().label());
            return;
        }
        Look.selector(
                parent,
                "pick:" + rivals.get(0).name(),
                rivals.stream().map(Parameter::label).toList(),
                rivals.indexOf(field.parameter()),
                index -> {
                    form.pick(rivals.get(index));
                    edits.chose();
                });
    }

    private static boolean write(@Nullable Label label, String text) {
        if (label == null || label.getText().equals(Look.literal(text))) {
            return false;
        }
        label.setText(Look.literal(text));
        Look.setShown(label, !text.isEmpty());
        return true;
    }
}
