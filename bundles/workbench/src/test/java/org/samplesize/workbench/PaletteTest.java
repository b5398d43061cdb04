package org.samplesize.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
    /** The backgrounds of widgets and of lists in GTK's Adwaita, Windows and macOS. */
    @ParameterizedTest
    @ValueSource(ints = {0xFFFFFF, 0xF6F5F4, 0xF0F0F0, 0xECECEC, 0x353535, 0x2D2D2D, 0x323232, 0x1E1E1E, 0})
    void everyColourOfTextCanBeReadOnEveryBackground(int rgb) {
        RGB system = new RGB(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
        Palette palette = Palette.on(system);
        for (Color text : List.of(palette.accent(), palette.muted(), palette.alarm())) {
            for (RGB background : List.of(
                    system, palette.accentTint().getRGB(), palette.warningTint().getRGB())) {
                double ratio = (luminance(text.getRGB()) + 0.05) / (luminance(background) + 0.05);
                assertThat(Math.max(ratio, 1 / ratio))
                        .as("%s on %s", text, background)
                        .isGreaterThanOrEqualTo(4.5);
            }
        }
    }

    /** Relative luminance, as WCAG 2 defines it. */
    private static double luminance(RGB colour) {
        return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
