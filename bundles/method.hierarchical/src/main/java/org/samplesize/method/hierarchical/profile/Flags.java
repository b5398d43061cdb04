package org.samplesize.method.hierarchical.profile;

import java.util.OptionalDouble;

/**
 * What one rule does with centres of one size.
 *
 * @param limit the mildest result that is flagged, if any is
 * @param power the chance of flagging a centre at the poor value
 * @param level the chance of flagging a centre at the benchmark
 * @param flaggedShare the share of all centres that are flagged
 * @param falseFlags the share of all centres that are flagged although they are no worse than the benchmark
 */
public record Flags(OptionalDouble limit, double power, double level, double flaggedShare, double falseFlags) {
    static final Flags NONE = new Flags(OptionalDouble.empty(), 0, 0, 0, 0);

    private static final double FEWEST_FLAGS = 1e-9;

    /** The share of the flags that are false. It is empty if hardly any centre is flagged. */
    public OptionalDouble falseShare() {
        return flaggedShare < FEWEST_FLAGS
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, falseFlags / flaggedShare));
    }
}
