package org.samplesize.method.hierarchical.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.design.Normal;

/** How the clusters' sizes differ. Each is the mean size times its own factor, and the factors have mean 1. */
public sealed interface RelativeSizes {

    RelativeSizes EQUAL = new Spread(0);

    double[] factors(int clusters);

    /** The standard deviation of the factors. */
    double variation();

    int fewestClusters();

    /** Sizes in given proportions, which fix the number of clusters. */
    record Listed(List<Double> sizes) implements RelativeSizes {
        @Override
        public double[] factors(int clusters) {
            return MathArrays.normalizeArray(
                    sizes.stream().mapToDouble(Double::doubleValue).toArray(), sizes.size());
        }

        @Override
        public double variation() {
            return Math.sqrt(StatUtils.populationVariance(factors(sizes.size())));
        }

        @Override
        public int fewestClusters() {
            return sizes.size();
        }
    }

    /**
     * Sizes at even quantiles of a log-normal distribution, scaled to have this coefficient of variation whatever their
     * number.
     */
    record Spread(double variation) implements RelativeSizes {
        @Override
        public double[] factors(int clusters) {
            if (variation == 0) {
                return DoubleStream.generate(() -> 1).limit(clusters).toArray();
            }
            double[] scores = IntStream.range(0, clusters)
                    .mapToDouble(i -> Normal.quantile((i + 0.5) / clusters))
                    .toArray();
            DoubleFunction<double[]> factors = scale -> MathArrays.normalizeArray(
                    Arrays.stream(scores)
                            .map(score -> Math.exp(scale * (score - scores[clusters - 1])))
                            .toArray(),
                    clusters);
            return factors.apply(new BrentSolver(1e-14, 1e-14, 0)
                    .solve(
                            1000,
                            scale -> Math.sqrt(StatUtils.populationVariance(factors.apply(scale))) - variation,
                            0,
                            500));
        }

        /**
         * The fewest clusters that can vary so much. Even with every subject in one cluster of k, the variation is only the
         * root of k - 1.
         */
        @Override
        public int fewestClusters() {
            return variation == 0 ? 1 : (int) (1 + variation * variation + 1e-9) + 1;
        }
    }
}
