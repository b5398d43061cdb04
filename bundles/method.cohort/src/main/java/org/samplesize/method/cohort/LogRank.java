package org.samplesize.method.cohort;

import org.samplesize.core.power.Signal;

/** The formulas for the power of the log-rank test. In each, the allocation is the unexposed subjects for each exposed one. */
final class LogRank {
    private static final int STEPS = 2000;

    /** The sums stop once the cumulative hazard of a group reaches this, since only exp(-30) of the group is then left. */
    private static final double EXHAUSTED = 30;

    private LogRank() {}

    /**
     * The log hazard ratio has the variance 1 / (E s (1 - s)), where E counts the events and s is the exposed share of the
     * subjects.
     */
    static Signal schoenfeld(EventTimes times, double allocation) {
        double share = 1 / (1 + allocation);
        double events = share
                * (times.chanceOfEvent(times.exposedHazard())
                        + allocation * times.chanceOfEvent(times.unexposedHazard()));
        return Signal.of(
                Math.log(times.exposedHazard() / times.unexposedHazard()), 1 / (events * allocation * share * share));
    }

    /**
     * The power from the mean and variance of the log-rank statistic, by the delta method. Time is summed in steps by the
     * midpoint rule. In a step, y1 and y0 are the exposed and the unexposed at risk, s = y1 / (y1 + y0), u = 1 - s, and e1
     * and e0 are the groups' events. The score is d = sum (u e1 - s e0), and the test estimates its variance as V0 = sum s u
     * (e1 + e0). Since V0 is random too, the variance under the alternative is that of (score - k V0), where k is the
     * constant d / (2 V0) at their expected values.
     */
    static Signal corrected(EventTimes times, double allocation) {
        double h1 = times.exposedHazard();
        double h0 = times.unexposedHazard();
        double dt = Math.min(times.end(), EXHAUSTED / Math.max(h1, h0)) / STEPS;
        double share = 1 / (1 + allocation);
        double[] y1 = atRisk(share, h1, dt, times);
        double[] y0 = atRisk(allocation * share, h0, dt, times);
        double score = 0;
        double estimate = 0;
        for (int i = 0; i < STEPS; i++) {
            double s = y1[i] / (y1[i] + y0[i]);
            double u = y0[i] / (y1[i] + y0[i]);
            score += u * y1[i] * (h1 - h0) * dt;
            estimate += s * u * (y1[i] * h1 + y0[i] * h0) * dt;
        }
        double k = score / (2 * estimate);
        Influence exposed = new Influence();
        Influence unexposed = new Influence();
        for (int i = 0; i < STEPS; i++) {
            double s = y1[i] / (y1[i] + y0[i]);
            double u = y0[i] / (y1[i] + y0[i]);
            double c = (1 + k * (u - s)) * (s * h1 + u * h0) * dt;
            exposed.add(y1[i], y1[i] * h1 * dt, u - k * s * u, -u * c);
            unexposed.add(y0[i], y0[i] * h0 * dt, -s - k * s * u, s * c);
        }
        double variance = exposed.variance(share) + unexposed.variance(allocation * share);
        return new Signal(Math.abs(score), Math.sqrt(estimate), Math.sqrt(Math.max(0, variance)), 0);
    }

    /** A group's subjects who are at risk at the middle of each step, as a share of all the study's subjects. */
    private static double[] atRisk(double share, double hazard, double dt, EventTimes times) {
        double[] atRisk = new double[STEPS];
        double decay = Math.exp(-hazard * dt);
        double eventFree = share * Math.sqrt(decay);
        for (int i = 0; i < STEPS; i++) {
            atRisk[i] = eventFree * times.chanceOfWatching((i + 0.5) * dt);
            eventFree *= decay;
        }
        return atRisk;
    }

    /** The moments of what one group's subjects add to the statistic: so much for an event, and so much for each step at risk. */
    private static final class Influence {
        private double sum;
        private double squares;

        /** What a subject who is still at risk has added in the earlier steps. */
        private double accrued;

        void add(double atRisk, double events, double perEvent, double perStep) {
            double added = perEvent * events + perStep * atRisk;
            sum += added;
            squares += perEvent * perEvent * events + 2 * (accrued + perStep / 2) * added;
            accrued += perStep;
        }

        double variance(double subjects) {
            return squares - sum * sum / subjects;
        }
    }
}
