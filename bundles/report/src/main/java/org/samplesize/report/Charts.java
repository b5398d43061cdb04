package org.samplesize.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;

/** A curve as a chart. Lines differ in dash and marker as well as colour, so that they survive grey print. */
final class Charts {
    /** Okabe and Ito's palette for colour-blind readers, without its pale yellow. */
    static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x777777};

    private static final float[][] DASHES = {{1, 0}, {8, 4}, {2, 3}, {10, 3, 2, 3}};
    private static final int MOST_MARKERS = 15;
    private static final int TITLE_AND_LEGEND = 70;

    /** The share of the heights' range that is left free above a labelled point. */
    private static final double ROOM_FOR_LABELS = 0.15;

    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(/* lines= */ true, /* shapes= */ false);

    private Charts() {}

    static JFreeChart of(Curve curve, int height) {
        Charts chart = new Charts();
        curve.series().forEach(series -> chart.line(series, curve));
        DoubleSummaryStatistics across =
                points(curve).mapToDouble(Curve.Point::x).summaryStatistics();
        curve.target().ifPresent(target -> chart.target(target, curve.y(), across));
        curve.answer().filter(point -> fits(curve, point)).ifPresent(point -> chart.answer(point, curve));
        chart.renderer.setDrawSeriesLineAsPath(true);
        chart.renderer.setLegendItemLabelGenerator(
                (dataset, series) -> chart.data.getSeries(series).getDescription());
        chart.renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));

        DoubleSummaryStatistics upright =
                points(curve).mapToDouble(Curve.Point::y).summaryStatistics();
        XYPlot plot = new XYPlot(chart.data, axis(curve.x(), across), axis(curve.y(), upright), chart.renderer);
        fitLabel(plot.getRangeAxis(), height - TITLE_AND_LEGEND);
        if (curve.series().stream()
                .anyMatch(
                        series -> series.style() == Curve.Style.LABELLED_LINE || series.style() == Curve.Style.MARKS)) {
            plot.getRangeAxis().setUpperMargin(ROOM_FOR_LABELS);
        }
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Color(0xDDDDDD));
        plot.setRangeGridlinePaint(new Color(0xDDDDDD));
        plot.setDomainGridlineStroke(new BasicStroke(0.7f));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        return framed(curve.title(), plot);
    }

    static JFreeChart framed(String title, Plot plot) {
        JFreeChart whole = new JFreeChart(
                title.isEmpty() ? null : printable(title),
                TEXT.deriveFont(Font.BOLD, 13),
                plot,
                /* createLegend= */ true);
        whole.setBackgroundPaint(Color.WHITE);
        whole.setPadding(new RectangleInsets(6, 4, 4, 16));
        whole.getLegend().setItemFont(TEXT);
        whole.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        return whole;
    }

    private void line(Curve.Series series, Curve curve) {
        List<Curve.Point> points =
                series.points().stream().filter(point -> fits(curve, point)).toList();
        int index = add(series.label(), points);
        boolean alone = curve.series().size() == 1;
        renderer.setSeriesPaint(index, new Color(COLOURS[index % COLOURS.length]));
        renderer.setSeriesStroke(index, index == 0 ? new BasicStroke(2) : stroke(2, DASHES[index % DASHES.length]));
        renderer.setSeriesShape(index, DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[index % COLOURS.length]);
        renderer.setSeriesShapesVisible(
                index,
                points.size() <= MOST_MARKERS && (!alone || curve.answer().isEmpty()));
        renderer.setSeriesVisibleInLegend(index, !alone);
        if (series.style() == Curve.Style.POINTS || series.style() == Curve.Style.MARKS) {
            renderer.setSeriesLinesVisible(index, false);
            renderer.setSeriesShapesVisible(index, true);
        }
        if (series.style() == Curve.Style.LABELLED_LINE) {
            label(index, item -> words(points.get(item).y(), curve.y()));
        } else if (series.style() == Curve.Style.MARKS) {
            label(index, item -> words(points.get(item).x(), curve.x()));
            points.forEach(point -> renderer.addAnnotation(new XYLineAnnotation(
                    point.x(), 0, point.x(), point.y(), stroke(1, new float[] {3, 3}), Color.DARK_GRAY)));
        }
    }

    private void label(int series, IntFunction<String> text) {
        renderer.setSeriesItemLabelGenerator(series, (dataset, unused, item) -> text.apply(item));
        renderer.setSeriesItemLabelsVisible(series, true);
        renderer.setSeriesItemLabelFont(series, TEXT.deriveFont(11f));
        renderer.setItemLabelInsets(new RectangleInsets(5, 5, 5, 5));
    }

    private void target(double height, Curve.Axis axis, DoubleSummaryStatistics across) {
        if (across.getCount() > 0) {
            int index = add(
                    "Target " + words(height, axis),
                    List.of(new Curve.Point(across.getMin(), height), new Curve.Point(across.getMax(), height)));
            renderer.setSeriesPaint(index, Color.DARK_GRAY);
            renderer.setSeriesStroke(index, stroke(1, new float[] {4, 4}));
        }
    }

    private void answer(Curve.Point point, Curve curve) {
        int index =
                add("Answer: " + words(point.y(), curve.y()) + " at " + words(point.x(), curve.x()), List.of(point));
        renderer.setSeriesPaint(index, Color.BLACK);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-4.5, -4.5, 9, 9));
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesLinesVisible(index, false);
    }

    private static String words(double number, Curve.Axis axis) {
        return axis.isProbability() ? Prose.percent(number) : Prose.number(number);
    }

    /** Adds a series and returns its index. The index is also its key, since labels may repeat. */
    private int add(String label, List<Curve.Point> points) {
        XYSeries series = new XYSeries(data.getSeriesCount(), /* autoSort= */ false);
        series.setDescription(printable(label));
        points.forEach(point -> series.add(point.x(), point.y(), /* notify= */ false));
        data.addSeries(series);
        return data.getSeriesCount() - 1;
    }

    private static Stream<Curve.Point> points(Curve curve) {
        return curve.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> fits(curve, point));
    }

    private static boolean fits(Curve curve, Curve.Point point) {
        return (!curve.x().logarithmic() || point.x() > 0) && (!curve.y().logarithmic() || point.y() > 0);
    }

    private static BasicStroke stroke(float width, float[] dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /**
     * The axis for these values. One that spans less than a factor of 4 is drawn linear, since a log scale would have no
     * round ticks there.
     */
    private static ValueAxis axis(Curve.Axis axis, DoubleSummaryStatistics values) {
        boolean logarithmic = axis.logarithmic() && values.getMax() >= 4 * values.getMin();
        ValueAxis drawn = logarithmic ? logAxis() : linearAxis();
        drawn.setLabel(printable(axis.label()) + (logarithmic ? " (log scale)" : ""));
        drawn.setLabelFont(TEXT);
        if (axis.isProbability() && drawn instanceof NumberAxis linear) {
            linear.setNumberFormatOverride(new Ticks(100, "%"));
        }
        drawn.setTickLabelFont(TEXT.deriveFont(11f));
        drawn.setTickLabelInsets(new RectangleInsets(6, 10, 6, 6));
        return drawn;
    }

    private static void fitLabel(ValueAxis axis, int room) {
        double length = TEXT.getStringBounds(
                        axis.getLabel(),
                        new FontRenderContext(null, /* isAntiAliased= */ true, /* usesFractionalMetrics= */ true))
                .getWidth();
        axis.setLabelFont(TEXT.deriveFont((float) Math.max(8, TEXT.getSize() * Math.min(1, room / length))));
    }

    static ValueAxis linearAxis() {
        NumberAxis axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(false);
        axis.setNumberFormatOverride(new Ticks(1, ""));
        return axis;
    }

    /** Ticks fall on whole powers of 2, which label even a range that holds no power of 10. */
    private static ValueAxis logAxis() {
        LogAxis axis = new LogAxis() {
            @Override
            public void configure() {
                super.configure();
                double doublings = Math.log(getUpperBound() / getLowerBound()) / Math.log(2);
                setTickUnit(
                        new NumberTickUnit(Math.max(1, Math.ceil(doublings / 9))),
                        /* notify= */ false,
                        /* turnOffAutoSelect= */ true);
            }
        };
        axis.setBase(2);
        axis.setSmallestValue(1e-100);
        axis.setMinorTickCount(0);
        axis.setNumberFormatOverride(new Ticks(1, ""));
        return axis;
    }

    /** The text with spaces for its control characters, which XML does not allow. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    /** Spells an axis's numbers alike in every locale. */
    private static final class Ticks extends NumberFormat {
        private final int scale;
        private final String unit;

        Ticks(int scale, String unit) {
            this.scale = scale;
            this.unit = unit;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            if (!Double.isFinite(number)) {
                return text;
            }
            double rounded =
                    BigDecimal.valueOf(scale * number).round(new MathContext(6)).doubleValue();
            return text.append(Math.abs(rounded) >= 1000 ? Prose.number(rounded) : Prose.exact(rounded))
                    .append(unit);
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return text.append(Prose.whole(number));
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Ticks are only written");
        }
    }
}
