package org.samplesize.core.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;

/** Runs independent units of work on the context's threads, with progress and cancellation. */
public final class Replicates {
    private static final int BLOCK = 50;
    private static final int MOST_BLOCKS = 10_000;

    /** One unit of a simulation. To count many quick runs, use {@link #count}. */
    @FunctionalInterface
    public interface Simulation<T> {
        /** Simulates one unit, numbered from 0, with that unit's own random stream. It may be called from any thread. */
        T run(int unit, UniformRandomProvider random);
    }

    private Replicates() {}

    /**
     * Runs each unit with its own random stream, and gives their results in order. The same seed gives the same streams, so
     * a search that keeps its seed has common random numbers.
     *
     * @param stage what the user is told is being done
     */
    public static <T> List<T> simulate(Context context, String stage, long seed, int units, Simulation<T> simulation) {
        return map(
                context, units, progressAs(context, stage), unit -> simulation.run(unit, random(context, seed, unit)));
    }

    /**
     * Counts the simulated runs in which an event happens. Runs are grouped for the threads here, so a run may be as quick
     * as it likes. Each has the stream of its own number, which gives a search common random numbers.
     *
     * @param from the number of the first run
     * @param to the number after that of the last run
     */
    public static long count(
            Context context, String stage, long seed, long from, long to, Predicate<UniformRandomProvider> event) {
        long block = Math.max(BLOCK, (to - from) / MOST_BLOCKS);
        return map(context, stage, (int) ((to - from + block - 1) / block), unit -> {
                    long count = 0;
                    for (long run = from + unit * block; run < Math.min(to, from + (unit + 1) * block); run++) {
                        count += event.test(random(context, seed, run)) ? 1 : 0;
                    }
                    return count;
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /**
     * Does units 0, 1, 2 and so on, and gives their results in that order. If a unit throws, no more are started, and the
     * exception reaches the caller.
     *
     * @param stage what the user is told is being done
     */
    public static <T> List<T> map(Context context, String stage, int units, IntFunction<T> work) {
        return map(context, units, progressAs(context, stage), work);
    }

    /** As {@link #map(Context, String, int, IntFunction)} but without progress, for a small step of something longer. */
    public static <T> List<T> map(Context context, int units, IntFunction<T> work) {
        return map(context, units, fraction -> context.checkCancelled(), work);
    }

    /** The context's stream for a unit, as Commons RNG's samplers take it. */
    public static UniformRandomProvider random(Context context, long seed, long unit) {
        RandomGenerator stream = context.random(seed, unit);
        return stream::nextLong;
    }

    private static Consumer<Double> progressAs(Context context, String stage) {
        return fraction -> context.progress(stage, fraction);
    }

    private static <T> List<T> map(Context context, int units, Consumer<Double> progress, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(units);
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int unit = next.getAndIncrement(); unit < units; unit = next.getAndIncrement()) {
                    progress.accept((double) unit / units);
                    results.set(unit, work.apply(unit));
                }
            } finally {
                // After a failure, the other threads take no more units.
                next.set(units);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(units, context.threads()); i++) {
            helpers.add(CompletableFuture.runAsync(worker, Replicates::startThread));
        }
        try {
            worker.run();
        } finally {
            helpers.forEach(Replicates::await);
        }
        return IntStream.range(0, units).mapToObj(results::get).toList();
    }

    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "replicates");
        thread.setDaemon(true);
        thread.start();
    }

    private static void await(CompletableFuture<Void> helper) {
        try {
            helper.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
