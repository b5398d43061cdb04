package org.samplesize.workbench.form;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.input.Problem;
import org.samplesize.core.fault.Causes;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.Outcome;
import org.samplesize.core.scenario.Calculation;
import org.samplesize.core.scenario.Grid;
import org.samplesize.core.scenario.OptionLabels;
import org.samplesize.core.scenario.Sheet;
import org.samplesize.core.scenario.WhatIf;

/**
 * Keeps one calculation's answer in step with its inputs. Work is done on other threads; whatever belongs to earlier inputs
 * is cancelled and never reported. Its methods are called on the window's thread, and it calls its observer there too.
 */
public final class LiveRun {
    /**
     * The wait before work starts. It is long enough to skip the states that one edit passes through, as when a paste fills
     * several cells.
     */
    private static final long PAUSE_MILLIS = 10;

    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** Receives what becomes of the latest inputs. */
    public interface Observer {
        void progress(String stage, double fraction);

        /** The inputs have passed their checks, and the work begins. */
        void accepted();

        void refused(List<Problem> problems);

        void failed(String message);

        /**
         * Called up to three times: with the formula's answer at once, then with its check and curves, and then with any
         * what-if. The last call is complete.
         */
        void answered(Sheet sheet, boolean complete);
    }

    private final Executor window;
    private final Observer observer;
    private volatile Object current = new Object();

    public LiveRun(Executor window, Observer observer) {
        this.window = window;
        this.observer = observer;
    }

    /** Starts the calculation, and cancels any earlier one. If there are typing errors, it only reports them. */
    public void start(Calculation calculation, List<Problem> typingErrors, boolean whatIf) {
        Object ticket = new Object();
        current = ticket;
        if (!typingErrors.isEmpty()) {
            tell(ticket, () -> observer.refused(typingErrors));
            return;
        }
        Executor ownThread = task -> {
            Thread thread = new Thread(task, "calculation");
            thread.setDaemon(true);
            thread.start();
        };
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, ownThread)
                .execute(() -> work(calculation, whatIf, ticket));
    }

    public void cancel() {
        current = new Object();
    }

    private void work(Calculation calculation, boolean whatIf, Object ticket) {
        AtomicLong nextProgress = new AtomicLong(System.nanoTime() + PROGRESS_NANOS);
        CalculationContext context = CalculationContext.standard()
                .alsoCancelledWhen(() -> !current.equals(ticket))
                .withProgress((stage, fraction) -> {
                    if (System.nanoTime() - nextProgress.get() > 0) {
                        nextProgress.set(System.nanoTime() + PROGRESS_NANOS);
                        tell(ticket, () -> observer.progress(stage, fraction));
                    }
                });
        try {
            context.checkCancelled();
            if (!calculation.method().present().getAsBoolean()) {
                tell(
                        ticket,
                        () -> observer.failed(OptionLabels.quoted(
                                        calculation.method().declaration().title())
                                + " is no longer installed. Its inputs are kept."));
                return;
            }
            Grid grid = new Grid(calculation, DataFiles.inCurrentFolder());
            tell(ticket, observer::accepted);
            answer(grid, whatIf, context, ticket);
        } catch (InvalidInputException e) {
            tell(ticket, () -> observer.refused(e.problems()));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            // After a cancellation the ticket is stale, so nothing is told.
            tell(ticket, () -> observer.failed("The calculation failed: " + Causes.describe(e)));
        }
    }

    private void answer(Grid grid, boolean whatIf, CalculationContext context, Object ticket) {
        AtomicBoolean hasChecks = new AtomicBoolean();
        Sheet quick = grid.run(context.withChecks(() -> {
            hasChecks.set(true);
            return false;
        }));
        if (!quick.isGrid() && quick.first().outcome() instanceof Outcome.Refused refused) {
            throw new InvalidInputException(refused.problems());
        }
        boolean complete =
                quick.isGrid() ? !hasChecks.get() : quick.first().result().isEmpty();
        tell(ticket, () -> observer.answered(quick, complete));
        if (complete) {
            return;
        }
        Sheet full = grid.run(context.withCurves(true));
        boolean goesOn = whatIf && grid.suitsWhatIf();
        tell(ticket, () -> observer.answered(full, !goesOn));
        if (goesOn) {
            Sheet varied = grid.withWhatIf(full, WhatIf.USUAL_FACTOR, context);
            tell(ticket, () -> observer.answered(varied, /* complete= */ true));
        }
    }

    private void tell(Object ticket, Runnable news) {
        window.execute(() -> {
            if (current.equals(ticket)) {
                news.run();
            }
        });
    }
}
