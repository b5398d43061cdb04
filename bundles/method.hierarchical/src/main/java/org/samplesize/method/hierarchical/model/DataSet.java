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
 * @param truth the true value of the target, such as the mean of the rates that gave the counts
 * @param logRates for the population's mean: the sum of ln(rate), which is known even where a rate itself rounds to 0
 * @param logComplements the same sum of ln(1 - rate)
 */
public record DataSet(ClusterCounts counts, double truth, double logRates, double logComplements) {

    /**
     * Simulates a study. The same stream gives the same shapes, rates and uniform numbers at every size, and the same first
     * clusters for any number of them, so that designs are compared on common random numbers.
     *
     * @param trials the design's cluster sizes, which the caller computes once for all its data sets
     */
    public static DataSet draw(ClusterDesign design, long[] trials, UniformRandomProvider random) {
        Gammas gammas = new Gammas(random);
        Shapes common = design.prior().typical(0);
        if (design.prior() instanceof RatePrior.ThreeStage stages) {
            Hyperprior prior = stages.hyperprior();
            common = Shapes.ofLogs(
                    gammas.logGamma(prior.shapeOfA()) - Math.log(prior.rateOfA()),
                    gammas.logGamma(prior.shapeOfB()) - Math.log(prior.rateOfB()));
        }
        boolean isPopulation = design.target() == RateSummary.POPULATION_MEAN;
        double[] rates = new double[trials.length];
        long[] events = new long[rates.length];
        double logRates = 0;
        double logComplements = 0;
        for (int i = 0; i < rates.length; i++) {
            Shapes shapes = design.isPair() ? design.prior().typical(i) : common;
            if (isPopulation) {
                double logOdds = gammas.logGamma(shapes.a()) - gammas.logGamma(shapes.b());
                double logLarger = -Math.log1p(Math.exp(-Math.abs(logOdds)));
                rates[i] = Math.exp(logLarger + Math.min(0, logOdds));
                logRates += logLarger + Math.min(0, logOdds);
                logComplements += logLarger - Math.max(0, logOdds);
            } else {
                rates[i] = gammas.beta(shapes.a(), shapes.b());
            }
            events[i] = BinomialInversion.count(trials[i], rates[i], random.nextDouble());
        }
        if (!design.isPair() && design.isEven()) {
            // The clusters are exchangeable, so their order is free. Sorting puts equal counts side by side, where one
            // computation serves them all.
            Arrays.sort(events);
        }
        return new DataSet(
                ClusterCounts.of(events, trials),
                isPopulation ? common.mean() : design.target().of(rates),
                logRates,
                logComplements);
    }
}
