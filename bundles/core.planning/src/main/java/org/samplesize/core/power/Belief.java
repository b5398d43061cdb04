package org.samplesize.core.power;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Chance;
import org.samplesize.core.design.Normal;

/**
 * A normal belief about the effect's distance from none, which for a ratio is a logarithm. A rejection counts only if the
 * truth lies on the believed side.
 *
 * @param sign 1 if the side that counts is above no effect, and -1 if it is below. It is the side to which the belief leans,
 *     unless a what-if holds the test to the other
 */
record Belief(Effect effect, Parameter<?> option, double lower, double upper, Chance chance, int sign) {

    private static final double Z = 1.959964;
    private static final double REACH = 7;
    private static final int PANELS = 8;
    private static final double TOLERANCE = 1e-6;
    private static final int DEEPEST = 24;

    /** A belief's 95% limits, with the option in which the user gave them. */
    record Stated(Parameter<?> option, double lower, double upper) {}

    /**
     * The belief whose 95% limits these are.
     *
     * @throws InvalidInputException if they are out of order or of bounds, or lean to neither side
     */
    static Belief of(Stated limits, Chance chance, Direction direction) {
        Belief stated = new Belief(direction.effect(), limits.option(), limits.lower(), limits.upper(), chance, 1);
        Optional<String> fault = stated.fault();
        if (fault.isPresent()) {
            throw new InvalidInputException(limits.option(), limits.option() + " " + fault.get());
        }
        return new Belief(
                stated.effect, stated.option, stated.lower, stated.upper, chance, direction.towards(stated.centre()));
    }

    /** The effect in the middle of the interval. */
    double centre() {
        return effect.isRatio() ? Math.sqrt(lower * upper) : (lower + upper) / 2;
    }

    /** The chance of the believed side. */
    double ceiling() {
        return Normal.below(sign * mean() / sd());
    }

    /** The effect beyond which this share of the believed side lies, counting from its far end. */
    double quantile(double share) {
        return effect.at(mean()
                - sign * sd() * Normal.quantile(Math.max(1e-12, Math.min(1 - 1e-12, share * ceiling()))));
    }

    /** The figure that must reach the target: the expected power, or under {@code --chance conditional} that over its ceiling. */
    double planned(double expected) {
        return Math.min(1, chance == Chance.OVERALL ? expected : expected / ceiling());
    }

    /** The believed side as a clause: "the odds ratio is above 1". */
    String side() {
        return "the " + effect.noun() + " is " + (sign > 0 ? "above " : "below ") + Prose.number(effect.none());
    }

    /**
     * The integral of a one-sided power over the believed side, by Simpson's rule, halving where it must. In a large study the
     * power leaps up just beside no effect, which a rule that leaves out the ends would miss. Every size uses the same points.
     */
    double expected(DoubleUnaryOperator power) {
        double middle = sign * mean();
        DoubleUnaryOperator integrand =
                z -> power.applyAsDouble(effect.at(sign * Math.max(1e-12 * sd(), middle + z * sd())))
                        * Math.exp(-z * z / 2)
                        / Math.sqrt(2 * Math.PI);
        double from = Math.max(-REACH, -middle / sd());
        double width = Math.max(0, REACH - from) / PANELS;
        double sum = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            double start = from + panel * width;
            sum += simpson(
                    integrand,
                    start,
                    width,
                    new double[] {
                        integrand.applyAsDouble(start),
                        integrand.applyAsDouble(start + width / 2),
                        integrand.applyAsDouble(start + width)
                    },
                    0);
        }
        return Math.max(0, Math.min(ceiling(), sum));
    }

    /** The integral over one panel, given the integrand's heights at its start, its middle and its end. */
    private static double simpson(
            DoubleUnaryOperator integrand, double start, double width, double[] heights, int depth) {
        double first = integrand.applyAsDouble(start + width / 4);
        double third = integrand.applyAsDouble(start + 3 * width / 4);
        double coarse = width * (heights[0] + 4 * heights[1] + heights[2]) / 6;
        double fine = width * (heights[0] + 4 * first + 2 * heights[1] + 4 * third + heights[2]) / 12;
        if (!(Math.abs(fine - coarse) > TOLERANCE) || depth == DEEPEST) {
            return fine + (fine - coarse) / 15;
        }
        return simpson(integrand, start, width / 2, new double[] {heights[0], first, heights[1]}, depth + 1)
                + simpson(
                        integrand,
                        start + width / 2,
                        width / 2,
                        new double[] {heights[1], third, heights[2]},
                        depth + 1);
    }

    private double mean() {
        return (effect.distance(lower) + effect.distance(upper)) / 2;
    }

    private double sd() {
        return (effect.distance(upper) - effect.distance(lower)) / (2 * Z);
    }

    private Optional<String> fault() {
        if (effect.assumed().isPresent()) {
            return Optional.of("replaces the " + effect.noun() + " that is tested, which is given too. Keep one.");
        } else if (!effect.allows(lower) || !effect.allows(upper)) {
            return Optional.of("must lie between " + Prose.number(effect.bound(-1)) + " and "
                    + Prose.number(effect.bound(1)) + ".");
        } else if (!(sd() > 0)) {
            return Optional.of("needs its lower limit first, and then a higher one.");
        } else if (Math.abs(mean()) < 1e-12 * sd()) {
            return Optional.of(
                    "is centred on no effect, so neither side is believed. Give an interval that leans one way.");
        }
        return Optional.empty();
    }
}
