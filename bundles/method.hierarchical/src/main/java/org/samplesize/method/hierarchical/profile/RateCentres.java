package org.samplesize.method.hierarchical.profile;

import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.BetaBinomial;

/** Centres whose ratios of true to expected events are gamma with a mean of 1, with a Poisson number of events in each. */
public final class RateCentres extends CountedCentres {
    private static final double MOST_EXPECTED = 100_000;

    private final double eventsEach;

    /** The gamma's shape, which is also its rate. */
    private final double shape;

    public RateCentres(double eventsEach, double betweenSd) {
        this.eventsEach = eventsEach;
        shape = 1 / (betweenSd * betweenSd);
    }

    @Override
    public double mean() {
        return 1;
    }

    @Override
    public double priorWeight() {
        return shape / eventsEach;
    }

    @Override
    public long mostPatients() {
        return Math.min(MOST_PATIENTS, (long) (MOST_EXPECTED / eventsEach + 1e-9));
    }

    /**
     * Twice the count at which the posterior's mean would be the benchmark, plus 1,000. Each rule starts to flag within a few
     * standard deviations of that count, and so well below this bound.
     */
    @Override
    long mostEvents(long patients, Flagging flagging) {
        return (long) (2 * flagging.benchmark() * (shape + meanEvents(patients))) + 1000;
    }

    @Override
    double chanceOfAtLeast(long events, long patients, double ratio) {
        return Gamma.regularizedGammaP((double) events, ratio * meanEvents(patients));
    }

    @Override
    double posteriorBelow(double ratio, long events, long patients) {
        return Gamma.regularizedGammaP(shape + events, ratio * (shape + meanEvents(patients)));
    }

    @Override
    LongToDoubleFunction posteriorLengths(long patients, double level) {
        double z = Normal.central(level);
        double rate = shape + meanEvents(patients);
        return events -> {
            double after = shape + events;
            if (after > NEARLY_NORMAL) {
                return lengthFromMoments(after, 4 / after, 6 / after, z) / rate;
            }
            GammaDistribution posterior = new GammaDistribution(null, after, 1, 1e-9);
            return (posterior.inverseCumulativeProbability((1 + level) / 2)
                            - posterior.inverseCumulativeProbability((1 - level) / 2))
                    / rate;
        };
    }

    @Override
    double meanEvents(long patients) {
        return eventsEach * patients;
    }

    /** The counts over all centres are negative binomial. */
    @Override
    double logShareWith(long events, long patients) {
        double expected = meanEvents(patients);
        double ofEvents = events == 0 ? 0 : events * Math.log1p(shape / expected);
        return BetaBinomial.logWays((double) events, shape) - shape * Math.log1p(expected / shape) - ofEvents;
    }

    @Override
    double rise(long events, long patients) {
        return (shape + events) / (events + 1) * meanEvents(patients) / (shape + meanEvents(patients));
    }
}
