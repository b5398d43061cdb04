package org.samplesize.core.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.samplesize.api.Context;
import org.samplesize.api.result.Side;

/** The context that front ends and tests give to a method. */
public final class CalculationContext implements Context {
    /** Hears of progress, from any thread and very often. */
    @FunctionalInterface
    public interface ProgressListener {
        ProgressListener NONE = (stage, fraction) -> {};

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

    /** All cores, no curves, no progress, and never cancelled. */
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

    public CalculationContext withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + count);
        }
        return new CalculationContext(count, curves, scenarios, cancelled, listener, checks, plannedSide);
    }

    public CalculationContext withCurves(boolean wanted) {
        return new CalculationContext(threads, wanted, scenarios, cancelled, listener, checks, plannedSide);
    }

    public CalculationContext withScenarios(int count) {
        return new CalculationContext(threads, curves, count, cancelled, listener, checks, plannedSide);
    }

    /** The function answers {@link #wantsChecks}, and so also learns whether the method has any. */
    public CalculationContext withChecks(BooleanSupplier wanted) {
        return new CalculationContext(threads, curves, scenarios, cancelled, listener, wanted, plannedSide);
    }

    /** For a calculation that varies the assumptions of a plan; see {@link #plannedSide}. */
    public CalculationContext withPlannedSide(Side side) {
        return new CalculationContext(threads, curves, scenarios, cancelled, listener, checks, Optional.of(side));
    }

    public CalculationContext withProgress(ProgressListener newListener) {
        return new CalculationContext(threads, curves, scenarios, cancelled, newListener, checks, plannedSide);
    }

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
