package org.samplesize.core.reporting;

import java.util.List;
import org.samplesize.core.scenario.Chart;

/** Draws charts. The report bundle provides it as a service. */
public interface ChartPainter {
    /** Draws the charts one below another, each of this size in points, with {@code zoom} pixels to a point. */
    byte[] png(List<Chart> charts, int width, int height, double zoom);

    /**
     * Draws the charts one below another as one svg element. Its ids start with the prefix, so that a page can hold
     * several.
     */
    String svg(List<Chart> charts, int width, int height, String idPrefix);
}
