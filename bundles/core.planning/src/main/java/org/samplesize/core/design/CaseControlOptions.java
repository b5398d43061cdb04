package org.samplesize.core.design;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;

/** The options that give or ask for numbers of cases and controls, and the rules between them. */
public final class CaseControlOptions {
    /** The default limit on a group: every such size is exact in a double. */
    public static final long HUGE = 1_000_000_000_000L;

    public static final Parameter<NumberOrWord> RATIO = GroupNames.CASE_CONTROL.ratio();

    private final Parameter<Solve> solve;
    private final GroupOptions groups;

    /** The limit is the most subjects in either group. The method may solve for the given things besides the size. */
    public CaseControlOptions(long limit, Solve... solvable) {
        solve = Parameter.of(
                        "solve", "Solve for", new ChoiceType<>(List.of(solvable)), "What to find, with --cases fixed.")
                .under(Heading.SIZE);
        groups = new GroupOptions(GroupNames.CASE_CONTROL, limit, solve);
    }

    public GroupOptions groups() {
        return groups;
    }

    public long limit() {
        return groups.limit();
    }

    public Parameter<Long> cases() {
        return groups.first();
    }

    public Parameter<Long> controls() {
        return groups.second();
    }

    public Parameter<Solve> solve() {
        return solve;
    }

    /** Ratio, cases, controls, solve, the two costs and dropout. */
    public Parameter<?>[] parameters() {
        return groups.parameters().toArray(Parameter<?>[]::new);
    }

    /** Holds when a size is to be found, so that the method needs its target. */
    public Condition findsSize() {
        return cases().isLeftOut().or(groups.findsSecond());
    }

    public List<Rule> rules() {
        return groups.rules();
    }

    /** The sizes, if the user fixed both. */
    public Optional<GroupSizes> given(Inputs inputs) {
        return groups.given(inputs);
    }

    /** The ratio, if it applies and is a number. */
    public static Optional<Double> fixedRatio(Inputs inputs) {
        return inputs.find(RATIO)
                .filter(ratio -> !ratio.isWord())
                .map(ratio -> ratio.number().getAsDouble());
    }
}
