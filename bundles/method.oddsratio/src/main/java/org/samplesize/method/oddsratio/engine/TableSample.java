package org.samplesize.method.oddsratio.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.api.Context;
import org.samplesize.core.sampling.Gammas;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.oddsratio.model.TableModel;

/**
 * Sampled tables in independent batches, whose differences give the standard error.
 *
 * <p>A posterior costs a hundred times more than a table. So a stratified batch draws many tables, ranks them by a
 * rough guess at their value, and keeps one at random from each run of neighbours. That is unbiased whatever the
 * guess, and nearly as precise as using them all.
 */
final class TableSample {
    static final int BATCHES = 25;

    /** The tables that are drawn for each one that is kept. */
    private static final int STRATUM = 100;

    /** A batch is stratified in pieces of at most this many strata, which bounds the memory. */
    private static final int PIECE = 400;

    private TableSample() {}

    static List<List<FutureTable>> plain(TableModel model, TableDraws sampling, Context context) {
        return Replicates.simulate(
                context,
                "Drawing tables",
                sampling.seed(),
                BATCHES,
                (batch, random) -> draw(model, 0, sampling.tablesIn(batch), random));
    }

    static List<List<FutureTable>> stratified(
            TableModel model, double tilt, ToDoubleFunction<FutureTable> guess, TableDraws sampling, Context context) {
        return Replicates.simulate(context, "Drawing tables", sampling.seed(), BATCHES, (batch, random) -> {
            List<FutureTable> kept = new ArrayList<>();
            while (kept.size() < sampling.tablesIn(batch)) {
                context.checkCancelled();
                int strata = Math.min(PIECE, sampling.tablesIn(batch) - kept.size());
                List<FutureTable> pool = draw(model, tilt, strata * STRATUM, random);
                int[] ranked = rank(pool, guess);
                for (int stratum = 0; stratum < strata; stratum++) {
                    kept.add(pool.get(ranked[stratum * STRATUM + random.nextInt(STRATUM)]));
                }
            }
            return kept;
        });
    }

    private static List<FutureTable> draw(TableModel model, double tilt, int count, UniformRandomProvider random) {
        Gammas gammas = new Gammas(random);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Stream.generate(() -> FutureTable.draw(model, tilt, gammas, normal))
                .limit(count)
                .toList();
    }

    /**
     * The tables' indices in the order of their guesses. To sort primitives, each key packs a guess's float bits, adjusted to
     * rise with the guess, above its table's index.
     */
    private static int[] rank(List<FutureTable> pool, ToDoubleFunction<FutureTable> guess) {
        long[] keys = new long[pool.size()];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToIntBits((float) guess.applyAsDouble(pool.get(i)));
            keys[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
