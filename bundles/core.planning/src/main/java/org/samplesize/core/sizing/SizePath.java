package org.samplesize.core.sizing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.samplesize.core.design.GroupNames;
import org.samplesize.core.power.StudySize;

/**
 * The studies through which a search or a chart moves as one whole number grows. That number is a study's position on the path.
 * Neither group shrinks along a path.
 *
 * @param counted what the position counts, such as cases
 * @param most the position of the largest study that is allowed
 */
public record SizePath(
        GroupNames.Group counted, LongFunction<StudySize> sizes, ToLongFunction<StudySize> positions, long most) {
    /** Counts the first group, with the second at a ratio to it. A ratio of 0 makes one sample. No group passes the limit. */
    public static SizePath atRatio(double ratio, long limit) {
        long most = ratio <= 1
                ? limit
                : BigDecimal.valueOf(limit)
                        .divide(BigDecimal.valueOf(ratio), 0, RoundingMode.FLOOR)
                        .longValueExact();
        return ofFirst(first -> StudySize.atRatio(first, ratio), most);
    }

    /** Counts the second group, up to the limit, while the first stays fixed. */
    public static SizePath besideFirst(long first, long limit) {
        return new SizePath(
                GroupNames.CASE_CONTROL.second(), second -> new StudySize(first, second), StudySize::second, limit);
    }

    /** Counts the first group, while the second stays fixed. */
    public static SizePath besideSecond(long second, long limit) {
        return ofFirst(first -> new StudySize(first, second), limit);
    }

    /** Passes through this study, with the groups in its proportion. If its first group is empty, only the second grows. */
    public static SizePath through(StudySize size, long limit) {
        if (size.first() == 0) {
            return besideFirst(0, limit);
        }
        return ofFirst(
                first -> new StudySize(first, (long) Math.ceil((double) first * size.second() / size.first())),
                (long) ((double) limit * size.first() / Math.max(size.first(), size.second())));
    }

    /** A path whose position is the size of the first group. */
    public static SizePath ofFirst(LongFunction<StudySize> sizes, long most) {
        return new SizePath(GroupNames.CASE_CONTROL.first(), sizes, StudySize::first, most);
    }

    /** The same path, with another name for what it counts. */
    public SizePath counting(GroupNames.Group name) {
        return new SizePath(name, sizes, positions, most);
    }

    public StudySize at(long position) {
        return sizes.apply(position);
    }

    public long positionOf(StudySize size) {
        return positions.applyAsLong(size);
    }

    /** For a chart: "Number of cases". */
    public String axisLabel() {
        return "Number of " + counted.plural();
    }
}
