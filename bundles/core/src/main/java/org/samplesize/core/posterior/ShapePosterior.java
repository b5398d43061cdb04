package org.samplesize.core.posterior;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The posterior of the {@link Shapes} in the three-stage beta-binomial model, by quadrature. Given the shapes, the
 * clusters' rates are independent betas, so the whole posterior is a mixture that needs no Markov chain.
 *
 * <p>Each value of v = log(a + b) has its own grid in u = log(a / b), where the density has one peak. One rectangular
 * grid would miss the narrow end of the funnel that a vague hyperprior gives. Immutable.
 */
public final class ShapePosterior {
    private static final StretchedGrid.Fineness QUICK = new StretchedGrid.Fineness(0.6, 14);
    private static final StretchedGrid.Fineness FINE = new StretchedGrid.Fineness(0.15, 40);

    /** One point of the quadrature. The weights sum to 1. */
    public record Node(Shapes shapes, double weight) {}

    private final StretchedGrid sums;
    private final List<StretchedGrid> rows;

    private ShapePosterior(Rows source, double start) {
        sums = new StretchedGrid(source::logMass, new Peak(start, 0.25).refined(source::logMass), source.fineness);
        rows = IntStream.range(0, sums.size())
                .mapToObj(i -> source.at(sums.point(i)))
                .toList();
    }

    /** The posterior on a few hundred nodes, which is enough for data simulated from the hyperprior itself. */
    public static ShapePosterior quick(Hyperprior hyperprior, ClusterCounts counts) {
        Shapes means = hyperprior.means();
        return new ShapePosterior(new Rows(hyperprior, counts, QUICK), Math.log(means.a() + means.b()));
    }

    /**
     * The posterior on thousands of nodes, for observed data. Those may contradict the hyperprior, so a peak far from the
     * prior's is looked for too.
     */
    public static ShapePosterior fine(Hyperprior hyperprior, ClusterCounts counts) {
        Rows scout = new Rows(hyperprior, counts, QUICK);
        Shapes means = hyperprior.means();
        double best = new Peak(Math.log(means.a() + means.b()), 0.25)
                .refined(scout::logMass)
                .place();
        for (double v = Math.floor(best); v > -10; v -= 0.25) {
            best = scout.logMass(v) > scout.logMass(best) ? v : best;
        }
        return new ShapePosterior(new Rows(hyperprior, counts, FINE), best);
    }

    /** The quadrature's points. A posterior mean is the sum over them of weight times value. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            StretchedGrid row = rows.get(i);
            double v = sums.point(i);
            double weight = sums.weight(i);
            for (int j = 0; j < row.size() && weight > 0; j++) {
                nodes.add(new Node(Shapes.at(row.point(j), v), weight * row.weight(j)));
            }
        }
        return nodes;
    }

    /** An independent draw of the shapes. It is spread between the nodes, and not confined to them. */
    public Shapes draw(UniformRandomProvider random) {
        int index = sums.drawIndex(random);
        StretchedGrid row = rows.get(index);
        return Shapes.at(row.drawNear(row.drawIndex(random), random), sums.drawNear(index, random));
    }

    /** The grids in u. Each search for a peak starts from the last one found. */
    private static final class Rows {
        private final DoubleBinaryOperator logDensity;
        private final StretchedGrid.Fineness fineness;
        private final Map<Double, StretchedGrid> laid = new HashMap<>();
        private Peak last;

        Rows(Hyperprior hyperprior, ClusterCounts counts, StretchedGrid.Fineness fineness) {
            this.fineness = fineness;
            logDensity = hyperprior.logPosterior(counts);
            last = new Peak(Math.log(hyperprior.means().a() / hyperprior.means().b()), 0.25);
        }

        StretchedGrid at(double v) {
            return laid.computeIfAbsent(v, unused -> {
                DoubleUnaryOperator row = u -> logDensity.applyAsDouble(u, v);
                last = last.refined(row);
                return new StretchedGrid(row, last, fineness);
            });
        }

        double logMass(double v) {
            return at(v).logMass();
        }
    }
}
