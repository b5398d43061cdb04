package org.samplesize.method.hierarchical.engine;

import java.util.List;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.ShapePosterior;
import org.samplesize.core.posterior.Shapes;
import org.samplesize.method.hierarchical.model.ClusterDesign;
import org.samplesize.method.hierarchical.model.RatePrior;

/**
 * The exact posterior mean and variance of the mean rate, or of the difference.
 *
 * @param complement 1 less the mean, summed separately so that rates near 1 keep their digits
 */
record Moments(double mean, double complement, double variance) {
    static Moments of(ClusterDesign design, ClusterCounts counts) {
        if (design.isPair()) {
            Shapes first = updated(design.prior().typical(0), counts, 0);
            Shapes second = updated(design.prior().typical(1), counts, 1);
            double difference = first.mean() - second.mean();
            return new Moments(difference, 1 - difference, first.variance() + second.variance());
        } else if (design.prior() instanceof RatePrior.ThreeStage stages) {
            return mixed(ShapePosterior.quick(stages.hyperprior(), counts).nodes(), counts);
        }
        return given(design.prior().typical(0), counts);
    }

    static Shapes updated(Shapes prior, ClusterCounts counts, int cluster) {
        long events = counts.events(cluster);
        return new Shapes(prior.a() + events, prior.b() + (counts.trials(cluster) - events));
    }

    private static Moments given(Shapes shapes, ClusterCounts counts) {
        double mean = 0;
        double complement = 0;
        double variance = 0;
        int start = 0;
        while (start < counts.size()) {
            int end = counts.endOfRun(start);
            double sum = shapes.a() + shapes.b() + counts.trials(start);
            double p = (shapes.a() + counts.events(start)) / sum;
            double q = (shapes.b() + (counts.trials(start) - counts.events(start))) / sum;
            mean += (end - start) * p;
            complement += (end - start) * q;
            variance += (end - start) * p * q / (sum + 1);
            start = end;
        }
        double k = counts.size();
        return new Moments(mean / k, complement / k, variance / (k * k));
    }

    /** The moments mixed over the posterior of the shapes. The paper's equation (12) mixes over their prior instead. */
    private static Moments mixed(List<ShapePosterior.Node> nodes, ClusterCounts counts) {
        Moments[] parts = new Moments[nodes.size()];
        double mean = 0;
        double complement = 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = given(nodes.get(i).shapes(), counts);
            mean += nodes.get(i).weight() * parts[i].mean;
            complement += nodes.get(i).weight() * parts[i].complement;
        }
        double variance = 0;
        for (int i = 0; i < parts.length; i++) {
            double gap = mean < complement ? parts[i].mean - mean : parts[i].complement - complement;
            variance += nodes.get(i).weight() * (parts[i].variance + gap * gap);
        }
        return new Moments(mean, complement, variance);
    }
}
