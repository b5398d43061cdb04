package org.samplesize.workbench;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.host.Services;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.reporting.Wrapping;
import org.samplesize.core.scenario.Chart;

/** Shows a curve. It is drawn off the window's thread, at the canvas's width and the screen's density. */
final class ChartCanvas {
    private static final int HEIGHT = 270;
    private static final ExecutorService PAINTING = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "charts");
        thread.setDaemon(true);
        return thread;
    });

    private final Canvas canvas;
    private Optional<Chart> chart = Optional.empty();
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

    /** The chart on show, or nothing while the picture is stale. */
    Optional<Chart> chart() {
        return chart;
    }

    void show(Chart newChart) {
        chart = Optional.of(newChart);
        canvas.setToolTipText(Look.literal(newChart.title()));
        render();
    }

    /** Fades the picture until the next curve is drawn. */
    void fade() {
        chart = Optional.empty();
        request = new Object();
        stale = true;
        canvas.setData("current", false);
        canvas.redraw();
    }

    private void render() {
        int width = canvas.getSize().x;
        if (chart.isEmpty() || width < 100) {
            return;
        }
        Object ticket = new Object();
        request = ticket;
        Chart drawn = chart.get();
        int zoom = deviceZoom();
        Executor window = Look.executor(canvas.getDisplay());
        PAINTING.execute(() -> {
            try {
                if (request.equals(ticket)) {
                    ImageData pixels = pixels(drawn, width, zoom);
                    window.execute(() -> arrive(
                            ticket,
                            () -> replace(new Image(canvas.getDisplay(), (ImageDataProvider)
                                    wanted -> wanted == zoom ? pixels : pixels(drawn, width, wanted)))));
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

    /** Draws the chart at this zoom, in percent. Each zoom gets a drawing of its own, since a resampled one is blurred. */
    private static ImageData pixels(Chart chart, int width, int zoom) {
        return new ImageData(new ByteArrayInputStream(
                Services.find(ChartPainter.class, null, "Charts").png(List.of(chart), width, HEIGHT, zoom / 100.0)));
    }

    /** The zoom at which SWT asks for images. At 125% or 150% it need not be the monitor's. */
    private int deviceZoom() {
        AtomicInteger asked = new AtomicInteger(100);
        new Image(canvas.getDisplay(), (ImageDataProvider) zoom -> {
                    asked.set(zoom);
                    return new ImageData(1, 1, 1, new PaletteData(new RGB(0, 0, 0), new RGB(255, 255, 255)));
                })
                .dispose();
        return asked.get();
    }

    private void replace(@Nullable Image newImage) {
        if (image != null) {
            image.dispose();
        }
        image = newImage;
    }

    private void paint(GC gc) {
        if (image == null) {
            gc.drawText(Wrapping.wrap(failure, "", ""), 0, 0, /* isTransparent= */ true);
        } else {
            gc.setAlpha(stale ? 60 : 255);
            gc.drawImage(image, 0, 0);
        }
    }
}
