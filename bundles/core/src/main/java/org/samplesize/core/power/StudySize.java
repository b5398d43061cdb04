package org.samplesize.core.power;

import org.samplesize.core.design.GroupSizes;

/**
 * The whole size of a study.
 *
 * @param first the first group, the whole of one sample, or the cases of matched sets
 * @param second the second group, 0 for one sample, or the controls of all the sets
 */
public record StudySize(long first, long second) {
    static StudySize of(GroupSizes sizes) {
        return new StudySize(sizes.cases(), sizes.controls());
    }

    public long total() {
        return first + second;
    }

    /** The second group over the first: controls per case, or per set. 0 for one sample. */
    public double ratio() {
        return (double) second / first;
    }

    GroupSizes groups() {
        return new GroupSizes(first, second);
    }
}
