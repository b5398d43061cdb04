package org.samplesize.report;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.text.TextUtils;
import org.osgi.service.component.annotations.Component;
import org.samplesize.core.host.UsageException;
import org.samplesize.core.reporting.ChartPainter;
import org.samplesize.core.scenario.Chart;
import org.w3c.dom.Element;

/** Draws with JFreeChart, onto an image or onto Batik's SVG canvas. */
@Component
public final class FreeChartPainter implements ChartPainter {
    static {
        // With JFreeChart's workaround, the vertical axis's label would be drawn as outlines, and so not be text in
        // SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    @Override
    public byte[] png(List<Chart> charts, int width, int height, double zoom) {
        return withFonts(() -> {
            BufferedImage image = new BufferedImage(
                    (int) Math.round(width * zoom),
                    (int) Math.round(height * zoom * charts.size()),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D canvas = image.createGraphics();
            canvas.scale(zoom, zoom);
            draw(charts, canvas, width, height);
            canvas.dispose();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "png", stream);
            }
            return bytes.toByteArray();
        });
    }

    @Override
    public String svg(List<Chart> charts, int width, int height, String idPrefix) {
        return withFonts(() -> {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return idPrefix + super.generateID(prefix);
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, /* textAsShapes= */ false);
            canvas.setSVGCanvasSize(new Dimension(width, height * charts.size()));
            draw(charts, canvas, width, height);
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height * charts.size());
            StringWriter text = new StringWriter();
            canvas.stream(root, text, /* useCss= */ false, /* escaped= */ false);
            return text.toString().substring(text.toString().indexOf("<svg")).strip();
        });
    }

    private static void draw(List<Chart> charts, Graphics2D canvas, int width, int height) {
        for (int i = 0; i < charts.size(); i++) {
            (charts.get(i) instanceof Chart.Lines lines
                            ? Charts.of(lines.curve(), height)
                            : BarChart.of((Chart.Bars) charts.get(i)))
                    .draw(canvas, new Rectangle2D.Double(0, (double) i * height, width, height));
        }
    }

    private interface Drawing<T> {
        T make() throws IOException, ParserConfigurationException;
    }

    /** Draws, after checking that Java can measure text. A bare server may lack the libraries for that. */
    private static <T> T withFonts(Drawing<T> drawing) {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getNumGlyphs();
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new UsageException("Charts cannot be drawn, because Java finds no fonts. On Debian or Ubuntu, install"
                    + " fontconfig, libharfbuzz0b and fonts-dejavu-core.");
        }
        try {
            return drawing.make();
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
