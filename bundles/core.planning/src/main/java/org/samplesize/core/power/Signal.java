package org.samplesize.core.power;

import java.util.OptionalDouble;
import org.samplesize.core.design.Normal;

/**
 * What one subject, or one matched set, adds to a test whose statistic is nearly normal. With n of them, the
 * test rejects when an estimate of mean {@code effect} and deviation {@code sd / sqrt(n)} exceeds
 * {@code z nullSd / sqrt(n) + correction / n}.
 *
 * @param effect its size, without sign
 */
public record Signal(double effect, double nullSd, double sd, double correction) implements PowerFunction {
    /** A test that estimates its variance under the alternative, as Wald's does. */
    public static Signal of(double effect, double variance) {
        double sd = Math.sqrt(variance);
        return new Signal(Math.abs(effect), sd, sd, 0);
    }

    /**
     * A two-sided power counts both tails, so that it is alpha with no effect. The far tail is taken no wider than under
     * the null hypothesis. A wider estimate comes from a small count, which is skewed away from that tail; read as normal,
     * it would give one case with a hundred controls 80% power.
     */
    @Override
    public double at(long units, Rejection test) {
        double root = Math.sqrt((double) units);
        double bar = test.critical() * nullSd + correction / root;
        double near = tail(effect * root - bar, sd);
        return test.sides() == 1 ? near : Math.min(1, near + tail(-effect * root - bar, Math.min(sd, nullSd)));
    }

    /** The textbook's unrounded size, which leaves out the far tail. Infinite with no effect. */
    @Override
    public OptionalDouble units(double power, Rejection test) {
        if (effect == 0) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        double reach = test.critical() * nullSd + Normal.quantile(power) * sd;
        double root = (reach + Math.sqrt(reach * reach + 4 * effect * correction)) / (2 * effect);
        return OptionalDouble.of(root * root);
    }

    /** A deviation of 0 makes the outcome certain. */
    private static double tail(double excess, double deviation) {
        return Normal.below(Math.max(-50, Math.min(50, excess / Math.max(deviation, Double.MIN_NORMAL))));
    }
}
