package org.samplesize.method.cohort;

import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.counts.TwoCounts;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.Trial;
import org.samplesize.core.sampling.Poissons;

/**
 * The score test of two Poisson counts. It compares the exposed group's share of all events with the share that the null
 * hypothesis gives it.
 *
 * @param unexposedEach the events expected of one unexposed subject
 * @param nullRatio the rate ratio under the null hypothesis
 */
record PoissonRates(double unexposedEach, double nullRatio) {
    private static final double WORK_PER_COUNT = 60;
    private static final double WORK_PER_STUDY = 600;

    /** A larger count would not be whole in a double. */
    private static final double MOST_EVENTS = 1e15;

    /**
     * With s1 and s0 the true and the null share and E the events, the variances are s0 (1 - s0) / E and (s1 (1 - s1) + d^2 /
     * 4) / E. The term in d = s1 - s0 allows for the total of events being random too.
     */
    Signal signal(double ratio, double allocation) {
        double eventsEach = unexposedEach * (ratio + allocation) / (1 + allocation);
        double difference = allocation * (ratio - nullRatio) / ((ratio + allocation) * (nullRatio + allocation));
        return new Signal(
                Math.abs(difference),
                Math.sqrt(varianceOfShare(nullRatio, allocation) / eventsEach),
                Math.sqrt((varianceOfShare(ratio, allocation) + difference * difference / 4) / eventsEach),
                0);
    }

    double events(double ratio, StudySize size) {
        return exposedEvents(ratio, size) + unexposedEvents(size);
    }

    /** The events expected in whichever group has fewer. */
    double fewerEvents(double ratio, StudySize size) {
        return Math.min(exposedEvents(ratio, size), unexposedEvents(size));
    }

    ExactSum sum(double ratio, StudySize size, Rejection test) {
        return new TwoCounts(
                        CountDistribution.poisson(exposedEvents(ratio, size)),
                        CountDistribution.poisson(unexposedEvents(size)),
                        (exposed, unexposed) -> z(exposed, unexposed, size))
                .sum(test, WORK_PER_COUNT);
    }

    Trial trial(double ratio, StudySize size, Rejection test) {
        return new Trial(
                events(ratio, size) > MOST_EVENTS ? Double.POSITIVE_INFINITY : WORK_PER_STUDY,
                random -> test.rejects(z(
                        Poissons.draw(exposedEvents(ratio, size), random),
                        Poissons.draw(unexposedEvents(size), random),
                        size)));
    }

    /**
     * The statistic (x1 - x s0) / sqrt(x s0 (1 - s0)), written with the null odds s0 / (1 - s0) that an event is an exposed
     * one.
     */
    private double z(long exposed, long unexposed, StudySize size) {
        double odds = nullRatio / size.ratio();
        return exposed + unexposed == 0 ? 0 : (exposed - odds * unexposed) / Math.sqrt(odds * (exposed + unexposed));
    }

    private static double varianceOfShare(double ratio, double allocation) {
        return ratio * allocation / ((ratio + allocation) * (ratio + allocation));
    }

    private double exposedEvents(double ratio, StudySize size) {
        return unexposedEach * ratio * size.first();
    }

    private double unexposedEvents(StudySize size) {
        return unexposedEach * size.second();
    }
}
