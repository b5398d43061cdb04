package org.samplesize.core.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.samplesize.api.Context;
import org.samplesize.api.result.Side;

/**
 * The context that front ends and tests give to a method. It is immutable: each {@code with} method returns a changed copy.
 */
public final class CalculationContext implements Context {
    /**
     * Receives a calculation's progress. It is called very often and from any thread, so it must be quick and thread-safe.
     */
    @FunctionalInterface
    public interface ProgressListener {
        /** The listener that ignores progress. */
        ProgressListener NONE = (stage, fraction) -> {};

        /** Receives what {@link Context#progress} was given: the stage, and the fraction of it that is finished. */
        void progress(String stage, double fraction);
    }

    private final int threads;
    private final boolean curves;
    private final int scenarios;
    private final BooleanSupplier cancelled;
    private final ProgressListener listener;
    private final BooleanSupplier checks;
    private final Optional<Side> plannedSide;

    private CalculationContext(
            int threads,
            boolean curves,
            int scenarios,
            BooleanSupplier cancelled,
            ProgressListener listener,
            BooleanSupplier checks,
            Optional<Side> plannedSide) {
        this.plannedSide = plannedSide;
        this.checks = checks;
        this.threads = threads;
        this.curves = curves;
        this.scenarios = scenarios;
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** The context that uses all cores, wants checks but no curves, ignores progress, and is never cancelled. */
    public static CalculationContext standard() {
        return new CalculationContext(
                Runtime.getRuntime().availableProcessors(),
                false,
                1,
                () -> false,
                ProgressListener.NONE,
                () -> true,
                Optional.empty());
    }

    /**
     * Sets how many threads the calculation may keep busy.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public CalculationContext withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + count);
        }
        return new CalculationContext(count, curves, scenarios, cancelled, listener, checks, plannedSide);
    }

    /** Sets what {@link #wantsCurves} answers. */
    public CalculationContext withCurves(boolean wanted) {
        return new CalculationContext(threads, wanted, scenarios, cancelled, listener, checks, plannedSide);
    }

    /** Sets how many scenarios are run together, this one included; see {@link #scenarios}. */
    public CalculationContext withScenarios(int count) {
        return new CalculationContext(threads, curves, count, cancelled, listener, checks, plannedSide);
    }

    /**
     * Sets the function that answers {@link #wantsChecks}. By being called, it also learns that the method has checks to
     * make.
     */
    public CalculationContext withChecks(BooleanSupplier wanted) {
        return new CalculationContext(threads, curves, scenarios, cancelled, listener, wanted, plannedSide);
    }

    /** For a calculation that varies the assumptions of a plan; see {@link #plannedSide}. */
    public CalculationContext withPlannedSide(Side side) {
        return new CalculationContext(threads, curves, scenarios, cancelled, listener, checks, Optional.of(side));
    }

    /** Sends progress to this listener, in place of the earlier one. */
    public CalculationContext withProgress(ProgressListener newListener) {
        return new CalculationContext(threads, curves, scenarios, cancelled, newListener, checks, plannedSide);
    }

    /** Adds a reason to cancel, and keeps the earlier ones. The condition is tested very often and from any thread. */
    public CalculationContext alsoCancelledWhen(BooleanSupplier condition) {
        return new CalculationContext(
                threads,
                curves,
                scenarios,
                () -> cancelled.getAsBoolean() || condition.getAsBoolean(),
                listener,
                checks,
                plannedSide);
    }

    @Override
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    @Override
    public void progress(String stage, double fraction) {
        checkCancelled();
        listener.progress(stage, fraction);
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public RandomGenerator random(long seed, long unit) {
        SplitMix64 state = new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + unit).nextLong());
        XoShiRo256PlusPlus stream =
                new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
        return stream::nextLong;
    }

    @Override
    public boolean wantsCurves() {
        return curves;
    }

    @Override
    public int scenarios() {
        return scenarios;
    }

    @Override
    public boolean wantsChecks() {
        return checks.getAsBoolean();
    }

    @Override
    public Optional<Side> plannedSide() {
        return plannedSide;
    }
}
