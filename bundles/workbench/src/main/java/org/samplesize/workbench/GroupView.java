package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.samplesize.api.input.DataType;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Problem;
import org.samplesize.workbench.form.Form;
import org.samplesize.workbench.form.FormItem;
import org.samplesize.workbench.form.FormWording;

/** The fields under one heading. The rarely used ones are folded, unless they hold a value or an error. */
final class GroupView {
    private final Form form;
    private final Composite whole;
    private final Link more;
    private final Map<Parameter<?>, ItemView> views = new LinkedHashMap<>();
    private final Set<Parameter<?>> used = new HashSet<>();
    private boolean isUnfolded;

    /** Where a preview of the data goes, if a data file is among these fields. */
    final Optional<Composite> preview;

    GroupView(Composite parent, Heading heading, List<Parameter<?>> parameters, Form form, Edits edits) {
        this.form = form;
        whole = Look.row(parent, 1);
        Composite top = Look.row(whole, 2);
        Look.heading(top, heading.text());
        more = Look.link(top, "more:" + heading.text(), "", () -> {
            isUnfolded = !isUnfolded;
            edits.chose();
        });
        GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(more);
        List<Composite> previews = new ArrayList<>();
        Comparator<Parameter<?>> order = Comparator.comparing(Parameter::isAdvanced);
        for (Parameter<?> parameter : parameters.stream().sorted(order).toList()) {
            views.put(parameter, new ItemView(whole, form, edits));
            if (parameter.type() instanceof DataType) {
                previews.add(Look.row(whole, 1));
                Look.setShown(previews.get(previews.size() - 1), false);
            }
        }
        preview = previews.stream().findFirst();
    }

    /** Shows the items that apply, with their problems. Returns whether anything changed that needs a new layout. */
    boolean show(Map<Parameter<?>, FormItem> items, List<Problem> problems) {
        boolean altered = false;
        int rare = 0;
        for (Map.Entry<Parameter<?>, ItemView> place : views.entrySet()) {
            FormItem item = items.get(place.getKey());
            if (item != null && isInUse(item, problems)) {
                used.add(place.getKey());
            }
            boolean isRare = item != null && place.getKey().isAdvanced() && !used.contains(place.getKey());
            rare += isRare ? 1 : 0;
            if (item == null || (isRare && !isUnfolded)) {
                altered |= place.getValue().hide();
            } else {
                altered |= place.getValue().show(item, problems);
            }
        }
        String before = more.getText();
        Look.setLink(more, isUnfolded ? "fewer" : rare + " more");
        Look.setShown(more, rare > 0);
        boolean isNeeded = views.keySet().stream().anyMatch(items::containsKey);
        altered |= isNeeded != whole.getVisible() || !before.equals(more.getText());
        Look.setShown(whole, isNeeded);
        return altered;
    }

    private boolean isInUse(FormItem item, List<Problem> problems) {
        return item.fields().stream()
                .map(FormItem.Field::parameter)
                .anyMatch(parameter -> form.isFilled(parameter)
                        || !new FormWording(form).at(parameter, problems).isEmpty());
    }
}
