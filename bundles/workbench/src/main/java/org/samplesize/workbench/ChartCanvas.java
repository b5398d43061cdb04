package org.samplesize.workbench;

import java.io.ByteArrayInputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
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
    private static final int LEAST_HEIGHT = 250;
    private static final ExecutorService PAINTING = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "charts");
        thread.setDaemon(true);
        return thread;
    });

    private final Canvas canvas;
    private final int height;

    /**
     * The zooms in percent at which SWT has asked for this canvas's image. Each gets a drawing, since a resampled one is
     * blurred.
     */
    private final Set<Integer> zooms = new HashSet<>(Set.of(100));

    private Optional<Chart> chart = Optional.empty();
    private @Nullable Image image;
    private String failure = "";
    private boolean stale;
    private volatile Object request = new Object();

    ChartCanvas(Composite parent) {
        canvas = Look.named(new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED), "chart");
        height = Math.max(LEAST_HEIGHT, parent.getMonitor().getClientArea().height * 3 / 10);
        Look.across().hint(1, height).applyTo(canvas);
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
        List<Integer> wanted = List.copyOf(zooms);
        Optional<RGB> dark =
                Palette.current() == Palette.DARK ? Optional.of(Palette.paper().getRGB()) : Optional.empty();
        Executor window = Look.executor(canvas.getDisplay());
        PAINTING.execute(() -> {
            try {
                if (request.equals(ticket)) {
                    SortedMap<Integer, ImageData> pixels = new TreeMap<>();
                    for (int zoom : wanted) {
                        ImageData light = pixels(drawn, width, zoom);
                        pixels.put(
                                zoom,
                                dark.map(background -> ChartImages.onDark(light, background))
                                        .orElse(light));
                    }
                    window.execute(() -> arrive(
                            ticket,
                            () -> replace(new Image(canvas.getDisplay(), new ChartImages(pixels, this::alsoDrawAt)))));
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

    /** Draws the chart at this zoom, in percent. */
    private ImageData pixels(Chart chart, int width, int zoom) {
        return new ImageData(new ByteArrayInputStream(
                Services.find(ChartPainter.class, null, "Charts").png(List.of(chart), width, height, zoom / 100.0)));
    }

    private void alsoDrawAt(int zoom) {
        if (zooms.add(zoom)) {
            render();
        }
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
