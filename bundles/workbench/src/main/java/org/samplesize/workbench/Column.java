package org.samplesize.workbench;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of widgets that wraps to its width and scrolls in height. */
final class Column {
    static final int MARGIN = 12;

    private static final int SCROLL_STEP = 24;

    final ScrolledComposite scroller;
    final Composite content;

    /**
     * The width last laid out, or 0 until the column has one. Wrapping labels is slow in GTK, so it is done once for each
     * width.
     */
    private int width;

    private int widthForTwo = Integer.MAX_VALUE;

    Column(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        // GTK complains of scroll bars in a widget that has no size yet.
        scroller.setSize(200, 100);
        content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .margins(MARGIN, 6)
                .equalWidth(true)
                .spacing(2 * MARGIN, 3)
                .applyTo(content);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        // A scroll bar that came and went would change the width, and everything would have to be wrapped again.
        scroller.setAlwaysShowScrollBars(true);

        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        scroller.addListener(SWT.Resize, event -> {
            if (width != scroller.getClientArea().width) {
                width = scroller.getClientArea().width;
                fit();
            }
            enableBarIfNeeded();
        });
    }

    /** Scrolls the column that holds the control, by this many lines down. */
    static void scrollAround(Control control, int lines) {
        for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrolledComposite scroller) {
                scroller.setOrigin(0, scroller.getOrigin().y + lines * SCROLL_STEP);
                return;
            }
        }
    }

    /** From this width on, the content's children stand two abreast. */
    void splitFrom(int leastWidth) {
        widthForTwo = leastWidth;
    }

    void clear() {
        Look.empty(content);
    }

    /** Lays the column out. Call it after the content has changed. */
    void fit() {
        if (width > 0) {
            ((GridLayout) content.getLayout()).numColumns = width < widthForTwo ? 1 : 2;
            content.setLayoutDeferred(true);
            scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT, /* changed= */ true).y);
            content.layout(/* changed= */ false, /* all= */ true);
            content.setLayoutDeferred(false);
            enableBarIfNeeded();
        }
    }

    /** Scrolls by most of a screen: 1 for down, -1 for up. */
    void page(int direction) {
        scroller.setOrigin(0, scroller.getOrigin().y + direction * scroller.getClientArea().height * 4 / 5);
    }

    private void enableBarIfNeeded() {
        scroller.getVerticalBar().setEnabled(scroller.getMinHeight() > scroller.getClientArea().height);
    }
}
