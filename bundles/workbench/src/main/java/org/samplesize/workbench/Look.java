package org.samplesize.workbench;

import java.util.concurrent.Executor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;

/** The few kinds of widget that the window is made of. Sizes follow the system's font. */
final class Look {
    private Look() {}

    /** Runs tasks on the window's thread, and drops them once the window has gone. */
    static Executor executor(Display display) {
        return task -> {
            try {
                display.asyncExec(task);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        };
    }

    /** Gives a widget a name by which tests and scripts can find it. */
    static <W extends Widget> W named(W widget, String id) {
        widget.setData("id", id);
        return widget;
    }

    static Font font(String key, double scale, int style) {
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            int height = JFaceResources.getDefaultFont().getFontData()[0].getHeight();
            FontDescriptor scaled = FontDescriptor.createFrom(JFaceResources.getDefaultFont());
            JFaceResources.getFontRegistry()
                    .put(
                            key,
                            scaled.setHeight((int) Math.round(height * scale))
                                    .setStyle(style)
                                    .getFontData());
        }
        return JFaceResources.getFont(key);
    }

    static Color muted() {
        return Display.isSystemDarkTheme() ? new Color(170, 170, 170) : new Color(95, 95, 95);
    }

    static Color alarm() {
        return Display.isSystemDarkTheme() ? new Color(255, 140, 120) : new Color(176, 40, 0);
    }

    /** Wraps to its column's width. */
    static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        across().hint(1, SWT.DEFAULT).applyTo(label);
        return label;
    }

    static Label hint(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(font("samplesize.small", 0.9, SWT.NORMAL));
        label.setForeground(muted());
        return label;
    }

    static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(font("samplesize.heading", 1, SWT.BOLD));
        ((GridData) label.getLayoutData()).verticalIndent = 8;
        return label;
    }

    static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 2).applyTo(row);
        across().applyTo(row);
        return row;
    }

    static GridDataFactory across() {
        return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);
    }

    static void show(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** In a label, one ampersand marks a mnemonic. */
    static String literal(String text) {
        return text.replace("&", "&&");
    }

    static void copy(Display display, String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
