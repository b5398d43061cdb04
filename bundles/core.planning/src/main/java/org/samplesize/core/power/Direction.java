package org.samplesize.core.power;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.samplesize.api.result.Side;

/**
 * The way that the planned test looks. A one-sided test looks towards the effect that is claimed, unless a what-if holds it
 * to the side of the plan that is being varied.
 *
 * @param orientation as in {@link PowerAnalysis#orientation}
 * @param committed the side of the test's statistic on which it must look, wherever the effect lies
 */
record Direction(Effect effect, DoubleUnaryOperator orientation, Optional<Side> committed) {

    /** 1 if the test looks for effects above none, and -1 if it looks below. */
    int towards(double claimed) {
        if (committed.isEmpty()) {
            return Side.of(claimed - effect.none()).sign();
        }
        return Side.of(committed.get().sign() * orientation.applyAsDouble(claimed))
                .sign();
    }

    /** Whether the test looks away from this effect. */
    boolean looksAwayFrom(double value) {
        return towards(value) * (value - effect.none()) < 0;
    }

    /** The side to which this effect moves the test's statistic. Empty if the test has no direction. */
    Optional<Side> sideOfStatistic(double value) {
        double sign = orientation.applyAsDouble(value);
        return sign == 0 ? Optional.empty() : Optional.of(Side.of(sign * (value - effect.none())));
    }
}
