package org.samplesize.workbench;

import java.util.Objects;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/**
 * Supplies a chart's image at whatever zoom SWT asks for, without ever drawing on the window's thread. On macOS and on scaled
 * Windows screens, SWT asks for 100% first and for the screen's zoom later.
 *
 * @param drawn the pixels that were drawn beforehand, by their zoom in percent
 * @param missed is told of a zoom that was not drawn, for which a resampled image stands in
 */
record ChartImages(SortedMap<Integer, ImageData> drawn, IntConsumer missed) implements ImageDataProvider {
    @Override
    public ImageData getImageData(int zoom) {
        ImageData exact = drawn.get(zoom);
        if (exact != null) {
            return exact;
        }
        missed.accept(zoom);
        int sharpest = drawn.lastKey();
        ImageData pixels = Objects.requireNonNull(drawn.get(sharpest));
        return pixels.scaledTo(
                Math.round(pixels.width * zoom / (float) sharpest),
                Math.round(pixels.height * zoom / (float) sharpest));
    }

    /** A chart that was drawn on white, with its hues kept and its lightness reversed, so that white becomes the background. */
    static ImageData onDark(ImageData light, RGB background) {
        ImageData dark = new ImageData(light.width, light.height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] row = new int[light.width];
        for (int y = 0; y < light.height; y++) {
            light.getPixels(0, y, row.length, row, 0);
            for (int x = 0; x < row.length; x++) {
                RGB colour = light.palette.getRGB(row[x]);
                int shift = 255
                        - Math.max(colour.red, Math.max(colour.green, colour.blue))
                        - Math.min(colour.red, Math.min(colour.green, colour.blue));
                row[x] = above(background.red, colour.red + shift) << 16
                        | above(background.green, colour.green + shift) << 8
                        | above(background.blue, colour.blue + shift);
            }
            dark.setPixels(0, y, row.length, row, 0);
        }
        return dark;
    }

    /** Squeezes a channel's value from 0..255 into floor..255. */
    private static int above(int floor, int value) {
        return floor + value * (255 - floor) / 255;
    }
}
