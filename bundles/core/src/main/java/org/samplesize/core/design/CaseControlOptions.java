package org.samplesize.core.design;

import java.util.List;
import java.util.Optional;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberOrWord;
import org.samplesize.api.input.NumberOrWordType;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;

/** The options that give or ask for numbers of cases and controls, and the rules between them. */
public final class CaseControlOptions {
    /** The default limit on a group: every such size is exact in a double. */
    public static final long HUGE = 1_000_000_000_000L;

    public static final Parameter<NumberOrWord> RATIO = Parameter.of(
                    "ratio",
                    "Controls per case",
                    new NumberOrWordType(NumberType.of(Bounds.from(0.01, 100)), "optimal"),
                    "Controls are this many times the cases, rounded up. optimal finds the smallest or cheapest study.")
            .withDefault(NumberOrWord.of(1));

    private final long limit;
    private final Parameter<Long> cases;
    private final Parameter<Long> controls;
    private final Parameter<Solve> solve;

    /** The limit is the most subjects in either group. The method may solve for the given things besides the size. */
    public CaseControlOptions(long limit, Solve... solvable) {
        this.limit = limit;
        cases = Parameter.of(
                "cases",
                "Cases",
                new WholeType(1, limit),
                "Give this to see what a study of that size achieves. Leave it out to find the size.");
        controls = Parameter.of("controls", "Controls", new WholeType(1, limit), "In place of --ratio.");
        solve = Parameter.of(
                "solve", "Solve for", new ChoiceType<>(List.of(solvable)), "What to find, with --cases fixed.");
    }

    public long limit() {
        return limit;
    }

    public Parameter<Long> cases() {
        return cases;
    }

    public Parameter<Long> controls() {
        return controls;
    }

    public Parameter<Solve> solve() {
        return solve;
    }

    /** Ratio, cases, controls, solve, the two costs and dropout. */
    public Parameter<?>[] parameters() {
        return new Parameter<?>[] {RATIO, cases, controls, solve, Costs.CASE_COST, Costs.CONTROL_COST, Dropout.DROPOUT};
    }

    /** Holds when a size is to be found, so that the method needs its target. */
    public Condition findsSize() {
        return cases.isLeftOut().or(solve.is(Solve.CONTROLS));
    }

    public List<Rule> rules() {
        Condition controlsOpen = Condition.of(
                "--solve is not controls", inputs -> inputs.find(solve).orElse(null) != Solve.CONTROLS);
        return List.of(
                Rule.onlyWhen(controls, cases.isGiven().and(controlsOpen)),
                Rule.onlyWhen(RATIO, controls.isLeftOut().and(controlsOpen)),
                Rule.requiredWhen(cases, solve.isGiven()),
                Rule.refuse(
                        RATIO,
                        RATIO.is(NumberOrWord.WORD).and(cases.isGiven()),
                        "--ratio optimal chooses both sizes, so it cannot go with --cases. Leave --cases out, or use"
                                + " --solve controls."),
                Rule.check(
                        RATIO,
                        inputs -> given(inputs)
                                .filter(sizes -> sizes.controls() > limit)
                                .map(sizes -> "--ratio times --cases is " + Prose.count(sizes.controls(), "control")
                                        + ", past the limit of " + Prose.whole(limit) + " in a group.")));
    }

    /** The sizes, if the user fixed both. */
    public Optional<GroupSizes> given(Inputs inputs) {
        return inputs.find(cases)
                .flatMap(n -> inputs.find(controls)
                        .map(m -> new GroupSizes(n, m))
                        .or(() -> fixedRatio(inputs).map(ratio -> GroupSizes.atRatio(n, ratio))));
    }

    /** The ratio, if it applies and is a number. */
    public static Optional<Double> fixedRatio(Inputs inputs) {
        return inputs.find(RATIO)
                .filter(ratio -> !ratio.isWord())
                .map(ratio -> ratio.number().getAsDouble());
    }
}
