package org.samplesize.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.samplesize.api.input.Parameter;
import org.samplesize.workbench.form.FormItem;

/**
 * What can be done to a field besides typing in it. Tab passes over these, so that it goes from field to field; the keyboard
 * reaches them through one menu.
 */
final class FieldActions {
    private final List<Popup.Item> items = new ArrayList<>();

    List<Popup.Item> items() {
        return List.copyOf(items);
    }

    /** Adds an action that has a control of its own already. */
    void add(String description, Runnable action) {
        items.add(new Popup.Item(description, action));
    }

    /** Adds an action that is shown as a quiet word, and is described more fully in the menu. */
    Label word(Composite parent, String id, String word, String description, Runnable action) {
        add(description, action);
        Label label = Look.word(parent, id, word, action);
        label.setToolTipText(Look.literal(description));
        return label;
    }

    /** Makes a field's label. If other inputs can take the field's place, the label drops a menu of them. */
    Label caption(Composite parent, FormItem.Field field, Consumer<Parameter<?>> pick) {
        List<Popup.Item> others = field.rivals().stream()
                .filter(rival -> !rival.equals(field.parameter()))
                .map(rival -> new Popup.Item(rival.label(), () -> pick.accept(rival)))
                .toList();
        Label caption = Look.paragraph(parent, field.parameter().label() + (others.isEmpty() ? "" : "\u00A0\u25BE"));
        if (!others.isEmpty()) {
            others.forEach(other -> add("Give instead: " + other.text(), other.action()));
            Look.named(caption, "pick:" + field.rivals().get(0).name());
            caption.setForeground(Palette.current().accent());
            caption.setToolTipText("Give this in another way");
            Look.onClick(caption, () -> Popup.show(caption, others));
        }
        return caption;
    }
}
