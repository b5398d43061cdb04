package org.samplesize.core.posterior;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.samplesize.api.input.Bounds;

/**
 * Independent gamma priors for the two {@link Shapes}. A gamma's mean is its shape over its rate. The constructor throws
 * {@link IllegalArgumentException} unless all four numbers are positive and finite.
 */
public record Hyperprior(double shapeOfA, double rateOfA, double shapeOfB, double rateOfB) {
    /** Throws an {@link IllegalArgumentException} unless all four numbers are positive. */
    public Hyperprior {
        if (!DoubleStream.of(shapeOfA, rateOfA, shapeOfB, rateOfB).allMatch(Bounds.POSITIVE::contains)) {
            throw new IllegalArgumentException("A hyperprior's four numbers must be positive");
        }
    }

    /** The prior means of a and b. */
    public Shapes means() {
        return new Shapes(shapeOfA / rateOfA, shapeOfB / rateOfB);
    }

    /**
     * The log posterior density of the coordinates (u, v) of {@link Shapes#at}, up to a constant, with the clusters'
     * rates integrated out. The Jacobian is a b.
     */
    public DoubleBinaryOperator logPosterior(ClusterCounts counts) {
        RisingFactorials events = new RisingFactorials(counts.size(), counts::events);
        RisingFactorials others = new RisingFactorials(counts.size(), i -> counts.trials(i) - counts.events(i));
        RisingFactorials trials = new RisingFactorials(counts.size(), counts::trials);
        return (u, unbounded) -> {
            // No prior reaches beyond v = 200, and the cap keeps the density finite for a search that overshoots.
            double v = Math.min(200, unbounded);
            double logA = v + Shapes.logShare(u);
            double logB = logA - u;
            double a = Math.exp(logA);
            double b = Math.exp(logB);
            double prior = shapeOfA * logA - rateOfA * a + shapeOfB * logB - rateOfB * b;
            return prior + events.logProduct(a, logA) + others.logProduct(b, logB) - trials.logProduct(a + b, v);
        };
    }
}
