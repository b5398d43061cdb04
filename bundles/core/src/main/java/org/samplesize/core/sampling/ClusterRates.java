package org.samplesize.core.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.samplesize.core.posterior.ClusterCounts;
import org.samplesize.core.posterior.Shapes;

/**
 * Exact draws of the clusters' rates given the shapes: Beta(a + events, b + trials - events) for each.
 *
 * <p>A hierarchical simulation spends its time here. The method is that of {@link Gammas}, with two savings: equal
 * neighbours share their constants, and one exponential variable, having no memory, serves many acceptance tests. Not
 * safe for several threads.
 */
public final class ClusterRates {
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;
    /** What is left of one exponential variable. A proposal is accepted if this exceeds minus its log acceptance ratio. */
    private double credit;

    /** Seeds a generator of its own with four numbers from this one, which it does not use again. */
    public ClusterRates(UniformRandomProvider random) {
        // A generator of a known class lets the compiler inline it.
        UniformRandomProvider own =
                new XoShiRo256PlusPlus(random.nextLong(), random.nextLong(), random.nextLong(), random.nextLong());
        normal = ZigguratSampler.NormalizedGaussian.of(own);
        exponential = ZigguratSampler.Exponential.of(own);
        credit = exponential.sample();
    }

    /** Fills {@code rates} with one draw for each cluster, in their order. */
    public void draw(Shapes shapes, ClusterCounts counts, double[] rates) {
        int start = 0;
        while (start < counts.size()) {
            int end = counts.endOfRun(start);
            long events = counts.events(start);
            fill(shapes.a() + events, shapes.b() + (counts.trials(start) - events), rates, start, end);
            start = end;
        }
    }

    /** Fills {@code rates}, from {@code start} to before {@code end}, with draws of Beta(a, b). */
    public void fill(double a, double b, double[] rates, int start, int end) {
        double dA = a + (a < 1 ? 2.0 / 3 : -1.0 / 3);
        double dB = b + (b < 1 ? 2.0 / 3 : -1.0 / 3);
        double cA = 1 / Math.sqrt(9 * dA);
        double cB = 1 / Math.sqrt(9 * dB);
        for (int i = start; i < end; i++) {
            double first = gamma(dA, cA);
            double second = gamma(dB, cB);
            if (a < 1 || b < 1) {
                // G(x) = G(x + 1) exp(-E / x), applied to the ratio so that 0 / 0 cannot arise.
                second *= Math.exp((a < 1 ? exponential.sample() / a : 0) - (b < 1 ? exponential.sample() / b : 0));
            }
            rates[i] = first / (first + second);
        }
    }

    /**
     * Draws a gamma variable. While c x is above -1/2, minus the log acceptance ratio is at most x^4 / (54 d), so most
     * proposals are accepted without a logarithm.
     */
    private double gamma(double d, double c) {
        double x = normal.sample();
        double w = c * x;
        double left = credit - w * w * x * x * (1.0 / 6);
        if (left > 0 && w > -0.5) {
            credit = left;
            return d * (1 + w) * (1 + w) * (1 + w);
        }
        return testExactly(d, c, x);
    }

    private double testExactly(double d, double c, double proposal) {
        for (double x = proposal; ; x = normal.sample()) {
            double root = 1 + c * x;
            double v = root * root * root;
            boolean accepted = v > 0 && credit + x * x / 2 + d * (1 - v + Math.log(v)) > 0;
            credit = exponential.sample();
            if (accepted) {
                return d * v;
            }
        }
    }
}
