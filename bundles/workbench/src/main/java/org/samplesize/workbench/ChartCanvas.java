package org.samplesize.workbench;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.result.Curve;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Services;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Wrapping;

/** Shows a curve. It is drawn off the window's thread, at the canvas's width and the screen's density. */
final class ChartCanvas {
    private static final int HEIGHT = 270;
    private static final ExecutorService PAINTING = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "charts");
        thread.setDaemon(true);
        return thread;
    });

    private final Canvas canvas;
    private Optional<Curve> curve = Optional.empty();
    private @Nullable Image image;
    private String failure = "";
    private boolean stale;
    private volatile Object request = new Object();

    ChartCanvas(Composite parent) {
        canvas = Look.named(new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED), "chart");
        Look.across().hint(1, HEIGHT).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> render());
        canvas.addListener(SWT.Dispose, event -> replace(null));
    }

    Canvas control() {
        return canvas;
    }

    void show(Curve newCurve) {
        curve = Optional.of(newCurve);
        canvas.setToolTipText(Look.literal(newCurve.title()));
        render();
    }

    /** Fades the picture until the next curve is drawn. */
    void fade() {
        curve = Optional.empty();
        request = new Object();
        stale = true;
        canvas.setData("current", false);
        canvas.redraw();
    }

    private void render() {
        int width = canvas.getSize().x;
        if (curve.isEmpty() || width < 100) {
            return;
        }
        Object ticket = new Object();
        request = ticket;
        List<Curve> curves = List.of(curve.get());
        int zoom = Math.max(100, canvas.getMonitor().getZoom());
        Executor window = Look.executor(canvas.getDisplay());
        PAINTING.execute(() -> {
            try {
                if (request.equals(ticket)) {
                    byte[] png =
                            Services.find(ChartPainter.class, null, "Charts").png(curves, width, HEIGHT, zoom / 100.0);
                    window.execute(() -> arrive(ticket, () -> replace(image(png, zoom))));
                }
            } catch (RuntimeException e) {
                window.execute(() -> arrive(ticket, () -> {
                    replace(null);
                    failure = Causes.describe(e);
                }));
            }
        });
    }

    private void arrive(Object ticket, Runnable change) {
        if (!canvas.isDisposed() && request.equals(ticket)) {
            change.run();
            stale = false;
            canvas.setData("current", image != null);
            canvas.redraw();
        }
    }

    private Image image(byte[] png, int drawnZoom) {
        ImageData pixels = new ImageData(new ByteArrayInputStream(png));
        ImageDataProvider atZoom = zoom -> zoom == drawnZoom
                ? pixels
                : pixels.scaledTo(pixels.width * zoom / drawnZoom, pixels.height * zoom / drawnZoom);
        return new Image(canvas.getDisplay(), atZoom);
    }

    private void replace(@Nullable Image newImage) {
        if (image != null) {
            image.dispose();
        }
        image = newImage;
    }

    private void paint(GC gc) {
        if (image == null) {
            gc.drawText(Wrapping.wrap(failure, "", ""), 0, 0, true);
        } else {
            gc.setAlpha(stale ? 60 : 255);
            gc.drawImage(image, 0, 0);
        }
    }
}
