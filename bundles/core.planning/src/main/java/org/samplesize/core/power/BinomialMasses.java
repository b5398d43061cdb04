package org.samplesize.core.power;

import org.samplesize.core.counts.CountDistribution;

/** The chances of a binomial's counts, without those below 1e-18 of the likeliest. */
public final class BinomialMasses {
    private final CountDistribution.Masses masses;

    /** For n trials with a chance p. Its complement q = 1 - p is given too, so that neither loses digits near 1. */
    public BinomialMasses(long n, double p, double q) {
        masses = CountDistribution.binomial(n, p, q).masses();
    }

    /** About how many counts are kept, to judge the work of a sum beforehand. */
    public static double span(long n, double p, double q) {
        return CountDistribution.binomial(n, p, q).span();
    }

    /** The least count that is kept. */
    public long first() {
        return masses.first();
    }

    /** One past the last count. */
    public long end() {
        return masses.end();
    }

    /** The chance of this count, which is taken as 0 outside the counts kept. */
    public double at(long count) {
        return masses.at(count);
    }
}
