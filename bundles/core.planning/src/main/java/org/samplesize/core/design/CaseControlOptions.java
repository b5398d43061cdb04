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
    /** The usual limit on a group, a trillion. Every size up to it is exact in a double. */
    public static final long HUGE = 1_000_000_000_000L;

    /** The option {@code --ratio}: the controls per case, from 0.01 to 100, or the word optimal. Its default is 1. */
    public static final Parameter<NumberOrWord> RATIO = GroupNames.CASE_CONTROL.ratio();

    private final Parameter<Solve> solve;
    private final GroupOptions groups;

    /**
     * Makes the options for one method.
     *
     * @param limit the most subjects in either group
     * @param solvable what the method can find besides the size, as the choices of {@code --solve}
     */
    public CaseControlOptions(long limit, Solve... solvable) {
        solve = Parameter.of(
                        "solve", "Solve for", new ChoiceType<>(List.of(solvable)), "What to find, with --cases fixed.")
                .under(Heading.SIZE);
        groups = new GroupOptions(GroupNames.CASE_CONTROL, limit, solve);
    }

    /** The same options in the form that {@link Allocator#of} takes. */
    public GroupOptions groups() {
        return groups;
    }

    /** The most subjects in either group. */
    public long limit() {
        return groups.limit();
    }

    /** The option {@code --cases}, from 1 to the limit. It is left out to find the size. */
    public Parameter<Long> cases() {
        return groups.first();
    }

    /** The option {@code --controls}, which replaces {@code --ratio} when the cases are given. */
    public Parameter<Long> controls() {
        return groups.second();
    }

    /** The option {@code --solve}, which has no default. */
    public Parameter<Solve> solve() {
        return solve;
    }

    /** The options to declare: ratio, cases, controls, solve, the two costs and dropout. */
    public Parameter<?>[] parameters() {
        return groups.parameters().toArray(Parameter<?>[]::new);
    }

    /** Holds when a size is to be found, so that the method needs its target. */
    public Condition findsSize() {
        return cases().isLeftOut().or(groups.findsSecond());
    }

    /** The rules to declare with {@link #parameters}. */
    public List<Rule> rules() {
        return groups.rules();
    }

    /** The sizes, if the user fixed both: the cases, and either the controls or their ratio. */
    public Optional<GroupSizes> given(Inputs inputs) {
        return groups.given(inputs);
    }

    /** The controls per case. It is empty if {@code --ratio} does not apply, or is optimal. */
    public static Optional<Double> fixedRatio(Inputs inputs) {
        return inputs.find(RATIO)
                .filter(ratio -> !ratio.isWord())
                .map(ratio -> ratio.number().getAsDouble());
    }
}
