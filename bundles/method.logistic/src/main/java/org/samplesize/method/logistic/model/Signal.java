package org.samplesize.method.logistic.model;

import org.samplesize.core.design.Normal;

/**
 * What one subject adds to a test whose statistic is nearly normal. With n subjects, the test rejects when an estimate
 * of mean {@code effect} and deviation {@code sd / sqrt(n)} exceeds {@code z nullSd / sqrt(n) + correction / n}.
 *
 * @param effect its size, without sign
 */
public record Signal(double effect, double nullSd, double sd, double correction) {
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
    public double power(double subjects, double critical, int sides) {
        double root = Math.sqrt(subjects);
        double bar = critical * nullSd + correction / root;
        double near = Normal.below((effect * root - bar) / sd);
        return sides == 1 ? near : Math.min(1, near + Normal.below((-effect * root - bar) / Math.min(sd, nullSd)));
    }

    /** The textbook's unrounded size, which leaves out the far tail. Infinite with no effect. */
    public double subjects(double critical, double powerQuantile) {
        if (effect == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double reach = critical * nullSd + powerQuantile * sd;
        double root = (reach + Math.sqrt(reach * reach + 4 * effect * correction)) / (2 * effect);
        return root * root;
    }
}
