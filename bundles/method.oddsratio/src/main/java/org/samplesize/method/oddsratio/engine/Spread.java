package org.samplesize.method.oddsratio.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The distribution of a {@link Measure} over the tables that a study of one size may give. */
public interface Spread {
    /** Computes log E[exp(logTerm(value))] without overflow. */
    double logMean(DoubleUnaryOperator logTerm);

    double probabilityAtMost(double value);

    /** The least value with at least half of the probability at or below it. */
    double median();

    /** One spread for each independent batch of sampled tables; none if nothing was sampled. */
    default List<? extends Spread> batches() {
        return List.of();
    }

    /** A summary of this distribution, with the same summary of each batch. */
    default BatchedValue estimate(ToDoubleFunction<Spread> summary) {
        return new BatchedValue(
                summary.applyAsDouble(this),
                batches().stream().map(summary::applyAsDouble).toList());
    }
}
