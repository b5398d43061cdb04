package org.samplesize.core.posterior;

/** A unimodal distribution of z, the logarithm of a positive parameter. */
interface LogDensity {
    /** The distribution function F(z), the density f(z) and its derivative f'(z), at one z. */
    record Point(double cdf, double density, double slope) {
        static final Point BELOW = new Point(0, 0, 0);
        static final Point ABOVE = new Point(1, 0, 0);
    }

    Point at(double z);

    /** An interval of z that holds all but a negligible share of the probability. */
    Interval range();

    /** Roughly the mean of z, for a search to start from. */
    double centre();

    /** Roughly the standard deviation of z. */
    double spread();

    /** Densities below this are rounding noise. */
    double noise();

    /** The least z that is possible at all. */
    default double least() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether the density of exp(z) is known to fall from its least value onward. */
    boolean fallsFromStart();

    double variance(Scale scale);
}
