package org.samplesize.method.matched.power;

import org.samplesize.core.design.Normal;
import org.samplesize.core.design.Significance;

/**
 * The power of a test with one degree of freedom whose score is taken as normal. All three moments are for one set.
 *
 * @param nullVariance the variance by which the test divides
 * @param variance the variance of the score under the alternative
 */
record NormalPower(double mean, double nullVariance, double variance, Significance significance)
        implements PowerFunction {
    @Override
    public double at(long sets) {
        double shift = Math.sqrt((double) sets) * Math.abs(mean);
        double bar = significance.critical() * Math.sqrt(nullVariance);
        double spread = Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
        double farTail = significance.sides() == 2 ? tail((-shift - bar) / spread) : 0;
        return Math.min(1, tail((shift - bar) / spread) + farTail);
    }

    private static double tail(double z) {
        return Normal.below(Math.max(-50, Math.min(50, z)));
    }
}
