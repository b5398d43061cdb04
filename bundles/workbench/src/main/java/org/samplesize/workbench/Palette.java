package org.samplesize.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/** The window's own colours, as 0xRRGGBB. Each colour of text has a contrast of at least 4.5 to 1 on each background. */
enum Palette {
    LIGHT(0x00609C, 0x54595E, 0xB02800, 0xDFEDF8, 0xFFF1D0),
    DARK(0x80C4F5, 0xBCC0C4, 0xFFA899, 0x1F3F57, 0x52400F);

    private final int accent;
    private final int muted;
    private final int alarm;
    private final int accentTint;
    private final int warningTint;

    Palette(int accent, int muted, int alarm, int accentTint, int warningTint) {
        this.accent = accent;
        this.muted = muted;
        this.alarm = alarm;
        this.accentTint = accentTint;
        this.warningTint = warningTint;
    }

    /** The palette for the widgets as they are drawn. Windows can report a dark theme while SWT's widgets stay light. */
    static Palette current() {
        return on(
                Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB());
    }

    static Palette on(RGB background) {
        return 0.3 * background.red + 0.59 * background.green + 0.11 * background.blue < 128 ? DARK : LIGHT;
    }

    /** The background of results and of the start page: white in a light theme. */
    static Color paper() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    Color accent() {
        return color(accent);
    }

    Color muted() {
        return color(muted);
    }

    Color alarm() {
        return color(alarm);
    }

    /** The background of notices, and of values that are still an example's. */
    Color accentTint() {
        return color(accentTint);
    }

    Color warningTint() {
        return color(warningTint);
    }

    private static Color color(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
