package org.samplesize.core.sampling;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Shapes;

/**
 * Markov chains for the three-stage beta-binomial model. Each iteration moves log(a / b) and log(a + b) by Metropolis steps
 * with the rates integrated out, then draws the rates. Chains start far apart, and tune their steps during the burn-in
 * only. {@code ShapePosterior} gives the same posterior with independent draws.
 *
 * @param chains how many to run, at least 1
 * @param burnIn the iterations of each that are thrown away, 0 or more
 * @param draws the iterations of each that are kept, at least 4
 */
public record ClusterChains(int chains, int burnIn, int draws) {
    /** The best acceptance rate for a random walk in one dimension. */
    private static final double ACCEPTANCE = 0.44;

    /** The kept draws of the two shapes, and of the caller's summary of the rates. */
    public record Traces(Trace a, Trace b, Trace summary) {}

    /** Throws an {@link IllegalArgumentException} for no chain, a negative burn-in, or fewer than 4 draws. */
    public ClusterChains {
        if (chains < 1 || burnIn < 0 || draws < 4) {
            throw new IllegalArgumentException("At least one chain of 4 draws is needed, and a burn-in of 0 or more");
        }
    }

    /**
     * Runs the chains on the context's threads. A seed gives the same traces on any number of threads.
     *
     * @param summary reduces one draw of the rates, in the order of the clusters, to a number. It may reorder the array,
     *     and is called from any thread
     */
    public Traces run(
            Hyperprior hyperprior,
            ClusterCounts counts,
            ToDoubleFunction<double[]> summary,
            Context context,
            long seed) {
        List<Chain> done = Replicates.simulate(context, "Running Markov chains", seed, chains, (unit, random) -> {
            Chain chain = new Chain(hyperprior, counts, draws, random);
            for (int i = 0; i < burnIn; i++) {
                context.checkCancelled();
                chain.move(2 / Math.sqrt(i + 4.0));
            }
            for (int i = 0; i < draws; i++) {
                context.checkCancelled();
                chain.move(0);
                chain.keep(i, summary);
            }
            return chain;
        });
        return new Traces(
                Trace.of(done.stream().map(chain -> chain.a).toList()),
                Trace.of(done.stream().map(chain -> chain.b).toList()),
                Trace.of(done.stream().map(chain -> chain.summaries).toList()));
    }

    private static final class Chain {
        private final DoubleBinaryOperator logDensity;
        private final ClusterCounts counts;
        private final ZigguratSampler.NormalizedGaussian normal;
        private final UniformRandomProvider random;
        private final ClusterRates sampler;
        private final double[] rates;
        private final double[] a;
        private final double[] b;
        private final double[] summaries;
        private final double[] steps = {1, 1};
        private final double[] place;
        private double height;

        Chain(Hyperprior hyperprior, ClusterCounts counts, int draws, UniformRandomProvider random) {
            this.counts = counts;
            this.random = random;
            logDensity = hyperprior.logPosterior(counts);
            normal = ZigguratSampler.NormalizedGaussian.of(random);
            sampler = new ClusterRates(random);
            rates = new double[counts.size()];
            a = new double[draws];
            b = new double[draws];
            summaries = new double[draws];
            Shapes means = hyperprior.means();
            place = new double[] {
                Math.log(means.a() / means.b()) + 2 * normal.sample(),
                Math.log(means.a() + means.b()) + 2 * normal.sample()
            };
            height = logDensity.applyAsDouble(place[0], place[1]);
        }

        void move(double tuning) {
            for (int axis = 0; axis < 2; axis++) {
                double from = place[axis];
                place[axis] += steps[axis] * normal.sample();
                double proposed = logDensity.applyAsDouble(place[0], place[1]);
                double chance = Math.exp(Math.min(0, proposed - height));
                if (random.nextDouble() < chance) {
                    height = proposed;
                } else {
                    place[axis] = from;
                }
                steps[axis] *= Math.exp(tuning * (chance - ACCEPTANCE));
            }
        }

        void keep(int index, ToDoubleFunction<double[]> summary) {
            Shapes shapes = Shapes.at(place[0], place[1]);
            sampler.draw(shapes, counts, rates);
            a[index] = shapes.a();
            b[index] = shapes.b();
            summaries[index] = summary.applyAsDouble(rates);
        }
    }
}
