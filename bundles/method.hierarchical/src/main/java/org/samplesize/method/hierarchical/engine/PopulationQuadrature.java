package org.samplesize.method.hierarchical.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.PopulationMean;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;

/** The posterior of the population's mean rate, by quadrature. The prior must have three stages. */
public enum PopulationQuadrature implements PosteriorEngine {
    FROM_COUNTS,

    /**
     * Takes each cluster's rate as known, as if it were infinitely large. That gives the floor: the best that so many
     * clusters can achieve.
     */
    FROM_RATES;

    @Override
    public TargetPosterior posterior(ClusterDesign design, DataSet data, UniformRandomProvider random) {
        Hyperprior prior = ((RatePrior.ThreeStage) design.prior()).hyperprior();
        PopulationMean mean = this == FROM_COUNTS
                ? PopulationMean.of(prior, data.counts())
                : PopulationMean.ofKnownRates(prior, design.clusters(), data.logRates(), data.logComplements());
        return new TargetPosterior() {
            @Override
            public Interval interval(double level) {
                return mean.interval(level);
            }

            @Override
            public double coverage(double length) {
                return mean.coverage(length);
            }
        };
    }

    @Override
    public double cost(ClusterDesign design) {
        return PosteriorEngine.gridCost(design) + PosteriorEngine.baseCost(design);
    }

    @Override
    public double likelyCost(ClusterDesign design) {
        return cost(design);
    }
}
