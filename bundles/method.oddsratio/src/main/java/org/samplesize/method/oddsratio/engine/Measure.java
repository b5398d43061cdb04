package org.samplesize.method.oddsratio.engine;

import java.util.function.ToDoubleFunction;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Posterior;
import org.samplesize.method.oddsratio.model.IntervalTarget;

/**
 * The number that a criterion takes from each table's posterior, such as its interval's length.
 *
 * @param power the order of the power mean that will be taken of it, which says how much the extreme tables matter
 * @param isLength whether the number is the logarithm of a length, which is very smooth over the tables
 */
public record Measure(ToDoubleFunction<Posterior> function, double power, boolean isLength) {
    /** Lengths from exp(-700) to exp(700) fit a double. */
    private static final double LOG_LIMIT = 700;

    /** Lengths from here up may have been cut off at the limit. */
    public static final double TOO_LONG = 1e250;

    static Measure logLength(IntervalTarget target, double power) {
        return ofLength(
                posterior -> posterior.interval(target.level(), target.kind()).length(), power);
    }

    /** The length 2 z sd of a normal interval with the posterior's variance. */
    static Measure logNormalLength(IntervalTarget target, double power) {
        double z = Normal.central(target.level());
        return ofLength(posterior -> 2 * z * Math.sqrt(posterior.variance()), power);
    }

    /**
     * The coverage of an interval of the target length, times the sign. A median uses -1, so that the tables at or below a
     * value are the good ones, as they are for lengths.
     */
    static Measure coverage(IntervalTarget target, int sign) {
        double length = target.length().orElseThrow();
        return new Measure(
                posterior -> sign * posterior.coverage(length, target.kind()),
                target.norm() - 1,
                /* isLength= */ false);
    }

    /** The coverage of the best interval, less the loss for its length. */
    static Measure gain(IntervalTarget target) {
        return new Measure(
                posterior -> posterior.gain(target.losses().perWidth(), target.kind()), 0, /* isLength= */ false);
    }

    private static Measure ofLength(ToDoubleFunction<Posterior> length, double power) {
        return new Measure(
                posterior -> Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, Math.log(length.applyAsDouble(posterior)))),
                power,
                /* isLength= */ true);
    }

    public double of(Posterior posterior) {
        return function.applyAsDouble(posterior);
    }
}
