package org.samplesize.workbench;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A tinted strip with an icon, a message, and perhaps a button. */
final class Notice {
    private final Composite strip;
    private final Label message;

    private Notice(Composite parent, String id, String icon, Color tint, String text) {
        strip = Look.row(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 4)
                .spacing(8, 0)
                .applyTo(strip);
        Look.fill(strip, tint);
        new Label(strip, SWT.NONE).setImage(Icons.image(icon));
        message = Look.named(Look.paragraph(strip, text), id);
    }

    static Notice information(Composite parent, String id, String text) {
        return new Notice(parent, id, "info", Palette.current().accentTint(), text);
    }

    static Notice warning(Composite parent, String id, String text) {
        return new Notice(parent, id, "warning", Palette.current().warningTint(), text);
    }

    /** Adds the button. Its action runs once the event is over, since it may dispose of the notice. */
    Notice offering(String label, Runnable action) {
        Look.button(strip, label, () -> strip.getDisplay().asyncExec(action));
        return this;
    }

    /** Changes the message, or hides the notice if it is empty. Returns whether a new layout is needed. */
    boolean say(String text) {
        boolean isNews = !message.getText().equals(Look.literal(text));
        message.setText(Look.literal(text));
        Look.setShown(strip, !text.isEmpty());
        return isNews;
    }
}
