package org.samplesize.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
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

    /** Tab selects the text of the box that it enters, so that typing replaces it. */
    static void selectOnTab(Display display) {
        AtomicBoolean byTab = new AtomicBoolean();
        display.addFilter(
                SWT.Traverse,
                event -> byTab.set(event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS));
        // GTK would go on showing the selection in a box that has been left.
        display.addFilter(SWT.FocusOut, event -> {
            if (event.widget instanceof Text text
                    && (text.getStyle() & SWT.SINGLE) != 0
                    && text.getSelectionCount() == text.getCharCount()) {
                text.clearSelection();
            }
        });
        display.addFilter(SWT.FocusIn, event -> {
            if (byTab.getAndSet(false) && event.widget instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
                text.selectAll();
            }
        });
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

    static Font bold() {
        return font("samplesize.heading", 1, SWT.BOLD);
    }

    static Font headline() {
        return font("samplesize.headline", 1.5, SWT.BOLD);
    }

    /** The height of one line of the control's text. */
    static int lineHeight(Control control) {
        return extent(control, "X").y;
    }

    static Point extent(Control control, String text) {
        GC measure = new GC(control);
        Point extent = measure.textExtent(text);
        measure.dispose();
        return extent;
    }

    /** Gives a part, and the labels in it, a background. */
    static void fill(Composite part, Color background) {
        part.setBackground(background);
        part.setBackgroundMode(SWT.INHERIT_DEFAULT);
    }

    /** A label that wraps to its column's width. */
    static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        across().hint(1, SWT.DEFAULT).applyTo(label);
        return label;
    }

    static Label hint(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(font("samplesize.small", 0.9, SWT.NORMAL));
        label.setForeground(Palette.current().muted());
        return label;
    }

    static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(bold());
        ((GridData) label.getLayoutData()).verticalIndent = 4;
        return label;
    }

    static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A quiet word that acts when it is clicked. It never takes the focus. */
    static Label word(Composite parent, String id, String text, Runnable action) {
        Label word = named(hint(parent, text), id);
        GridDataFactory.swtDefaults().applyTo(word);
        word.addListener(
                SWT.MouseEnter, event -> word.setForeground(Palette.current().accent()));
        word.addListener(
                SWT.MouseExit, event -> word.setForeground(Palette.current().muted()));
        onClick(word, action);
        return word;
    }

    /** Makes a label clickable. The action runs once the event is over, since it may dispose of the label. */
    static void onClick(Label label, Runnable action) {
        label.setCursor(label.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        label.addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                event.display.asyncExec(action);
            }
        });
    }

    /** Has the wheel scroll the form, and not change a choice that passes under the pointer. */
    static void passWheelOn(Combo combo) {
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            Column.scrollAround(combo, -event.count);
        });
    }

    /** A box for one line, as wide as its column. */
    static Text box(Composite parent, String id, String text, Consumer<String> typed) {
        Text box = named(new Text(parent, SWT.BORDER), id);
        box.setText(text);
        box.addListener(SWT.Modify, event -> typed.accept(box.getText()));
        across().hint(30, SWT.DEFAULT).applyTo(box);
        return box;
    }

    static Combo selector(Composite parent, String id, List<String> items, int selected, IntConsumer chosen) {
        Combo combo = named(new Combo(parent, SWT.READ_ONLY), id);
        combo.setItems(items.toArray(String[]::new));
        combo.select(selected);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        passWheelOn(combo);
        across().hint(40, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** Two columns of equal width. */
    static Composite halves(Composite parent) {
        Composite row = row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(6, 3)
                .applyTo(row);
        return row;
    }

    static void empty(Composite part) {
        Arrays.stream(part.getChildren()).forEach(Control::dispose);
    }

    static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Look::within)
                        : Stream.of());
    }

    /** Works off the window's thread, and hands over the result unless the work was cancelled or the widget has gone. */
    static <T> void later(Widget widget, Supplier<T> work, Consumer<T> use) {
        Executor window = executor(widget.getDisplay());
        ForkJoinPool.commonPool().execute(() -> {
            try {
                T found = work.get();
                window.execute(() -> {
                    if (!widget.isDisposed()) {
                        use.accept(found);
                    }
                });
            } catch (CancellationException outdated) {
                // Whoever cancelled the work has started its successor.
            }
        });
    }

    static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(row);
        across().applyTo(row);
        return row;
    }

    static GridDataFactory across() {
        return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);
    }

    static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** The text with its ampersands doubled, since in a label a single one marks a mnemonic. */
    static String literal(String text) {
        return text.replace("&", "&&");
    }
}
