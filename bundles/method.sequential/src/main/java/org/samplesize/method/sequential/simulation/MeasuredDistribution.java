package org.samplesize.method.sequential.simulation;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The controls' distribution of a measured exposure x. With a log odds ratio beta, the cases' density is the controls'
 * times e^(beta x) / Z, where Z makes it integrate to 1. It is then of the same family.
 */
public sealed interface MeasuredDistribution {
    /** A point of a quadrature rule for the controls' distribution. */
    record Node(double x, double logMass) {}

    double mean();

    double standardDeviation();

    /** The cases' distribution at this log odds ratio. */
    MeasuredDistribution tilted(double beta);

    /** The logarithm of the cases' density over the controls' at x, which is beta x - log Z. */
    double logDensityRatio(double beta, double x);

    /**
     * The points of a quadrature rule. They need only span the controls: where there are none, cases say nothing of the
     * odds ratio.
     */
    List<Node> nodes();

    DoubleSupplier sampler(UniformRandomProvider random);

    record Normal(double mean, double standardDeviation) implements MeasuredDistribution {
        @Override
        public MeasuredDistribution tilted(double beta) {
            return new Normal(mean + beta * standardDeviation * standardDeviation, standardDeviation);
        }

        @Override
        public double logDensityRatio(double beta, double x) {
            return beta * (x - mean) - Math.pow(beta * standardDeviation, 2) / 2;
        }

        @Override
        public List<Node> nodes() {
            double step = 0.05;
            double logScale = Math.log(step / Math.sqrt(2 * Math.PI));
            return IntStream.rangeClosed(-400, 400)
                    .mapToDouble(i -> i * step)
                    .mapToObj(z -> new Node(mean + z * standardDeviation, logScale - z * z / 2))
                    .toList();
        }

        @Override
        public DoubleSupplier sampler(UniformRandomProvider random) {
            ZigguratSampler.NormalizedGaussian standard = ZigguratSampler.NormalizedGaussian.of(random);
            return () -> mean + standardDeviation * standard.sample();
        }
    }

    /** An exponential distribution. The cases have one only while beta is below 1 / mean. */
    record Exponential(double mean) implements MeasuredDistribution {
        @Override
        public double standardDeviation() {
            return mean;
        }

        @Override
        public MeasuredDistribution tilted(double beta) {
            return new Exponential(mean / (1 - beta * mean));
        }

        @Override
        public double logDensityRatio(double beta, double x) {
            return beta * x + Math.log1p(-beta * mean);
        }

        /** The points are evenly spaced in log x, which serves however much smaller the cases' mean is than the controls'. */
        @Override
        public List<Node> nodes() {
            double step = 0.04;
            return IntStream.rangeClosed(-1100, 120)
                    .mapToDouble(i -> i * step)
                    .mapToObj(t -> new Node(mean * Math.exp(t), Math.log(step) + t - Math.exp(t)))
                    .toList();
        }

        @Override
        public DoubleSupplier sampler(UniformRandomProvider random) {
            return ZigguratSampler.Exponential.of(random, mean)::sample;
        }
    }

    record Poisson(double mean) implements MeasuredDistribution {
        @Override
        public double standardDeviation() {
            return Math.sqrt(mean);
        }

        @Override
        public MeasuredDistribution tilted(double beta) {
            return new Poisson(mean * Math.exp(beta));
        }

        @Override
        public double logDensityRatio(double beta, double x) {
            return beta * x - mean * Math.expm1(beta);
        }

        @Override
        public List<Node> nodes() {
            double reach = 20 * standardDeviation() + 60;
            return IntStream.rangeClosed((int) Math.max(0, mean - reach), (int) (mean + reach))
                    .mapToObj(k -> new Node(k, k * Math.log(mean) - mean - Gamma.logGamma(k + 1.0)))
                    .toList();
        }

        @Override
        public DoubleSupplier sampler(UniformRandomProvider random) {
            DiscreteSampler counts = PoissonSampler.of(random, mean);
            return counts::sample;
        }
    }
}
