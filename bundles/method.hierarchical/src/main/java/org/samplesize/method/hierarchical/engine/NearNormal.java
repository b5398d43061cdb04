package org.samplesize.method.hierarchical.engine;

import org.apache.commons.math3.special.Erf;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.Interval;

/**
 * A nearly normal posterior, whose quantiles come from its skewness and excess kurtosis by Cornish and Fisher's expansion.
 * With both 0 it is the normal distribution.
 */
record NearNormal(double mean, double sd, double skewness, double excess) implements TargetPosterior {
    /** From this many standard deviations on, the coverage is 1 to double precision. */
    private static final double FAR = 9;

    @Override
    public Interval interval(double level) {
        double z = Normal.central(level);
        double centre = mean + sd * skewness * (z * z - 1) / 6;
        double half = sd * z * stretch(z);
        return new Interval(centre - half, centre + half);
    }

    @Override
    public double coverage(double length) {
        double half = Math.min(FAR, length / (2 * sd));
        double z = half;
        for (int i = 0; i < 4; i++) {
            z = half / stretch(z);
        }
        return Erf.erf(z / Math.sqrt(2));
    }

    private double stretch(double z) {
        return 1 + excess * (z * z - 3) / 24 - skewness * skewness * (2 * z * z - 5) / 36;
    }
}
