package org.samplesize.core.power;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The size of a study, in whole subjects.
 *
 * @param first the first of two groups, the whole of one sample, or the cases of matched sets
 * @param second the second group, 0 for one sample, or the controls of all the sets
 */
public record StudySize(long first, long second) {
    /** The second group is the first times the ratio, rounded up in decimal arithmetic: in doubles, 1.1 * 50 is more than 55. */
    public static StudySize atRatio(long first, double ratio) {
        BigDecimal second = BigDecimal.valueOf(ratio).multiply(BigDecimal.valueOf(first));
        return new StudySize(first, second.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    /** The first group, by its name in a case-control study. */
    public long cases() {
        return first;
    }

    /** The second group, by its name in a case-control study. */
    public long controls() {
        return second;
    }

    /** The subjects in both groups together. */
    public long total() {
        return first + second;
    }

    /** The second group over the first: controls per case, or per set. It is 0 for one sample. */
    public double ratio() {
        return (double) second / first;
    }
}
