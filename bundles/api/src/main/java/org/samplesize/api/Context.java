package org.samplesize.api;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;

/** What the front end lends to one calculation. Safe to use from any thread. */
@ProviderType
public interface Context {
    /**
     * Call this often in any long loop.
     *
     * @throws java.util.concurrent.CancellationException if the user no longer wants the answer
     */
    void checkCancelled();

    /** Says what is being done and how much of it, from 0 to 1, is finished. Also checks for cancellation. */
    void progress(String stage, double fraction);

    /** How many threads the calculation may keep busy. Its result must not depend on this. */
    int threads();

    /** The stream for one unit of work. It depends on its arguments alone, so threads never change a result. */
    RandomGenerator random(long seed, long unit);

    /** Whether the output will show curves. If not, leave out those that take time. */
    boolean wantsCurves();

    /** Whether there is time to check the answer. If not, a quick answer is wanted, and the full one may be asked for next. */
    default boolean wantsChecks() {
        return true;
    }

    /** How many scenarios are being run with this one, itself included. A method may leave out a check in a large grid. */
    default int scenarios() {
        return 1;
    }

    /**
     * The direction to which the plan is committed, if this calculation asks what becomes of that plan under other
     * assumptions. A one-sided test must then look this way, wherever the effect now lies. It is the {@link Result#side} of
     * the plan's own result.
     */
    default Optional<Side> plannedSide() {
        return Optional.empty();
    }
}
