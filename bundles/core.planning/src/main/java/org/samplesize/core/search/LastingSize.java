package org.samplesize.core.search;

import java.util.OptionalLong;
import java.util.function.Supplier;

/** The least size that meets a target and beyond which no size fails it. */
public final class LastingSize {
    private final SizeSearch.Found found;
    private final Supplier<OptionalLong> smaller;

    LastingSize(SizeSearch.Found found, Supplier<OptionalLong> smaller) {
        this.found = found;
        this.smaller = smaller;
    }

    /** The size, in the units of the search: subjects, sets or positions on a path. */
    public long size() {
        return found.size();
    }

    /**
     * Where the attainment crosses 1, by linear interpolation between the size and one fewer. It is the size itself if that
     * is the least allowed.
     */
    public double fractional() {
        return found.fractional();
    }

    /**
     * The least of the smaller sizes that also meet the target, if one is found. Calling this evaluates the criterion at
     * further sizes.
     */
    public OptionalLong smaller() {
        return smaller.get();
    }

    /** The note for a result whose {@link #smaller} size has these words: "32 cases and 64 controls". */
    public static String noteOnSmaller(String study) {
        return "A smaller study, " + study + ", also meets the target, but some sizes between it and this answer miss"
                + " it. No study ends at exactly its planned size, so the answer is the least from which every size"
                + " meets the target.";
    }

    /** The note for a result whose {@link #smaller} size is 0. */
    public static String noteOnPrior() {
        return "The prior alone meets the target, but data can lengthen the interval, and some studies smaller than"
                + " this one miss it. The answer is a size that holds: every larger study meets the target too.";
    }
}
