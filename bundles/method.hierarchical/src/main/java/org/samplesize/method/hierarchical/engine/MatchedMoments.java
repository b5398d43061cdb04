package org.samplesize.method.hierarchical.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;

/** Approximates the posterior by a normal or a beta distribution with its exact mean and variance, so that nothing is drawn. */
public enum MatchedMoments implements PosteriorEngine {
    NORMAL,
    BETA;

    /** From this shape on, {@link NearNormal} gives a beta's 95% length to 1 part in 100,000, and far sooner. */
    private static final double NEARLY_NORMAL = 200;

    @Override
    public TargetPosterior posterior(ClusterDesign design, DataSet data, UniformRandomProvider random) {
        Moments moments = Moments.of(design, data.counts());
        if (this == NORMAL || !(moments.variance() > 0)) {
            return new NearNormal(moments.mean(), Math.sqrt(moments.variance()), 0, 0);
        }
        // The floors keep the quantiles computable, and move none by as much as the shortest length allowed.
        double sum = Math.max(1e-6, moments.mean() * moments.complement() / moments.variance() - 1);
        return beta(Math.max(1e-12, moments.mean() * sum), Math.max(1e-12, moments.complement() * sum));
    }

    static TargetPosterior beta(double a, double b) {
        if (Math.min(a, b) < NEARLY_NORMAL) {
            return TargetPosterior.of(BetaPosterior.of(a, b));
        }
        double sum = a + b;
        double skewness = 2 * (b - a) * Math.sqrt(sum + 1) / ((sum + 2) * Math.sqrt(a * b));
        double excess = 6 * ((a - b) * (a - b) * (sum + 1) - a * b * (sum + 2)) / (a * b * (sum + 2) * (sum + 3));
        return new NearNormal(a / sum, Math.sqrt(new Shapes(a, b).variance()), skewness, excess);
    }

    @Override
    public double cost(ClusterDesign design) {
        return 1000 + PosteriorEngine.baseCost(design);
    }
}
