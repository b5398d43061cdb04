package org.samplesize.core.power;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.samplesize.api.UnattainableException;
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;

/** Computes a study's power averaged over a {@link Belief}. It serves one calculation. */
final class ExpectedPower {
    /** The most work for an exact sum that is to be repeated at every point of the integral. */
    private static final double MOST_FOR_A_SUM = 1e6;

    private final Belief belief;
    private final PowerAnalysis analysis;
    private final SizeRequest layout;
    private final FormulaPower formula;
    /** The test's tail on the believed side, since a rejection counts only there. */
    private final Rejection oneSided;
    /**
     * The same for the real test. A summed test may put more than half of alpha in one tail, so it keeps its own two-sided
     * rule.
     */
    private final Rejection realTail;
    /** The formula at each point of the integral, for the ratio last asked about. */
    private final Map<Double, PowerFunction> functions = new HashMap<>();

    private double ratio = Double.NaN;

    ExpectedPower(Belief belief, PowerAnalysis analysis, Question question, FormulaPower formula) {
        this.belief = belief;
        this.analysis = analysis;
        this.formula = formula;
        layout = question.size();
        Significance tail =
                new Significance(question.alpha() / question.significance().sides(), 1);
        oneSided = Rejection.of(tail, belief.centre(), analysis.effect().none()).looking(belief.sign());
        realTail = analysis.powerIsSummed()
                ? Rejection.of(
                                question.significance(),
                                belief.centre(),
                                analysis.effect().none())
                        .countingOnly(belief.sign())
                : oneSided;
    }

    Belief belief() {
        return belief;
    }

    Expectation of(StudySize size) {
        boolean isSummed = analysis.powerIsSummed() && hasShortSums(size);
        return new Expectation(
                belief,
                isSummed ? bySums(size, oneSided) : byFormula(layout.units(size), size.ratio()),
                analysis.powerIsSummed() && !isSummed);
    }

    /** The expected power of the real test: by sums where they are short, and otherwise by simulation. */
    Optional<RealPower> real(StudySize size, RealPowerCalculator real) {
        return hasShortSums(size)
                ? Optional.of(RealPower.summed(bySums(size, realTail)))
                : real.expected(belief, size, realTail);
    }

    /** Throws an {@link UnattainableException} for a target above the ceiling. */
    PowerTarget target(double wanted) {
        belief.chance().requireBelow(belief.ceiling(), Options.POWER, wanted, belief.side());
        ToDoubleFunction<StudySize> power = size -> of(size).planned();
        return new PowerTarget(
                wanted,
                analysis.powerIsSummed() ? PowerTarget.Basis.SUM : PowerTarget.Basis.FORMULA,
                power,
                power,
                planned -> FormulaPower.crossing(units -> belief.planned(byFormula(units, planned)) / wanted));
    }

    private double bySums(StudySize size, Rejection tail) {
        return belief.expected(
                effect -> analysis.sums().of(effect, size, tail).chance().getAsDouble());
    }

    private boolean hasShortSums(StudySize size) {
        return DoubleStream.of(belief.lower(), belief.upper())
                .allMatch(effect -> analysis.sums().of(effect, size, oneSided).work() <= MOST_FOR_A_SUM);
    }

    private double byFormula(long units, double newRatio) {
        if (newRatio != ratio) {
            functions.clear();
            ratio = newRatio;
        }
        return belief.expected(effect -> functions
                .computeIfAbsent(effect, unused -> formula.function(effect, ratio))
                .at(units, oneSided));
    }
}
