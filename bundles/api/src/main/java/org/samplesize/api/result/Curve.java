package org.samplesize.api.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A chart as data.
 *
 * @param key its name in machine-readable output
 * @param title its name for readers
 * @param series one or more lines on the same axes
 * @param target a height to mark with a line, such as the wanted power
 * @param answer a point to mark, such as the size found
 */
public record Curve(
        String key, String title, Axis x, Axis y, List<Series> series, OptionalDouble target, Optional<Point> answer) {
    /**
     * An axis of a chart.
     *
     * @param isProbability whether its values are fractions, which a chart shows as percentages
     */
    public record Axis(String label, boolean logarithmic, boolean isProbability) {
        /**
         * An axis whose values are not probabilities. {@link #linear} and {@link #logarithmic(String)} say the same more
         * clearly.
         */
        public Axis(String label, boolean logarithmic) {
            this(label, logarithmic, /* isProbability= */ false);
        }

        /** A linear axis of fractions, which a chart shows as percentages. */
        public static Axis probability(String label) {
            return new Axis(label, /* logarithmic= */ false, /* isProbability= */ true);
        }

        /** An axis on which equal differences take equal space. */
        public static Axis linear(String label) {
            return new Axis(label, /* logarithmic= */ false);
        }

        /** An axis on which equal ratios take equal space. Its values must be positive. */
        public static Axis logarithmic(String label) {
            return new Axis(label, /* logarithmic= */ true);
        }
    }

    /** A point of a line. The constructor throws {@link IllegalArgumentException} unless both coordinates are finite. */
    public record Point(double x, double y) {
        /** Throws an {@link IllegalArgumentException} for NaN or an infinity. */
        public Point {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("A curve's point must be finite, not " + x + ", " + y);
            }
        }
    }

    /** How a series is drawn. */
    public enum Style {
        /** A line joins the points. */
        LINE,
        /** A line joins the points, and each has its height written beside it. */
        LABELLED_LINE,
        /** The points stand alone, as simulated ones do beside a formula's line. */
        POINTS,
        /** Each point is joined to the horizontal axis by an upright line, and has its x written above it. */
        MARKS
    }

    /** One line or set of points, with its label for the legend and its points in the order to join them. */
    public record Series(String label, List<Point> points, Style style) {
        /** Copies the list. */
        public Series {
            points = List.copyOf(points);
        }

        /** A plain line. */
        public Series(String label, List<Point> points) {
            this(label, points, Style.LINE);
        }
    }

    /** Copies the list. */
    public Curve {
        series = List.copyOf(series);
    }

    /** One line, with nothing marked. */
    public static Curve of(String key, String title, Axis x, Axis y, List<Point> points) {
        return new Curve(
                key, title, x, y, List.of(new Series(y.label(), points)), OptionalDouble.empty(), Optional.empty());
    }

    /** The same chart, with a horizontal line at this height. */
    public Curve withTarget(double height) {
        return new Curve(key, title, x, y, series, OptionalDouble.of(height), answer);
    }

    /** The same chart, with a further series after the others. */
    public Curve with(Series added) {
        return new Curve(
                key,
                title,
                x,
                y,
                Stream.concat(series.stream(), Stream.of(added)).toList(),
                target,
                answer);
    }

    /** The same chart, with this point marked. */
    public Curve withAnswer(Point point) {
        return new Curve(key, title, x, y, series, target, Optional.of(point));
    }
}
