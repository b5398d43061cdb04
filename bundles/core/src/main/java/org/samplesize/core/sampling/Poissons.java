package org.samplesize.core.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Poisson counts of any mean. Commons RNG's sampler stops at a mean of about a billion. */
public final class Poissons {
    private static final double LARGEST_DIRECT_MEAN = 1e6;

    private Poissons() {}

    /** Draws a count whose mean is from 0 to 1e18. Its cost does not grow with the mean. */
    public static long draw(double mean, UniformRandomProvider random) {
        if (mean <= 0) {
            return 0;
        } else if (mean <= LARGEST_DIRECT_MEAN) {
            return PoissonSampler.of(random, mean).sample();
        }
        // Count the events of a Poisson process of rate 1 up to the time `mean`. Its m-th event comes at a gamma
        // time. If that is before `mean`, the time that is left has a count of its own. Otherwise each of the m - 1
        // earlier events came at a uniform time before it, and a binomial counts those before `mean`.
        long m = (long) mean;
        double time = new Gammas(random).gamma((double) m);
        return time <= mean ? m + draw(mean - time, random) : Binomials.draw(m - 1, mean / time, random);
    }
}
