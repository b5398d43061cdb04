package org.samplesize.core.posterior;

import org.samplesize.api.input.Choice;

/** Whether intervals are for an odds ratio or for its natural logarithm. */
public enum Scale implements Choice {
    /** The odds ratio itself, which is positive. */
    RATIO("the odds ratio itself"),
    /** The natural logarithm of the odds ratio. */
    LOG("its natural logarithm");

    private final String help;

    Scale(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /** The parameter on this scale, from its logarithm. */
    public double fromLog(double z) {
        return this == RATIO ? Math.exp(z) : z;
    }

    double toLog(double x) {
        return this == RATIO ? Math.log(Math.max(0, x)) : x;
    }

    /** The power of the Jacobian: the density on this scale is f(z) exp(-tilt z). */
    double tilt() {
        return this == RATIO ? 1 : 0;
    }

    /** The logarithm of the upper end, for an interval of this length whose lower end has the logarithm u. */
    double upperEnd(double u, double length) {
        if (this == LOG) {
            return u + length;
        }
        double logLength = Math.log(length);
        return Math.max(u, logLength) + Math.log1p(Math.exp(-Math.abs(u - logLength)));
    }
}
