package org.samplesize.core.power;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated studies of one design. Work is counted in units of about a nanosecond and never timed, so that every machine
 * makes the same checks.
 *
 * @param work the cost of drawing and testing one study
 * @param rejects draws a study and tests it; called from several threads
 */
public record Trial(double work, Predicate<UniformRandomProvider> rejects) {
    private static final double WORK_PER_DRAW = 20;
    private static final long MOST_DRAWS = 1_000_000;

    /** Ends the counting of a study that is too large to finish. */
    private static final class TooLarge extends RuntimeException {}

    /** Estimates the work by drawing one study and counting the random numbers that it uses. */
    @SuppressWarnings("ReturnValueIgnored")
    public static Trial counted(Predicate<UniformRandomProvider> rejects) {
        SplittableRandom source = new SplittableRandom(1);
        long[] draws = {0};
        try {
            rejects.test(() -> {
                if (++draws[0] > MOST_DRAWS) {
                    throw new TooLarge();
                }
                return source.nextLong();
            });
            return new Trial(WORK_PER_DRAW * (10 + draws[0]), rejects);
        } catch (TooLarge e) {
            return new Trial(Double.POSITIVE_INFINITY, rejects);
        }
    }
}
