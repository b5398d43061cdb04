package org.samplesize.method.hierarchical.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.api.Context;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Hyperprior;
import org.samplesize.core.posterior.Interval;
import org.samplesize.core.posterior.IntervalKind;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.core.sampling.ClusterRates;
import org.samplesize.core.sampling.Replicates;
import org.samplesize.core.sampling.SortedDraws;
import org.samplesize.method.hierarchical.model.RateSummary;

/** What a pilot study says under the three-stage model (Appendix D of the paper). */
public final class PilotPosterior {
    private static final int BATCHES = 20;
    private static final int MOST_DRAWS_FOR_A_CLUSTER = 20_000;

    /**
     * The target's posterior.
     *
     * @param standardError the larger of those of the interval's two ends
     */
    public record Summary(double median, Interval interval, double standardError) {}

    /** One cluster's posterior. */
    public record Rate(double mean, Interval interval) {}

    private final ClusterCounts counts;
    private final ShapePosterior shapes;
    private final List<ShapePosterior.Node> nodes;

    private PilotPosterior(ClusterCounts counts, ShapePosterior shapes) {
        this.counts = counts;
        this.shapes = shapes;
        nodes = shapes.nodes();
    }

    /** Integrates the posterior of the shapes a and b, given the pilot's counts. */
    public static PilotPosterior integrate(Hyperprior hyperprior, ClusterCounts counts) {
        return new PilotPosterior(counts, ShapePosterior.fine(hyperprior, counts));
    }

    /** The gammas with the posterior means and variances of a and b. */
    public Hyperprior updated() {
        double meanOfA = mean(Shapes::a);
        double meanOfB = mean(Shapes::b);
        double rateOfA = meanOfA / covariance(Shapes::a, Shapes::a);
        double rateOfB = meanOfB / covariance(Shapes::b, Shapes::b);
        return new Hyperprior(meanOfA * rateOfA, rateOfA, meanOfB * rateOfB, rateOfB);
    }

    /** The posterior correlation of a and b, which {@link #updated} discards. */
    public double correlation() {
        return covariance(Shapes::a, Shapes::b)
                / Math.sqrt(covariance(Shapes::a, Shapes::a) * covariance(Shapes::b, Shapes::b));
    }

    /** The rate to expect in a new cluster. */
    public double newRate() {
        return mean(Shapes::mean);
    }

    /** The posterior standard deviation of a / (a + b). */
    public double newRateSd() {
        return Math.sqrt(covariance(Shapes::mean, Shapes::mean));
    }

    public Summary summary(RateSummary target, double level, int draws, long seed, Context context) {
        DirectDraws batch = new DirectDraws((draws + BATCHES - 1) / BATCHES, context);
        List<double[]> batches = Replicates.simulate(
                context,
                "Drawing from the posterior",
                seed,
                BATCHES,
                (unit, random) -> batch.targets(target, () -> shapes.draw(random), counts, random));
        SortedDraws all =
                SortedDraws.of(batches.stream().flatMapToDouble(Arrays::stream).toArray());
        double tail = (1 - level) / 2;
        // The share of draws below a quantile is binomial.
        double sd = Math.sqrt(tail * (1 - tail) / draws);
        double error = StatUtils.max(new double[] {
            all.quantile(tail + sd) - all.quantile(tail - sd), all.quantile(1 - tail + sd) - all.quantile(1 - tail - sd)
        });
        return new Summary(all.quantile(0.5), all.interval(level, IntervalKind.EQUAL_TAILED), error / 2);
    }

    /**
     * Each cluster's posterior, with its mean by quadrature and its interval from draws. Clusters with equal counts get equal
     * figures.
     */
    public List<Rate> rates(double level, int draws, long seed, Context context) {
        int count = (int) Math.min(draws, Math.max(MOST_DRAWS_FOR_A_CLUSTER, 20 / (1 - level)));
        UniformRandomProvider random = Replicates.random(context, seed, BATCHES);
        List<Shapes> drawn =
                Stream.generate(() -> shapes.draw(random)).limit(count).toList();
        return Replicates.map(context, "Estimating each cluster's rate", counts.size(), cluster -> {
            ClusterRates sampler = new ClusterRates(Replicates.random(context, seed, BATCHES + 1));
            double[] rates = new double[count];
            for (int i = 0; i < count; i++) {
                Shapes after = Moments.updated(drawn.get(i), counts, cluster);
                sampler.fill(after.a(), after.b(), rates, i, i + 1);
            }
            return new Rate(
                    mean(prior -> Moments.updated(prior, counts, cluster).mean()),
                    SortedDraws.of(rates).interval(level, IntervalKind.EQUAL_TAILED));
        });
    }

    private double mean(ToDoubleFunction<Shapes> of) {
        double sum = 0;
        for (ShapePosterior.Node node : nodes) {
            sum += node.weight() * of.applyAsDouble(node.shapes());
        }
        return sum;
    }

    private double covariance(ToDoubleFunction<Shapes> first, ToDoubleFunction<Shapes> second) {
        double firstMean = mean(first);
        double secondMean = mean(second);
        return mean(at -> (first.applyAsDouble(at) - firstMean) * (second.applyAsDouble(at) - secondMean));
    }
}
