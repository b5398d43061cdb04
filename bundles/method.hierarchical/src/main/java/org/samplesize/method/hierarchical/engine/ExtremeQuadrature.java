package org.samplesize.method.hierarchical.engine;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;

/** The posterior of the lowest rate, the highest or the range by numerical integration; or by draws where that would be rough. */
public record ExtremeQuadrature(DirectDraws draws) implements PosteriorEngine {

    /** At a high level, the usual number of draws leaves this many beyond each end of the interval. */
    private static final double DRAWS_IN_A_TAIL = 5;

    @Override
    public TargetPosterior posterior(ClusterDesign design, DataSet data, UniformRandomProvider random) {
        Optional<ExtremePosterior> integrated = integrated(design, data.counts());
        if (integrated.isEmpty()) {
            return draws.posterior(design, data, random);
        }
        return new TargetPosterior() {
            @Override
            public Interval interval(double level) {
                return integrated
                        .get()
                        .interval(Normal.central(level))
                        .orElseGet(() -> draws.posterior(design, data, random).interval(level));
            }

            @Override
            public double coverage(double length) {
                return integrated
                        .get()
                        .coverage(length)
                        .orElseGet(() -> draws.posterior(design, data, random).coverage(length));
            }
        };
    }

    /** The cost is that of the draws, since any data set may need them. */
    @Override
    public double cost(ClusterDesign design) {
        return draws.cost(design);
    }

    /** Tries one data set, always the same, to see whether the integral serves this design at the level of these draws. */
    @Override
    public double likelyCost(ClusterDesign design) {
        DataSet data = DataSet.draw(design, design.trials(), Replicates.random(draws.context(), 1, 0));
        boolean isIntegrated = integrated(design, data.counts())
                .flatMap(found -> found.interval(-Normal.quantile(Math.min(0.25, DRAWS_IN_A_TAIL / draws.draws()))))
                .isPresent();
        if (!isIntegrated) {
            return draws.likelyCost(design);
        }
        return design.prior() instanceof RatePrior.ThreeStage ? cost(design) / 2 : 2 * PosteriorEngine.baseCost(design);
    }

    static Optional<ExtremePosterior> integrated(ClusterDesign design, ClusterCounts counts) {
        if (!(design.prior() instanceof RatePrior.ThreeStage stages)) {
            return ExtremePosterior.of(
                    design.target(),
                    List.of(new ShapePosterior.Node(design.prior().typical(0), 1)),
                    counts);
        }
        Optional<NearlyNormalShapes> shapes = NearlyNormalShapes.of(stages.hyperprior(), counts);
        for (NearlyNormalShapes.Order order : NearlyNormalShapes.ORDERS) {
            Optional<ExtremePosterior> integrated = shapes.flatMap(found -> found.nodes(order))
                    .flatMap(nodes -> ExtremePosterior.of(design.target(), nodes, counts));
            if (integrated.isPresent() && integrated.get().shareBetweenNodes() <= order.mostBetween()) {
                return integrated;
            }
        }
        return Optional.empty();
    }
}
