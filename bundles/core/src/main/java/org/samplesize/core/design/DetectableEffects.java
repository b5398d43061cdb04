package org.samplesize.core.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/** The odds ratios nearest to 1, above and below it, at which a study of a given size has the wanted power. */
public record DetectableEffects(OptionalDouble above, OptionalDouble below) {
    /** The scan ends at odds ratios of a million and a millionth. */
    private static final double FURTHEST = Math.log(1e6);

    private static final int MOST_EVALUATIONS = 10_000;

    /**
     * Scans outward from 1 and takes the first crossing, since power may fall again at extreme odds ratios.
     *
     * @param power the power at an odds ratio (not its logarithm), which must be finite from 1e-6 to 1e6
     */
    public static DetectableEffects scan(DoubleUnaryOperator power, double wanted) {
        return new DetectableEffects(outward(power, wanted, 1), outward(power, wanted, -1));
    }

    /** The odds ratio above 1 if there is one, or else that below. */
    public OptionalDouble either() {
        return above.isPresent() ? above : below;
    }

    /** "2.23 or 0.4127", "6.23 (none below 1)" or "none". */
    public String words() {
        if (above.isPresent() && below.isPresent()) {
            return spell(above.getAsDouble()) + " or " + spell(below.getAsDouble());
        }
        return either().isEmpty()
                ? "none"
                : spell(either().getAsDouble()) + (above.isPresent() ? " (none below 1)" : " (none above 1)");
    }

    /** Adds {@code effect-above} and {@code effect-below}, with a note if either does not exist. */
    public void report(Result.Builder result, double wanted) {
        String power = Prose.exactPercent(wanted) + " power";
        result.section("Detectable with " + power)
                .value("effect-above", "Nearest odds ratio above 1", value(above))
                .value("effect-below", "Nearest odds ratio below 1", value(below));
        if (above.isEmpty() || below.isEmpty()) {
            String range = either().isEmpty()
                    ? "from 0.000001 to 1,000,000"
                    : above.isEmpty() ? "from 1 to 1,000,000" : "from 1 down to 0.000001";
            result.note("At this size, no odds ratio " + range + " gives " + power + ".");
        }
    }

    private static Value value(OptionalDouble effect) {
        return effect.isPresent() ? Value.of(effect.getAsDouble()) : Value.none();
    }

    /** Near 1, four digits would read as no effect, so two are kept of the distance from 1. */
    private static String spell(double effect) {
        double distance = Math.abs(effect - 1);
        if (distance >= 0.01 || distance == 0) {
            return Prose.number(effect);
        }
        int decimals = 1 - (int) Math.floor(Math.log10(distance));
        return Prose.exact(BigDecimal.valueOf(effect)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }

    private static OptionalDouble outward(DoubleUnaryOperator power, double wanted, int direction) {
        UnivariateFunction excess = x -> {
            double found = power.applyAsDouble(Math.exp(direction * x));
            if (Double.isNaN(found)) {
                throw new IllegalStateException("The power is NaN at odds ratio " + Math.exp(direction * x));
            }
            return found - wanted;
        };
        double before = 0;
        double last = 0;
        double atLast = excess.value(0);
        if (atLast >= 0) {
            return OptionalDouble.of(1);
        }
        boolean rising = false;
        while (last < FURTHEST) {
            double x = Math.min(FURTHEST, last * 1.1 + 0.1);
            double atX = excess.value(x);
            if (atX >= 0) {
                return OptionalDouble.of(Math.exp(direction * root(excess, last, x)));
            } else if (rising && atX < atLast) {
                // A peak between two steps may reach the target though neither step does.
                double peak = peak(excess, before, x);
                if (excess.value(peak) >= 0) {
                    return OptionalDouble.of(Math.exp(direction * root(excess, before, peak)));
                }
            }
            rising = atX > atLast;
            before = last;
            last = x;
            atLast = atX;
        }
        return OptionalDouble.empty();
    }

    private static double root(UnivariateFunction excess, double from, double to) {
        return new BrentSolver(1e-13, 1e-15, 0).solve(MOST_EVALUATIONS, excess, from, to);
    }

    private static double peak(UnivariateFunction excess, double from, double to) {
        return new BrentOptimizer(1e-7, 1e-9)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(excess),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }
}
