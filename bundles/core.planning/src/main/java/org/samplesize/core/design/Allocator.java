package org.samplesize.core.design;

import java.util.function.ToDoubleFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSearch;

/**
 * Finds numbers of cases and controls for a method whose target is not a power: at a ratio, beside fixed cases, or at the least
 * cost. The sizes found are lasting: they meet the target, and so does every larger study. Wherever a guess is taken, it is
 * roughly the number of cases needed with as many controls.
 */
public final class Allocator {
    private final GroupNames names;
    private final GroupSearch search;

    /** For a smooth attainment, which is 1 or more where a study meets the target. */
    public Allocator(CaseControlOptions options, ToDoubleFunction<GroupSizes> attainment, double guess) {
        this(options.groups(), GroupCriterion.of(attainment, sizes -> Teeth.NONE), guess);
    }

    /**
     * For an attainment that has teeth if {@code lookBack} is above 0.
     *
     * @deprecated use {@link #of}, whose criterion names its {@link Teeth}
     */
    @Deprecated
    public Allocator(CaseControlOptions options, ToDoubleFunction<GroupSizes> attainment, double guess, int lookBack) {
        this(options.groups(), GroupCriterion.of(attainment, sizes -> lookBack > 0 ? Teeth.ANY : Teeth.NONE), guess);
    }

    private Allocator(GroupOptions options, GroupCriterion target, double guess) {
        this(options.names(), new GroupSearch(target.criterion, guess, 1, options.limit()));
    }

    private Allocator(GroupNames names, GroupSearch search) {
        this.names = names;
        this.search = search;
    }

    /** An allocator that puts at least one subject in each group. */
    public static Allocator of(GroupOptions options, GroupCriterion criterion, double guess) {
        return new Allocator(options, criterion, guess);
    }

    /** For a criterion under a prior, which may leave one group nothing to add. Any ratio may then be the best. */
    public Allocator allowingEmptyGroups() {
        return new Allocator(names, new GroupSearch(search.criterion(), search.guess(), 0, search.limit()));
    }

    /**
     * The sizes that the inputs give or ask for.
     *
     * @throws UnattainableException if none within the limit meets the target
     */
    public Allocation allocate(Inputs inputs) {
        return new Allocation(search.answer(GroupRequest.read(names, inputs)));
    }

    /** The cheapest lasting design, for a method that profiles its cost by a formula of its own. */
    public Allocation cheapest(Inputs inputs, RatioProfile profile) {
        return new Allocation(search.cheapest(GroupRequest.read(names, inputs), profile));
    }

    /** The lasting sizes at the profile's best ratio, for a criterion that is too noisy to choose among ratios. */
    public Allocation atBestRatio(Inputs inputs, RatioProfile profile) {
        return new Allocation(search.atBestRatio(GroupRequest.read(names, inputs), profile));
    }

    /** The cost of meeting the criterion at each ratio. */
    public RatioProfile profile(Costs costs) {
        return search.profile(costs);
    }

    /** The refusal for a target that needs a group larger than the limit. */
    public static UnattainableException pastLimit(long limit) {
        return GroupSearch.pastLimit(limit);
    }
}
