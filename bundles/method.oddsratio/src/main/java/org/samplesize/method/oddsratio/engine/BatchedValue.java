package org.samplesize.method.oddsratio.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An estimate, with the same estimate from each independent batch of sampled tables. The batches give its standard error, and
 * an exact value has none.
 */
public record BatchedValue(double value, List<Double> batches) {
    public static BatchedValue exact(double value) {
        return new BatchedValue(value, List.of());
    }

    public BatchedValue map(DoubleUnaryOperator function) {
        return new BatchedValue(
                function.applyAsDouble(value),
                batches.stream().map(function::applyAsDouble).toList());
    }

    /** Subtracts batch by batch, so that the noise common to both values cancels. */
    public BatchedValue minus(BatchedValue other) {
        int count = Math.max(batches.size(), other.batches.size());
        return new BatchedValue(
                value - other.value,
                IntStream.range(0, count)
                        .mapToObj(i -> batch(i) - other.batch(i))
                        .toList());
    }

    public double standardError() {
        if (batches.isEmpty()) {
            return 0;
        }
        // The batches are scaled first, since the square of a very long length would overflow.
        double scale = batches.stream().mapToDouble(Math::abs).max().orElseThrow() + Double.MIN_NORMAL;
        double[] scaled = batches.stream().mapToDouble(batch -> batch / scale).toArray();
        return scale * Math.sqrt(StatUtils.variance(scaled) / scaled.length);
    }

    private double batch(int index) {
        return batches.isEmpty() ? value : batches.get(index);
    }
}
