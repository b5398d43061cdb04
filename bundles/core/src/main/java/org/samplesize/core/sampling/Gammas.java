package org.samplesize.core.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Gamma, beta and Dirichlet draws whose shapes change from call to call (Marsaglia and Tsang, 2000). Commons RNG's
 * samplers fix their shapes when built, and underflow to 0 for shapes far below 1; this one can work in logarithms.
 * Not safe for several threads.
 */
public final class Gammas {
    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;

    /** Takes all its random numbers from this generator. */
    public Gammas(UniformRandomProvider random) {
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /**
     * Draws from the gamma distribution with this positive shape and scale 1. For a shape below about 0.05 the draw may
     * underflow to 0; {@link #logGamma} does not.
     */
    public double gamma(double shape) {
        if (shape < 1) {
            return Math.exp(logGamma(shape));
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal.sample();
            double root = 1 + c * x;
            double v = root * root * root;
            double u = random.nextDouble();
            double square = x * x;
            // The paper's squeeze is 0.0331 x^4; the rejection rate falls as 1/d, and so may the squeeze.
            if (v > 0 && (u < 1 - squeeze(d, square) || Math.log(u) < square / 2 + d * (1 - v + Math.log(v)))) {
                return d * v;
            }
        }
    }

    /** The log acceptance ratio is at least -x^4 / (108 d (1 - c |x|)), which for c |x| below 1/2 gives 54. */
    private static double squeeze(double d, double square) {
        return square * square * (square < 2.25 * d ? 1 / (54 * d) : 0.0331);
    }

    /** The logarithm of a gamma draw, by G(x) = G(x + 1) U^(1/x) for a shape below 1. */
    public double logGamma(double shape) {
        if (shape < 1) {
            return Math.log(gamma(shape + 1)) + Math.log(1 - random.nextDouble()) / shape;
        }
        return Math.log(gamma(shape));
    }

    /** Draws from Beta(a, b), for positive shapes. The draw is never NaN, though tiny shapes often give exactly 0 or 1. */
    public double beta(double a, double b) {
        if (a < 1 || b < 1) {
            return 1 / (1 + Math.exp(logGamma(b) - logGamma(a)));
        }
        double first = gamma(a);
        return first / (first + gamma(b));
    }
}
