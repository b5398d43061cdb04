package org.samplesize.method.hierarchical.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.BetaBinomial;
import org.samplesize.core.posterior.BetaPosterior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.Goal;
import org.samplesize.method.hierarchical.model.RatePrior;

/** The criterion for a difference with no simulation: every pair of counts, weighted by its prior probability. */
public final class DifferenceSum {
    public static final long MOST_PAIRS = 40_000;

    private static final int CELLS = 256;
    private static final double NEGLIGIBLE = 1e-10;
    private static final double STRONGEST_PRIOR = 1e6;

    private DifferenceSum() {}

    /**
     * Whether the sum can serve this prior. Its cells of equal width need bounded densities, and tabulating a very sharp
     * density is slow.
     */
    public static boolean suits(RatePrior prior) {
        return Stream.of(prior.typical(0), prior.typical(1))
                .allMatch(beta -> Math.min(beta.a(), beta.b()) >= 1 && Math.max(beta.a(), beta.b()) <= STRONGEST_PRIOR);
    }

    public static boolean isSmall(ClusterDesign design) {
        return (design.perCluster() + 1.0) * (design.second() + 1) <= MOST_PAIRS;
    }

    public static double achieved(ClusterDesign design, Goal goal, Context context) {
        List<TabulatedBeta> firsts = outcomes(design, 0, context);
        List<TabulatedBeta> seconds = outcomes(design, 1, context);
        List<Double> rows = Replicates.map(context, "Summing over all counts", firsts.size(), i -> {
            double sum = 0;
            for (TabulatedBeta second : seconds) {
                double chance = firsts.get(i).chance * second.chance;
                sum += chance < NEGLIGIBLE
                        ? 0
                        : chance * Difference.between(firsts.get(i), second).score(goal);
            }
            return sum;
        });
        double sum = rows.stream().mapToDouble(Double::doubleValue).sum();
        return goal.isCoverage() ? Math.min(1, sum) : sum;
    }

    private static List<TabulatedBeta> outcomes(ClusterDesign design, int cluster, Context context) {
        Shapes prior = design.prior().typical(cluster);
        long n = design.trials()[cluster];
        BetaBinomial predictive = new BetaBinomial(n, prior.a(), prior.b());
        int[] likely = IntStream.rangeClosed(0, (int) n)
                .filter(y -> predictive.probability(y) >= NEGLIGIBLE)
                .toArray();
        return Replicates.map(
                context,
                likely.length,
                i -> new TabulatedBeta(
                        prior.a() + likely[i], prior.b() + (n - likely[i]), predictive.probability(likely[i])));
    }

    /** A beta posterior's distribution function at even steps, with the chance of the count that leads to it. */
    private static final class TabulatedBeta {
        private final double chance;
        private final double start;
        private final double width;
        private final double[] below = new double[CELLS + 1];

        TabulatedBeta(double a, double b, double chance) {
            this.chance = chance;
            BetaPosterior beta = BetaPosterior.of(a, b);
            start = beta.quantile(1e-8);
            width = (beta.quantile(1 - 1e-8) - start) / CELLS;
            Arrays.setAll(below, i -> i == 0 ? 0 : i == CELLS ? 1 : Beta.regularizedBeta(start + i * width, a, b));
        }

        double end() {
            return start + CELLS * width;
        }
    }

    /**
     * The posterior of one rate less the other, where the first has the wider posterior. The order changes no length and no
     * coverage.
     */
    private record Difference(TabulatedBeta wide, TabulatedBeta narrow) implements TargetPosterior {
        static Difference between(TabulatedBeta first, TabulatedBeta second) {
            return first.width >= second.width ? new Difference(first, second) : new Difference(second, first);
        }

        /**
         * The chance that the difference is below t: the sum over the narrow rate's cells of mass times F_wide(midpoint + t).
         */
        private double below(double t) {
            double stride = narrow.width / wide.width;
            double first = (narrow.start + narrow.width / 2 + t - wide.start) / wide.width;
            double sum = 0;
            for (int i = 0; i < CELLS; i++) {
                double place = first + i * stride;
                if (place >= CELLS) {
                    return sum + 1 - narrow.below[i];
                } else if (place > 0) {
                    int cell = (int) place;
                    double share = wide.below[cell] + (place - cell) * (wide.below[cell + 1] - wide.below[cell]);
                    sum += share * (narrow.below[i + 1] - narrow.below[i]);
                }
            }
            return sum;
        }

        private double root(UnivariateFunction rising, double slack) {
            double least = wide.start - narrow.end() - slack;
            return new BrentSolver(1e-4 * wide.width).solve(200, rising, least, wide.end() - narrow.start);
        }

        @Override
        public Interval interval(double level) {
            return new Interval(root(t -> below(t) - (1 - level) / 2, 0), root(t -> below(t) - (1 + level) / 2, 0));
        }

        @Override
        public double coverage(double length) {
            double lower = root(t -> below(t) + below(t + length) - 1, length);
            return below(lower + length) - below(lower);
        }
    }
}
