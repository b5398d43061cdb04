package org.samplesize.workbench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.FormWording;

/** Some of a form's items, under their headings. */
final class FieldList {
    final Composite whole;

    private final Form form;
    private final Edits edits;
    private final Map<Heading, Label> headings = new HashMap<>();
    private final Map<Parameter<?>, ItemView> views = new HashMap<>();

    FieldList(Composite parent, Form form, Edits edits) {
        this.form = form;
        this.edits = edits;
        whole = Look.row(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(whole);
    }

    boolean has(FormItem item) {
        return views.containsKey(item.anchor());
    }

    /** Has the next {@link #show} fill every field afresh from the form. */
    void invalidate() {
        views.values().forEach(ItemView::invalidate);
    }

    /** Shows just these items, with their problems. Returns whether anything changed that needs a new layout. */
    boolean show(List<FormItem> items, FormWording wording, List<Problem> problems) {
        boolean altered = false;
        Set<Control> wanted = new LinkedHashSet<>();
        for (FormItem item : items) {
            // The design comes first, and needs no heading.
            if (!item.anchor().heading().equals(Heading.DESIGN)) {
                wanted.add(headings.computeIfAbsent(
                        item.anchor().heading(), heading -> Look.heading(whole, heading.text())));
            }
            ItemView view = views.computeIfAbsent(item.anchor(), anchor -> new ItemView(whole, form, edits));
            altered |= view.show(item, wording, problems);
            wanted.add(view.box);
        }
        if (!List.of(whole.getChildren()).equals(List.copyOf(wanted))) {
            altered = true;
            Arrays.stream(whole.getChildren())
                    .filter(child -> !wanted.contains(child))
                    .forEach(Control::dispose);
            headings.values().removeIf(Control::isDisposed);
            views.values().removeIf(view -> view.box.isDisposed());
            wanted.forEach(child -> child.moveBelow(null));
        }
        Look.setShown(whole, !items.isEmpty());
        return altered;
    }
}
