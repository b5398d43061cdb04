package org.samplesize.core.design;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.sizing.GroupRequest;

/** The options that give or ask for the sizes of two groups, and the rules between them. */
public final class GroupOptions {
    private final GroupNames names;
    private final long limit;
    private final Parameter<Long> first;
    private final Parameter<Long> second;
    private final Parameter<? extends Choice> solve;

    /**
     * Makes the options for one method.
     *
     * @param limit the most subjects in either group
     * @param solve the method's {@code --solve}. Its choice whose word is the second group's key asks for the size of that
     *     group
     */
    public GroupOptions(GroupNames names, long limit, Parameter<? extends Choice> solve) {
        this.names = names;
        this.limit = limit;
        this.solve = solve;
        first = Parameter.of(
                        names.first().key(),
                        names.first().heading(),
                        new WholeType(1, limit),
                        "Give this to see what a study of that size achieves. Leave it out to find the size.")
                .under(Heading.SIZE);
        second = Parameter.of(
                        names.second().key(), names.second().heading(), new WholeType(1, limit), "In place of --ratio.")
                .under(Heading.SIZE);
    }

    /** What the groups are called, with the options for their ratio and costs. */
    public GroupNames names() {
        return names;
    }

    /** The most subjects in either group. */
    public long limit() {
        return limit;
    }

    /** The option for the first group's size, from 1 to the limit. It is left out to find the size. */
    public Parameter<Long> first() {
        return first;
    }

    /** The option for the second group's size, which replaces {@code --ratio} when the first is given. */
    public Parameter<Long> second() {
        return second;
    }

    /** The option {@code --solve}, as it was given to the constructor. */
    public Parameter<? extends Choice> solve() {
        return solve;
    }

    /** The options to declare: ratio, the two sizes, solve, the two costs and dropout. */
    public List<Parameter<?>> parameters() {
        return List.of(names.ratio(), first, second, solve, names.firstCost(), names.secondCost(), Dropout.DROPOUT);
    }

    /** Holds when the first group is fixed and the second is to be found. */
    public Condition findsSecond() {
        return PowerOptions.solvesFor(second.name());
    }

    /** The rules to declare with {@link #parameters}. */
    public List<Rule> rules() {
        Parameter<NumberOrWord> ratio = names.ratio();
        Condition findsSecond = findsSecond();
        Condition secondIsOpen = Condition.of("--solve is not " + second.name(), inputs -> !findsSecond.holds(inputs));
        return List.of(
                Unknowns.rule("What a size achieves", List.of(first, second), solve),
                Rule.alternatives(ratio, second),
                Rule.onlyWhen(second, first.isGiven().and(secondIsOpen)),
                Rule.onlyWhen(ratio, second.isLeftOut().and(secondIsOpen)),
                Rule.requiredWhen(first, solve.isGiven()),
                Rule.refuse(
                        ratio,
                        ratio.is(NumberOrWord.WORD).and(first.isGiven()),
                        "--ratio optimal chooses both sizes, so it cannot go with " + first + ". Leave " + first
                                + " out, or use --solve " + second.name() + "."),
                Rule.check(
                        ratio,
                        inputs -> given(inputs)
                                .filter(sizes -> sizes.controls() > limit)
                                .map(sizes -> "--ratio times " + first + " is "
                                        + names.second().count(sizes.controls()) + ", past the limit of "
                                        + Prose.whole(limit) + " in a group.")));
    }

    /** The sizes, if the user fixed both: the first, and either the second or their ratio. */
    public Optional<GroupSizes> given(Inputs inputs) {
        return GroupRequest.read(names, inputs).given().map(GroupSizes::of);
    }
}
