package org.samplesize.workbench;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.Shell;
import org.samplesize.workbench.form.Memory;

/** The window's size and the places of its sashes, kept from one run to the next. */
record WindowLayout(Memory memory) {
    private static final int WIDTH = 1760;
    private static final int HEIGHT = 1000;

    /** The width of a form, in digits of its font. It is fixed, so that a wider window goes to the results. */
    private static final int FORM_WIDTH = 65;

    private static final int LEAST = 300;

    /** Puts the window where it was last time, or in the middle if that screen has gone. */
    void place(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        shell.setBounds(memory.numbers("bounds", 4)
                .map(four -> new Rectangle(four[0], four[1], four[2], four[3]))
                .flatMap(last -> Arrays.stream(shell.getDisplay().getMonitors())
                        .map(monitor -> monitor.getClientArea().intersection(last))
                        .filter(seen -> seen.width > LEAST && seen.height > LEAST)
                        .findFirst())
                .orElse(new Rectangle(
                        screen.x + (screen.width - width) / 2,
                        screen.y + (screen.height - height) / 2,
                        width,
                        height)));
        if (memory.numbers("maximized", 1).filter(flag -> flag[0] == 1).isPresent()) {
            shell.setMaximized(true);
        }
    }

    void remember(Shell shell) {
        Rectangle bounds = shell.getBounds();
        if (!shell.getMaximized()) {
            memory.keep("bounds", bounds.x, bounds.y, bounds.width, bounds.height);
        }
        memory.keep("maximized", shell.getMaximized() ? 1 : 0);
        memory.save();
    }

    /** Gives a sash its remembered weights, or else these, and remembers any change. Call it once both its children exist. */
    void divide(SashForm sash, String key, int first, int second) {
        sash.setWeights(memory.numbers(key, 2)
                .filter(weights -> weights[0] > 0 && weights[1] > 0)
                .orElse(new int[] {first, second}));
        sash.getChildren()[0].addListener(SWT.Resize, event -> memory.keep(key, sash.getWeights()));
    }

    /** Lays a form out at its remembered width, with a sash to its right. The next child of its parent takes the rest. */
    void addSash(Composite form) {
        Composite parent = form.getParent();
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(parent);
        int screen = parent.getMonitor().getClientArea().width;
        int standard = Math.min(Look.extent(form, "0".repeat(FORM_WIDTH)).x, screen * 45 / 100);
        int width = memory.numbers("form-width", 1)
                .map(one -> one[0])
                .filter(last -> last >= LEAST && last <= screen - LEAST)
                .orElse(standard);
        GridData place = GridDataFactory.fillDefaults().hint(width, 1).create();
        form.setLayoutData(place);
        Sash sash = new Sash(parent, SWT.VERTICAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().hint(3, 1).applyTo(sash);
        sash.addListener(SWT.Selection, event -> {
            event.x = Math.max(LEAST, Math.min(event.x, parent.getSize().x - LEAST));
            place.widthHint = event.x;
            memory.keep("form-width", event.x);
            parent.layout();
        });
    }
}
