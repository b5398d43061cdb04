package org.samplesize.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class IconsTest {
    /** Or the window would print a stack trace on a dense screen, which no other test has. */
    @Test
    void everyIconHasOneOfTwiceItsSize() throws IOException {
        File[] icons = new File("src/main/resources/org/samplesize/workbench/icons")
                .listFiles((folder, name) -> !name.contains("@"));
        assertThat(icons).isNotEmpty();
        for (File icon : icons) {
            File dense = new File(icon.getPath().replace(".png", "@2x.png"));
            assertThat(ImageIO.read(dense).getWidth())
                    .isEqualTo(2 * ImageIO.read(icon).getWidth());
        }
    }
}
