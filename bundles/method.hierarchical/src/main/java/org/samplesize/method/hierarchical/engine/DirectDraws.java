package org.samplesize.method.hierarchical.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.sampling.ClusterRates;
import org.samplesize.core.sampling.SortedDraws;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;
import org.samplesize.method.hierarchical.model.RateSummary;

/** Independent draws from the posterior of the rates, for any target. Three stages draw the shapes first. */
public record DirectDraws(int draws, Context context) implements PosteriorEngine {
    /** The work of sorting, for each draw. With two or three clusters it is more than that of drawing their rates. */
    private static final double SORTING = 4;

    @Override
    public TargetPosterior posterior(ClusterDesign design, DataSet data, UniformRandomProvider random) {
        ClusterCounts counts = data.counts();
        double[] values;
        if (design.isPair()) {
            values = differences(design.prior(), counts, random);
        } else if (design.prior() instanceof RatePrior.ThreeStage stages) {
            ShapePosterior shapes = ShapePosterior.quick(stages.hyperprior(), counts);
            values = targets(design.target(), () -> shapes.draw(random), counts, random);
        } else {
            Shapes shapes = design.prior().typical(0);
            values = targets(design.target(), () -> shapes, counts, random);
        }
        return TargetPosterior.of(SortedDraws.of(values));
    }

    /** Draws the target from its posterior. Each draw takes fresh shapes from the supplier. */
    public double[] targets(
            RateSummary target, Supplier<Shapes> shapes, ClusterCounts counts, UniformRandomProvider random) {
        ClusterRates sampler = new ClusterRates(random);
        double[] rates = new double[counts.size()];
        double[] values = new double[draws];
        for (int i = 0; i < draws; i++) {
            if (i % 1024 == 0) {
                context.checkCancelled();
            }
            sampler.draw(shapes.get(), counts, rates);
            values[i] = target.of(rates);
        }
        return values;
    }

    private double[] differences(RatePrior prior, ClusterCounts counts, UniformRandomProvider random) {
        ClusterRates sampler = new ClusterRates(random);
        double[][] rates = new double[2][draws];
        for (int i = 0; i < 2; i++) {
            Shapes after = Moments.updated(prior.typical(i), counts, i);
            sampler.fill(after.a(), after.b(), rates[i], 0, draws);
        }
        Arrays.setAll(rates[0], i -> rates[0][i] - rates[1][i]);
        return rates[0];
    }

    @Override
    public double cost(ClusterDesign design) {
        return (double) design.clusters() * draws + PosteriorEngine.baseCost(design);
    }

    @Override
    public double likelyCost(ClusterDesign design) {
        return cost(design) + SORTING * draws + PosteriorEngine.gridCost(design);
    }
}
