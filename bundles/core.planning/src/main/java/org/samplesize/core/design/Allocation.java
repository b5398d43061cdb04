package org.samplesize.core.design;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.sizing.GroupRequest;
import org.samplesize.core.sizing.GroupSizing;
import org.samplesize.core.sizing.Optimum;
import org.samplesize.core.sizing.RatioChoice;

/** The sizes of two groups, with what a result says of them and of their ratio, cost and dropout. */
public final class Allocation {
    private final GroupSizing sizing;

    /** Cases and controls whose numbers the method has from the user, or found by itself. */
    public Allocation(GroupSizes sizes, Inputs inputs) {
        this(GroupNames.CASE_CONTROL, sizes, inputs);
    }

    /** The same for groups of any names. */
    public Allocation(GroupNames names, GroupSizes sizes, Inputs inputs) {
        this(GroupRequest.read(names, inputs).sized(sizes.size()));
    }

    /** Cases and controls whose ratio the method chose from this profile, or did not choose if the profile is null. */
    public Allocation(GroupSizes sizes, Inputs inputs, @Nullable RatioProfile profile) {
        this(new GroupSizing(
                GroupRequest.read(GroupNames.CASE_CONTROL, inputs),
                sizes.size(),
                Optional.ofNullable(profile).map(chosen -> RatioChoice.within(chosen, Optimum.PROVEN)),
                Optional.empty()));
    }

    Allocation(GroupSizing sizing) {
        this.sizing = sizing;
    }

    /** The lasting position on a path, with any smaller one that meets the target. */
    public static Allocation lasting(
            GroupNames names, LastingSize found, LongFunction<GroupSizes> path, Inputs inputs) {
        return new Allocation(GroupRequest.read(names, inputs).sized(found, GroupSizes.path(path, found.size())));
    }

    /** The numbers to analyse, which are fewer than those to enrol if there is dropout. */
    public GroupSizes sizes() {
        return GroupSizes.of(sizing.size());
    }

    /** A smaller design, or under an optimal ratio a cheaper one, that meets the target though some larger ones do not. */
    public Optional<GroupSizes> smaller() {
        return sizing.smaller().map(GroupSizes::of);
    }

    /** The study as a sentence names it: "334 cases and 334 controls (668 in all)". */
    public String words() {
        return sizing.words();
    }

    /** The same words, after the numbers to enrol if there is dropout. */
    public String headline() {
        return sizing.headline();
    }

    /** Declares the sizes as main values of the result, and as its answer if they were sought. */
    public void highlight(Result.Builder result) {
        sizing.highlight(result);
    }

    /** Adds the sizes to the result, and whatever applies of ratio, cost and numbers to enrol. */
    public void report(Result.Builder result) {
        sizing.report(result);
    }

    /** The protocol's sentences on the choice of ratio and on dropout. There may be none. */
    public List<Sentence> allowances() {
        return sizing.sentences();
    }

    /**
     * The same sentences as text, with a space before each.
     *
     * @deprecated use {@link #allowances}
     */
    @Deprecated
    public String sentences() {
        return allowances().stream().map(sentence -> " " + sentence.text()).collect(Collectors.joining());
    }
}
