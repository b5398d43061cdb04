package org.samplesize.method.hierarchical.engine;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.DataSet;
import org.samplesize.method.hierarchical.model.RatePrior;

/** The posterior of the lowest rate, the highest or the range by numerical integration; or by draws where that would be rough. */
public record ExtremeQuadrature(DirectDraws draws) implements PosteriorEngine {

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
