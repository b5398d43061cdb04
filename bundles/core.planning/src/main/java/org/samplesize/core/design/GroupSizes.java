package org.samplesize.core.design;

import java.util.function.LongFunction;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sizing.SizePath;

/**
 * Whole numbers of cases and controls, as {@link Allocator} gives and takes them. Neither is negative.
 *
 * @param cases the first group
 * @param controls the second group
 */
public record GroupSizes(long cases, long controls) {
    /** Throws an {@link IllegalArgumentException} for a negative size. */
    public GroupSizes {
        if (cases < 0 || controls < 0) {
            throw new IllegalArgumentException("Negative sizes: " + cases + " and " + controls);
        }
    }

    /** The controls are the ratio times the cases, rounded up. */
    public static GroupSizes atRatio(long cases, double ratio) {
        return of(StudySize.atRatio(cases, ratio));
    }

    /** The most cases at this ratio for which neither group passes the limit. */
    public static long mostCases(double ratio, long limit) {
        return SizePath.atRatio(ratio, limit).most();
    }

    /** The subjects in both groups together. */
    public long total() {
        return cases + controls;
    }

    /** The groups as a sentence names them: "334 cases and 334 controls". */
    public String words() {
        return GroupNames.CASE_CONTROL.words(this);
    }

    static GroupSizes of(StudySize size) {
        return new GroupSizes(size.first(), size.second());
    }

    StudySize size() {
        return new StudySize(cases, controls);
    }

    static SizePath path(LongFunction<GroupSizes> sizes, long most) {
        return SizePath.ofFirst(position -> sizes.apply(position).size(), most);
    }
}
