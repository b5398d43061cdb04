package org.samplesize.core.sizing;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.samplesize.api.result.Curve;

/** The chart of power against the size of a study, without a line at the target. */
public final class PowerChart {
    private PowerChart() {}

    /**
     * Charts the power from a tenth of the size to two and a half times it, and marks the size.
     *
     * @param axis what is counted: "Number of cases"
     */
    public static Curve around(long size, String axis, LongToDoubleFunction power) {
        LongFunction<Curve.Point> point = n -> new Curve.Point((double) n, power.applyAsDouble(n));
        List<Curve.Point> points = LongStream.rangeClosed(1, 25)
                .map(tenths -> Math.max(1, size * tenths / 10))
                .distinct()
                .mapToObj(point)
                .toList();
        return Curve.of("power", "Power against size", Curve.Axis.linear(axis), Curve.Axis.probability("Power"), points)
                .withAnswer(point.apply(size));
    }
}
