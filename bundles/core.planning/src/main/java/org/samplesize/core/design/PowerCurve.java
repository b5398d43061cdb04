package org.samplesize.core.design;

import java.util.function.LongToDoubleFunction;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.core.sizing.PowerChart;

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
        Curve curve = PowerChart.around(size, axis, power);
        return inputs.find(Options.POWER).map(curve::withTarget).orElse(curve);
    }
}
