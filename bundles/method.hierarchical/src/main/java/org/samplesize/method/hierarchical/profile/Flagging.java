package org.samplesize.method.hierarchical.profile;

import org.samplesize.api.result.Side;

/**
 * When a centre is flagged as poor. Both rules flag every result from some limit outwards, on the side where poor lies.
 *
 * @param poor the true value that must be caught
 * @param benchmark the value that a centre is judged against
 * @param certainty the posterior rule flags a centre that is beyond the benchmark with this probability
 * @param tail the funnel rule flags a result that is this rare, or rarer, in a centre at the benchmark
 */
public record Flagging(double poor, double benchmark, double certainty, double tail) {
    /** Values that are this close count as equal. */
    public static final double TIE = 1e-12;

    /** The two ways to flag a centre. */
    public enum Kind {
        POSTERIOR,
        FUNNEL
    }

    /** The side of the benchmark on which poor centres lie. */
    public Side side() {
        return Side.of(poor - benchmark);
    }
}
