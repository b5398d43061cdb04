package org.samplesize.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;

/** The pictures in the folder icons. Each NAME.png has a NAME@2x.png for dense screens. They are from Bootstrap Icons. */
final class Icons {
    private Icons() {}

    static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromImageDataProvider(zoom -> switch (zoom) {
            case 100 -> read(name);
            case 200 -> read(name + "@2x");
            default -> null;
        });
    }

    /** The image, which is shared and must not be disposed of. */
    static Image image(String name) {
        if (JFaceResources.getImageRegistry().getDescriptor(name) == null) {
            JFaceResources.getImageRegistry().put(name, descriptor(name));
        }
        return JFaceResources.getImageRegistry().get(name);
    }

    private static ImageData read(String name) {
        try (InputStream png = Icons.class.getResourceAsStream("icons/" + name + ".png")) {
            return new ImageData(png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
