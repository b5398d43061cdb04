package org.samplesize.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.junit.jupiter.api.Test;

class ChartImagesTest {
    @Test
    void aZoomThatWasNotDrawnIsResampledAndAskedForLater() {
        ImageData drawn = new ImageData(40, 20, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        List<Integer> missed = new ArrayList<>();
        ChartImages images = new ChartImages(new TreeMap<>(Map.of(100, drawn)), missed::add);
        assertThat(images.getImageData(100)).isSameAs(drawn);
        assertThat(images.getImageData(150).width).isEqualTo(60);
        assertThat(missed).containsExactly(150);
    }
}
