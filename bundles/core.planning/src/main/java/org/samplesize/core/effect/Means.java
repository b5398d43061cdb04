package org.samplesize.core.effect;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.power.Effect;

/** The effect of a normal exposure, stated as its means among cases and among controls. The means are crude. */
public final class Means {

    private static final NumberType MEAN = NumberType.of(Bounds.from(-1e12, 1e12));

    public static final Parameter<Double> OF_CASES = Parameter.of(
                    "case-mean",
                    "Mean among cases",
                    MEAN,
                    "In place of --odds-ratio: the mean exposure of the cases, before any adjustment.")
            .assumed(Variation.DIFFERENCE)
            .advanced();

    public static final Parameter<Double> OF_CONTROLS = Parameter.of(
                    "control-mean",
                    "Mean among controls",
                    MEAN,
                    "The mean exposure of the controls. Only its difference from --case-mean counts.")
            .assumed(Variation.DIFFERENCE)
            .advanced();

    /** The search goes outwards in steps of this much in the log odds ratio per standard deviation. */
    private static final double STEP = 0.1;

    /** Means that differ by less than this many standard deviations differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    private Means() {}

    /** The rules for these options, beside those for any effect that replaces the odds ratio. */
    public static List<Rule> rules() {
        return List.of(
                Rule.onlyWhen(OF_CASES, ExposureLaw.IS_NORMAL),
                Rule.onlyWhen(OF_CONTROLS, OF_CASES.isGiven().and(ExposureLaw.IS_NORMAL)),
                Rule.required(OF_CONTROLS),
                Rule.requiredWhen(ExposureLaw.SD, OF_CASES.isGiven()));
    }

    /**
     * The pattern of a normal exposure's effect, which has the value that the means imply if they were given.
     *
     * @param gap for an odds ratio per unit, the cases' mean exposure less the controls', in standard deviations
     * @throws InvalidInputException if no odds ratio within the effect's bounds gives the stated difference
     */
    public static EffectPattern pattern(Effect effect, DoubleUnaryOperator gap, Inputs inputs) {
        if (!inputs.isGiven(OF_CASES)) {
            return EffectPattern.perUnit(effect, 1);
        }
        double sd = ExposureLaw.sd(inputs);
        double wanted = (inputs.get(OF_CASES) - inputs.get(OF_CONTROLS)) / sd;
        double slope = nearestRoot(
                        each -> gap.applyAsDouble(Math.exp(each / sd)) - wanted,
                        each -> effect.allows(Math.exp(each / sd)))
                .orElseThrow(() -> new InvalidInputException(
                        OF_CASES,
                        "--case-mean and --control-mean are " + Prose.number(Math.abs(wanted))
                                + " times --exposure-sd apart, which no possible odds ratio gives in this population."
                                + " Check their units, or give means that are closer."));
        return new EffectPattern(
                effect.assumed(Math.exp(slope / sd), "--case-mean and --control-mean give an odds ratio of 1"),
                List.of(0.0, 1.0),
                "The effect is stated as a mean exposure of " + Prose.exact(inputs.get(OF_CASES)) + " among cases and "
                        + Prose.exact(inputs.get(OF_CONTROLS)) + " among controls, before any adjustment.",
                /* isImplied= */ true);
    }

    /**
     * The log odds ratio per standard deviation, nearest to 0, at which {@code excess} is 0. In a cohort the gap between the
     * means can shrink again at steep slopes, so there may be a second root.
     */
    private static OptionalDouble nearestRoot(UnivariateFunction excess, DoublePredicate isAllowed) {
        double atZero = excess.value(0);
        if (Math.abs(atZero) < ROUNDING) {
            return OptionalDouble.of(0);
        }
        double step = -Math.copySign(STEP, atZero);
        for (int steps = 1; isAllowed.test(steps * step); steps++) {
            double near = (steps - 1) * step;
            double far = steps * step;
            if (excess.value(far) * atZero <= 0) {
                return OptionalDouble.of(
                        new BrentSolver(1e-14, 1e-14, 0).solve(1000, excess, Math.min(near, far), Math.max(near, far)));
            }
        }
        return OptionalDouble.empty();
    }
}
