package org.samplesize.core.power;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Options;

/** Finds whichever of size, effect and power the inputs leave open. */
final class PowerSolver {

    private final PowerAnalysis analysis;
    private final Inputs inputs;
    private final Effect effect;
    private final Direction direction;
    private final PowerModel model;
    private final RealTest real;
    private final Optional<ExpectedPower> expected;

    PowerSolver(PowerAnalysis analysis, Inputs inputs, Context context) {
        this.analysis = analysis;
        this.inputs = inputs;
        effect = analysis.effect();
        direction = Direction.of(analysis, PowerOptions.significance(inputs), context);
        model = new PowerModel(analysis, inputs, context);
        real = new RealTest(analysis, inputs, context);
        expected = Belief.from(direction, inputs).map(belief -> new ExpectedPower(belief, analysis, model, inputs));
    }

    /**
     * A study with all three.
     *
     * @param effect the one assumed, or else a detectable one, or else none
     * @param sizedBy the real power at which a search for it ended, if there was one
     * @param sizeError the standard error of a size that was found by simulation
     */
    record Solution(
            PowerSolver solver,
            Sizing sizing,
            double effect,
            Optional<Detectable> detectable,
            Optional<RealPower> sizedBy,
            OptionalDouble sizeError) {
        StudySize size() {
            return sizing.size();
        }

        /** Each effect about which the result makes a claim. */
        List<Double> claimed() {
            DoubleStream found = detectable.stream()
                    .flatMapToDouble(
                            effects -> DoubleStream.concat(effects.above().stream(), effects.below().stream()));
            return DoubleStream.concat(DoubleStream.of(effect), found)
                    .distinct()
                    .boxed()
                    .toList();
        }
    }

    Solution solve() {
        OptionalDouble assumed = expected.map(
                        average -> OptionalDouble.of(average.belief().centre()))
                .orElse(effect.assumed());
        if (analysis.layout().findsSize().holds(inputs)) {
            return size(assumed.orElseThrow());
        }
        Sizing sizing = analysis.layout().given(inputs);
        if (PowerOptions.FINDS_EFFECT.holds(inputs)) {
            analysis.bias().ifPresent(bias -> requireRoomForAnEffect(bias, sizing.size()));
        }
        Optional<Detectable> found = Optional.of(sizing.size())
                .filter(size -> PowerOptions.FINDS_EFFECT.holds(inputs))
                .map(size -> Detectable.scan(effect, value -> power(value, size), inputs.get(Options.POWER)));
        double value = assumed.orElseGet(() -> found.orElseThrow().either().orElse(effect.none()));
        return new Solution(this, sizing, value, found, Optional.empty(), OptionalDouble.empty());
    }

    /** The power that the result states. */
    double power(double value, StudySize size) {
        Optional<RealPower> summed = analysis.powerIsSummed() ? real.summed(value, value, size) : Optional.empty();
        return summed.map(RealPower::chance).orElseGet(() -> model.byFormula(value, size));
    }

    PowerAnalysis analysis() {
        return analysis;
    }

    Inputs inputs() {
        return inputs;
    }

    Direction direction() {
        return direction;
    }

    PowerModel model() {
        return model;
    }

    /** Empty unless the effect is given as a belief. */
    Optional<ExpectedPower> expected() {
        return expected;
    }

    RealTest real() {
        return real;
    }

    private Solution size(double value) {
        if (value == effect.none()) {
            throw new UnattainableException(
                    effect.whyNone() + ", so there is no effect to detect and no size gives more"
                            + " power than alpha. Give the smallest effect that would matter.");
        }
        if (expected.isEmpty() && direction.looksAwayFrom(value)) {
            throw new UnattainableException(
                    "The effect lies on the other side from the one to which the planned one-sided"
                            + " test looks, so no size would show it.");
        }
        analysis.bias().ifPresent(bias -> requireVisible(bias, value));
        double wanted = inputs.get(Options.POWER);
        if (PowerOptions.read(inputs, PowerOptions.SIZE_BY) == PowerOptions.SizeBy.REAL && !analysis.powerIsSummed()) {
            return realSize(value, wanted);
        }
        PowerTarget target = expected.map(average -> average.target(wanted))
                .orElseGet(() -> analysis.powerIsSummed()
                        ? new PowerTarget(model, value, wanted, PowerTarget.Basis.SUM, size -> power(value, size))
                        : PowerTarget.byFormula(model, value, wanted));
        return new Solution(
                this,
                analysis.layout().solve(target, inputs),
                value,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty());
    }

    private void requireVisible(Bias bias, double value) {
        bias.loss(effect, value, CaseControlOptions.fixedRatio(inputs).orElse(1.0))
                .ifPresent(loss -> {
                    throw new UnattainableException(loss + ", so no size would show it. " + bias.remedy());
                });
    }

    private void requireRoomForAnEffect(Bias bias, StudySize size) {
        double rate = Math.max(model.withoutEffect(effect.bound(1), size), model.withoutEffect(effect.bound(-1), size));
        if (rate >= inputs.get(Options.POWER)) {
            throw new UnattainableException("The test is so biased by " + bias.cause()
                    + " that it rejects with probability " + Prose.percent(rate)
                    + " where there is no effect, so none can be called detectable. " + bias.remedy());
        }
    }

    private Solution realSize(double value, double wanted) {
        RealSearch.Found found = new RealSearch(real, model, value, roughSize(value, wanted))
                .solve(wanted, target -> analysis.layout().solve(target, inputs));
        return new Solution(
                this, found.sizing(), value, Optional.empty(), Optional.of(found.reached()), found.sizeError());
    }

    /** The real power may reach a target that the formula does not, so a lower one then gives the scale. */
    private StudySize roughSize(double value, double wanted) {
        try {
            return sizeByFormula(value, wanted);
        } catch (UnattainableException byFormula) {
            try {
                return sizeByFormula(
                        value, (wanted + PowerOptions.significance(inputs).alpha()) / 2);
            } catch (UnattainableException e) {
                throw byFormula;
            }
        }
    }

    private StudySize sizeByFormula(double value, double wanted) {
        return analysis.layout()
                .solve(PowerTarget.byFormula(model, value, wanted), inputs)
                .size();
    }
}
