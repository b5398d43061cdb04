package org.samplesize.core.design;

import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.search.LastingSize;

/** Numbers of cases and controls, and how to report them with their ratio, cost and dropout. */
public final class Allocation {

    private final GroupSizes sizes;
    private final Inputs inputs;
    private final @Nullable RatioChoice choice;

    /** A smaller or cheaper design that meets the target but does not last. */
    private final Optional<GroupSizes> lucky;

    public Allocation(GroupSizes sizes, Inputs inputs) {
        this(sizes, inputs, null);
    }

    /** With the profile from which the ratio was chosen. */
    public Allocation(GroupSizes sizes, Inputs inputs, @Nullable RatioProfile profile) {
        this(sizes, inputs, profile == null ? null : new RatioChoice(profile, true, true), Optional.empty());
    }

    Allocation(GroupSizes sizes, Inputs inputs, @Nullable RatioChoice choice, Optional<GroupSizes> lucky) {
        this.sizes = sizes;
        this.inputs = inputs;
        this.choice = choice;
        this.lucky = lucky;
    }

    /** The lasting place on a path, with any smaller one that meets the target. */
    public static Allocation lasting(LastingSize found, LongFunction<GroupSizes> path, Inputs inputs) {
        return new Allocation(
                path.apply(found.size()),
                inputs,
                null,
                found.smaller().stream().mapToObj(path).findFirst());
    }

    /** A smaller design, or under an optimal ratio a cheaper one, that meets the target but does not last. */
    public Optional<GroupSizes> smaller() {
        return lucky;
    }

    public GroupSizes sizes() {
        return sizes;
    }

    /** "334 cases and 334 controls (668 in all)". */
    public String words() {
        return sizes.words() + " (" + Prose.whole(sizes.total()) + " in all)";
    }

    /** Adds the sizes, as told by the headline, and whatever applies of ratio, cost and numbers to enrol. */
    public void report(Result.Builder result) {
        result.told("cases", "Cases", Value.of(sizes.cases()))
                .told("controls", "Controls", Value.of(sizes.controls()))
                .told("total", "Subjects in all", Value.of(sizes.total()));
        if (choice != null) {
            choice.report(result, sizes, inputs);
        } else if (sizes.cases() > 0) {
            result.told("ratio", RatioChoice.SECTION, Value.of((double) sizes.controls() / sizes.cases()));
        }
        lucky.filter(other -> other.total() > 0).map(this::noteOn).ifPresent(result::note);
        if (choice != null && !Costs.areGiven(inputs)) {
            result.told("cost", "Cost", Value.of(Costs.from(inputs).of(sizes)));
        } else if (Costs.areGiven(inputs)) {
            result.section("Cost")
                    .value(
                            "cost",
                            "Cost of the subjects analysed",
                            Value.of(Costs.from(inputs).of(sizes)));
        }
        Dropout.from(inputs).ifPresent(dropout -> {
            dropout.report(result, "cases", "Cases", sizes.cases());
            dropout.report(result, "controls", "Controls", sizes.controls());
            result.value("enrol-total", "In all", Value.of(dropout.enrol(sizes).total()));
        });
    }

    /** Sentences for the protocol on the choice of ratio and on dropout, each with its leading space. May be empty. */
    public String sentences() {
        return (choice == null ? "" : choice.sentence(sizes, inputs))
                + Dropout.from(inputs)
                        .map(dropout -> dropout.sentence(dropout.enrol(sizes).words()))
                        .orElse("");
    }

    private String noteOn(GroupSizes other) {
        if (choice == null) {
            return LastingSize.noteOnSmaller(other.words());
        }
        Costs costs = Costs.from(inputs);
        return "A cheaper design, " + other.words() + " (" + Prose.number(costs.of(other)) + " against "
                + Prose.number(costs.of(sizes)) + "), also meets the target, but by luck: some larger designs miss it."
                + " No study ends at exactly its planned size, so the answer is one that holds as either group grows.";
    }
}
