package org.samplesize.method.hierarchical.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.RateSummary;

/**
 * The posterior of the lowest rate, the highest or the range: a mixture of {@link Extremes} over a few values of the shapes,
 * which are the nodes of a quadrature. It is tabulated on a lattice, the multiples of one step on the scale of the rates.
 */
final class ExtremePosterior {
    /**
     * How far out a quantile can be placed, and below it how far apart the lattice's points may be, both in standard normal
     * deviates.
     */
    private static final double FURTHEST = 4;

    private static final double WIDEST_GAP = 1.7;

    /** A beta density with a smaller shape is too rough to be summed over the lattice. */
    private static final double LEAST_SUMMED_SHAPE = 5;

    private final List<Extremes> parts;
    private final double[] weights;
    private final double step;
    private final boolean isMirrored;
    private final Map<Integer, Double> deviates = new HashMap<>();
    private double mean;
    private double within;
    private double between;

    private ExtremePosterior(List<Extremes> parts, double[] weights, double step, boolean isMirrored) {
        this.parts = parts;
        this.weights = weights;
        this.step = step;
        this.isMirrored = isMirrored;
        for (int m = 0; m < weights.length; m++) {
            mean += weights[m] * parts.get(m).mean();
            within += weights[m] * parts.get(m).variance();
        }
        for (int m = 0; m < weights.length; m++) {
            between += weights[m] * Math.pow(parts.get(m).mean() - mean, 2);
        }
    }

    /** The posterior after these counts. It is empty if no lattice suits the clusters' posteriors. */
    static Optional<ExtremePosterior> of(RateSummary target, List<ShapePosterior.Node> nodes, ClusterCounts counts) {
        List<List<LowerTails.Betas>> sides = new ArrayList<>();
        double step = 1;
        for (ShapePosterior.Node node : nodes) {
            List<LowerTails.Betas> ofNode = sides(target, posteriors(node.shapes(), counts));
            if (ofNode.size() == 2 && ofNode.get(0).leastShape() < LEAST_SUMMED_SHAPE) {
                return Optional.empty();
            }
            sides.add(ofNode);
            for (LowerTails.Betas side : ofNode) {
                // The lowest or the highest rate alone has a narrower posterior than the range, and is cheaper to
                // compute, so it gets a finer step.
                step = Math.min(step, LowerTails.step(side) * (ofNode.size() == 1 ? 0.6 : 1));
            }
        }
        List<Extremes> parts = new ArrayList<>();
        double[] weights = new double[nodes.size()];
        for (List<LowerTails.Betas> ofNode : sides) {
            List<LowerTails> ends = new ArrayList<>();
            for (LowerTails.Betas side : ofNode) {
                Optional<LowerTails> tails = LowerTails.of(side, step);
                if (tails.isEmpty()) {
                    return Optional.empty();
                }
                ends.add(tails.get());
            }
            weights[parts.size()] = nodes.get(parts.size()).weight();
            parts.add(new Extremes(ends, ofNode.get(0).copies));
        }
        return Optional.of(new ExtremePosterior(parts, weights, step, /* isMirrored= */ target != RateSummary.MIN));
    }

    /** The share of the variance that comes from doubt about the shapes. The larger it is, the more nodes the mixture needs. */
    double shareBetweenNodes() {
        return between / (between + within);
    }

    /**
     * The equal-tailed interval that leaves out the normal tail beyond z on each side. It is empty where the distribution
     * bends too sharply for the lattice.
     */
    Optional<Interval> interval(double z) {
        double low = quantile(-z) * step;
        double high = quantile(z) * step;
        if (!(low < high) || z > FURTHEST) {
            return Optional.empty();
        }
        return Optional.of(isMirrored ? new Interval(1 - high, 1 - low) : new Interval(low, high));
    }

    /**
     * The probability in the equal-tailed interval of this length, or empty if it cannot be placed. The length is nearly
     * proportional to the normal deviate, so rescaling the deviate soon converges.
     */
    OptionalDouble coverage(double length) {
        double z = Math.min(FURTHEST, length / (2 * step * Math.sqrt(between + within)));
        for (int turn = 0; turn < 20; turn++) {
            Optional<Interval> found = interval(z);
            if (found.isEmpty()) {
                break;
            }
            double next = z * length / found.get().length();
            if (Math.abs(next - z) < 1e-5 || (z == FURTHEST && next > z)) {
                return OptionalDouble.of(1 - 2 * Normal.above(next));
            }
            z = Math.min(FURTHEST, next);
        }
        return OptionalDouble.empty();
    }

    /**
     * The quantile at this normal deviate, in steps of the lattice. It is read off a cubic through the four nearest points
     * against their deviates, and is NaN if those are too uneven.
     */
    private double quantile(double z) {
        int point = (int) Math.floor(mean + z * Math.sqrt(between + within));
        for (int moves = 0; moves < 50 && (deviate(point) > z || deviate(point + 1) <= z); moves++) {
            point += deviate(point) > z ? -1 : 1;
        }
        double[] at = {deviate(point - 1), deviate(point), deviate(point + 1), deviate(point + 2)};
        double unevenness = (at[3] - at[2]) / (at[1] - at[0]);
        if (!(at[1] <= z && z < at[2] && at[3] - at[0] < 3 * WIDEST_GAP && unevenness > 0.7 && unevenness < 1.43)) {
            return Double.NaN;
        }
        double found = point;
        for (int i = 0; i < at.length; i++) {
            double term = i - 1;
            for (int other = 0; other < at.length; other++) {
                term *= other == i ? 1 : (z - at[other]) / (at[i] - at[other]);
            }
            found += term;
        }
        return found;
    }

    /** The z whose normal tail is the chance above this point. */
    private double deviate(int point) {
        Double known = deviates.get(point);
        if (known == null) {
            double above = 0;
            // A point at or past 1 would stand for a range of 0 or less, so nothing lies above it.
            for (int m = 0; m < weights.length && point * step < 1; m++) {
                above += weights[m] * parts.get(m).above(point);
            }
            // Far out in a tail, the lattice's own error exceeds the chance, so the deviate is taken as infinite.
            known = above < 1e-7 || above > 1 - 1e-6
                    ? Math.copySign(Double.POSITIVE_INFINITY, 0.5 - above)
                    : -Normal.quantile(above);
            deviates.put(point, known);
        }
        return known;
    }

    private static List<LowerTails.Betas> sides(RateSummary target, LowerTails.Betas betas) {
        return switch (target) {
            case MIN -> List.of(betas);
            case MAX -> List.of(betas.mirrored());
            // The first end's density is summed, so it should be the smoother.
            default ->
                betas.leastShape() > betas.mirrored().leastShape()
                        ? List.of(betas, betas.mirrored())
                        : List.of(betas.mirrored(), betas);
        };
    }

    private static LowerTails.Betas posteriors(Shapes prior, ClusterCounts counts) {
        double[] a = new double[counts.size()];
        double[] b = new double[counts.size()];
        int[] copies = new int[counts.size()];
        int runs = 0;
        for (int start = 0; start < counts.size(); start += copies[runs++]) {
            a[runs] = prior.a() + counts.events(start);
            b[runs] = prior.b() + (counts.trials(start) - counts.events(start));
            copies[runs] = counts.endOfRun(start) - start;
        }
        return new LowerTails.Betas(Arrays.copyOf(a, runs), Arrays.copyOf(b, runs), Arrays.copyOf(copies, runs));
    }
}
