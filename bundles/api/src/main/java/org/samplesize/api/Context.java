package org.samplesize.api;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;

/**
 * What a front end gives to one calculation: cancellation, progress, threads and random numbers. It is safe to use from any
 * thread.
 */
@ProviderType
public interface Context {
    /**
     * Ends the calculation if it has been cancelled. Call this often in any long loop.
     *
     * @throws java.util.concurrent.CancellationException if the user no longer wants the answer
     */
    void checkCancelled();

    /**
     * Reports progress, and checks for cancellation.
     *
     * @param stage what is being done, for the user: "Simulating studies"
     * @param fraction how much of that stage is finished, from 0 to 1
     */
    void progress(String stage, double fraction);

    /** How many threads the calculation may keep busy. Its result must not depend on this. */
    int threads();

    /**
     * The random stream for one unit of work, such as one simulated study. It depends on the seed and the unit's number
     * alone, so the number of threads never changes a result.
     */
    RandomGenerator random(long seed, long unit);

    /** Whether the output will show curves. If not, a method should leave out those that take time to compute. */
    boolean wantsCurves();

    /**
     * Whether there is time to check the answer, as by simulating its power. The window first asks for a quick answer
     * without checks, and may then ask for the full one.
     */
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
