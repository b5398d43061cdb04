package org.samplesize.core.design;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.SizeCriterion;

/**
 * A target on numbers of cases and controls, for an {@link Allocator}. It remembers its values, so make one for each
 * calculation.
 */
public final class GroupCriterion {
    final SizeCriterion criterion;

    private GroupCriterion(SizeCriterion criterion) {
        this.criterion = criterion;
    }

    /**
     * A criterion of the kind that {@link SizeSearch} describes.
     *
     * @param attainment how much of the target a study achieves: 1 or more if it meets it
     * @param teeth how the attainment may fall as a study of about that size grows
     */
    public static GroupCriterion of(ToDoubleFunction<GroupSizes> attainment, Function<GroupSizes, Teeth> teeth) {
        return new GroupCriterion(SizeCriterion.of(
                size -> attainment.applyAsDouble(GroupSizes.of(size)), size -> teeth.apply(GroupSizes.of(size))));
    }

    /** Gives for each group the size below which more subjects may do harm, as {@link SizeSearch#settledFrom} does for one. */
    public GroupCriterion settledFrom(GroupSizes sizes) {
        return new GroupCriterion(criterion.settledFrom(sizes.size()));
    }

    /** Whether the study's attainment is 1 or more. */
    public boolean isMetBy(GroupSizes sizes) {
        return criterion.isMetBy(sizes.size());
    }

    /** The lasting position on a path, along which neither group shrinks. Empty if the path's end misses the target. */
    public Optional<LastingSize> lasting(LongFunction<GroupSizes> path, long least, long most, double guess) {
        return criterion.lasting(GroupSizes.path(path, most), least, guess);
    }
}
