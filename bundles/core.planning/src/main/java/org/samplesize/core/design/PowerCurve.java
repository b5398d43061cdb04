package org.samplesize.core.design;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;

/** The chart of power against the size of a study. */
public final class PowerCurve {
    private PowerCurve() {}

    /**
     * Charts the power from a tenth of the size to two and a half times it. The size is marked, and so is {@code --power}
     * if it applies.
     *
     * @param axis what is counted: "Number of cases"
     */
    public static Curve around(long size, String axis, LongToDoubleFunction power, Inputs inputs) {
        Curve curve = around(size, axis, power);
        return inputs.find(Options.POWER).map(curve::withTarget).orElse(curve);
    }

    /** The same chart without a line at the target. */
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
