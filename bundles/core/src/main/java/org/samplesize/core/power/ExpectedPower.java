package org.samplesize.core.power;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.core.search.SizeSearch;

/** A study's power averaged over a {@link Belief}, and what a result says of it. It serves one calculation. */
final class ExpectedPower {

    /** The most work for an exact sum that is to be repeated at every point of the integral. */
    private static final double MOST_FOR_A_SUM = 1e6;

    private final Belief belief;
    private final PowerAnalysis analysis;
    private final PowerModel model;
    private final Rejection oneSided;

    /** The formula at each point of the integral, for the ratio last asked about. */
    private final Map<Double, PowerFunction> formulas = new HashMap<>();

    private double ratio = Double.NaN;

    ExpectedPower(Belief belief, PowerAnalysis analysis, PowerModel model, Inputs inputs) {
        this.belief = belief;
        this.analysis = analysis;
        this.model = model;
        Significance test = PowerOptions.significance(inputs);
        oneSided = Rejection.of(
                        new Significance(test.alpha() / test.sides(), 1),
                        belief.centre(),
                        analysis.effect().none())
                .looking(belief.sign());
    }

    Belief belief() {
        return belief;
    }

    /** The expected or the conditional power, whichever the target is for. */
    double planned(StudySize size) {
        return belief.planned(at(size));
    }

    PowerTarget target(double wanted) {
        belief.chance().requireBelow(belief.ceiling(), Options.POWER, wanted, belief.side());
        DoubleUnaryOperator units = planned -> SizeSearch.between(1, 2 * Layout.LIMIT)
                .smallest(count -> belief.planned(byFormula(count, planned)) / wanted)
                .map(SizeSearch.Found::fractional)
                .orElse(Double.POSITIVE_INFINITY);
        return new PowerTarget(
                wanted,
                analysis.powerIsSummed() ? PowerTarget.Basis.SUM : PowerTarget.Basis.FORMULA,
                this::planned,
                this::planned,
                units);
    }

    /** "expected power", or the conditional one. */
    String noun() {
        return (belief.chance() == Chance.CONDITIONAL ? "conditional " : "") + "expected power";
    }

    String key() {
        return noun().replace(' ', '-');
    }

    void report(Result.Builder result, StudySize size, Optional<RealPower> real) {
        double expected = at(size);
        result.section("Averaged over the belief")
                .value("expected-power", "Expected power", Value.probability(expected))
                .value("ceiling", "Its ceiling: the chance that " + belief.side(), Value.probability(belief.ceiling()))
                .value(
                        "conditional-expected-power",
                        "Expected power if it is",
                        Value.probability(Math.min(1, expected / belief.ceiling())));
        if (real.isPresent()) {
            result.value(
                    "real-expected-power",
                    "Real expected power (" + real.get().basis() + ")",
                    real.get().value());
        } else {
            result.detail("real-expected-power", "Real expected power", Value.none());
        }
        RealCheck.reportError(result, "real-expected-power", real);
        if (analysis.powerIsSummed() && !isSummed(size)) {
            result.note("This study has too many outcomes to sum at every effect, so its expected power is by a"
                    + " large-sample formula.");
        }
    }

    /** The expected power of the real test: by sums where they are short, and otherwise by simulation. */
    Optional<RealPower> real(StudySize size, RealTest real) {
        return hasShortSums(size) ? Optional.of(RealPower.summed(bySums(size))) : real.expected(belief, size, oneSided);
    }

    /** For the protocol, with its leading space. */
    String sentences(StudySize size) {
        Effect effect = analysis.effect();
        double expected = at(size);
        return " That effect is the centre of a " + (effect.isRatio() ? "log-normal" : "normal") + " belief about the "
                + effect.qualifiedNoun() + ", with a median of " + Prose.number(belief.centre()) + " and 95% limits of "
                + Prose.number(belief.lower()) + " and " + Prose.number(belief.upper())
                + ", under which " + belief.side() + " with probability " + Prose.percent(belief.ceiling())
                + ". The expected power, which is the chance that this is so and that the test finds it, is "
                + Prose.percent(expected)
                + "; given that it is so, the chance is " + Prose.percent(Math.min(1, expected / belief.ceiling()))
                + ".";
    }

    double at(StudySize size) {
        return isSummed(size) ? bySums(size) : byFormula(analysis.layout().units(size), size.ratio());
    }

    private double bySums(StudySize size) {
        return belief.expected(
                effect -> analysis.sums().of(effect, size, oneSided).chance().getAsDouble());
    }

    private boolean isSummed(StudySize size) {
        return analysis.powerIsSummed() && hasShortSums(size);
    }

    private boolean hasShortSums(StudySize size) {
        return DoubleStream.of(belief.lower(), belief.upper())
                .allMatch(effect -> analysis.sums().of(effect, size, oneSided).work() <= MOST_FOR_A_SUM);
    }

    private double byFormula(long units, double newRatio) {
        if (newRatio != ratio) {
            formulas.clear();
            ratio = newRatio;
        }
        return belief.expected(effect -> formulas.computeIfAbsent(effect, unused -> model.function(effect, ratio))
                .at(units, oneSided));
    }
}
