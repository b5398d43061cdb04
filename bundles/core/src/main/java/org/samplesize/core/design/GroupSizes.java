package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Whole numbers of cases and controls. */
public record GroupSizes(long cases, long controls) {
    public GroupSizes {
        if (cases < 0 || controls < 0) {
            throw new IllegalArgumentException("Negative sizes: " + cases + " and " + controls);
        }
    }

    /** controls = ceil(ratio * cases), in decimal arithmetic: in doubles, 1.1 * 50 is more than 55. */
    public static GroupSizes atRatio(long cases, double ratio) {
        BigDecimal controls = BigDecimal.valueOf(ratio).multiply(BigDecimal.valueOf(cases));
        return new GroupSizes(cases, controls.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    /** The most cases at this ratio for which neither group passes the limit. */
    public static long mostCases(double ratio, long limit) {
        BigDecimal cases = BigDecimal.valueOf(limit).divide(BigDecimal.valueOf(ratio), 0, RoundingMode.FLOOR);
        return Math.min(limit, cases.longValueExact());
    }

    public long total() {
        return cases + controls;
    }

    /** Whether both groups are at least as large as the other's. */
    boolean covers(GroupSizes other) {
        return cases >= other.cases && controls >= other.controls;
    }

    /** "334 cases and 334 controls". */
    public String words() {
        return GroupNames.CASE_CONTROL.words(this);
    }
}
