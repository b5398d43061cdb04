package org.samplesize.method.oddsratio;

import java.util.function.LongFunction;
import org.samplesize.core.design.GroupSizes;

/** Sizes that grow with one whole number, from 0 to {@code most}. */
record SizePath(LongFunction<GroupSizes> sizes, long most, boolean countsControls) {
    /** A ratio of 0 is a single group. */
    static SizePath atRatio(double ratio) {
        long most = ratio == 0 ? OddsRatioFamily.LIMIT : GroupSizes.mostCases(ratio, OddsRatioFamily.LIMIT);
        return new SizePath(cases -> GroupSizes.atRatio(cases, ratio), most, false);
    }

    static SizePath besideCases(long cases) {
        return new SizePath(controls -> new GroupSizes(cases, controls), OddsRatioFamily.LIMIT, true);
    }

    /** The path in proportion to these sizes, which it passes through. */
    static SizePath through(GroupSizes sizes) {
        if (sizes.cases() == 0) {
            return besideCases(0);
        }
        return new SizePath(
                cases -> new GroupSizes(cases, (cases * sizes.controls() + sizes.cases() - 1) / sizes.cases()),
                OddsRatioFamily.LIMIT * sizes.cases() / Math.max(sizes.cases(), sizes.controls()),
                false);
    }

    GroupSizes at(long size) {
        return sizes.apply(size);
    }

    long position(GroupSizes on) {
        return countsControls ? on.controls() : on.cases();
    }
}
