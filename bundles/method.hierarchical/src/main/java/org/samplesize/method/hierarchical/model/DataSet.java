package org.samplesize.method.hierarchical.model;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.sampling.BinomialInversion;
import org.samplesize.core.sampling.Gammas;

/**
 * One study simulated from the prior.
 *
 * @param truth the target of the rates that gave the counts
 */
public record DataSet(ClusterCounts counts, double truth) {
    /**
     * The same stream gives the same shapes, rates and uniform numbers at every size, and the same first clusters for
     * any number of them: common random numbers.
     */
    public static DataSet draw(ClusterDesign design, UniformRandomProvider random) {
        Gammas gammas = new Gammas(random);
        Shapes common = design.prior().typical(0);
        if (design.prior() instanceof RatePrior.ThreeStage stages) {
            Hyperprior prior = stages.hyperprior();
            common = Shapes.ofLogs(
                    gammas.logGamma(prior.shapeOfA()) - Math.log(prior.rateOfA()),
                    gammas.logGamma(prior.shapeOfB()) - Math.log(prior.rateOfB()));
        }
        double[] rates = new double[design.clusters()];
        long[] events = new long[rates.length];
        long[] trials = new long[rates.length];
        for (int i = 0; i < rates.length; i++) {
            Shapes shapes = design.isPair() ? design.prior().typical(i) : common;
            rates[i] = gammas.beta(shapes.a(), shapes.b());
            trials[i] = design.trials(i);
            events[i] = BinomialInversion.count(trials[i], rates[i], random.nextDouble());
        }
        if (!design.isPair()) {
            // The clusters are exchangeable, and equal neighbours share their arithmetic.
            Arrays.sort(events);
        }
        return new DataSet(ClusterCounts.of(events, trials), design.target().of(rates));
    }
}
