package org.samplesize.method.cohort;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.StudySize;

/**
 * Exponential times to an event in two groups. Subjects enter evenly during the accrual, and the study ends a follow-up after the
 * last has entered, so each is watched for a uniform time from {@code followUp} to {@link #end}.
 */
record EventTimes(double exposedHazard, double unexposedHazard, double accrual, double followUp) {
    /**
     * What the user gave, which fixes the hazards once a hazard ratio and the groups' shares are known.
     *
     * @param median the median time of the unexposed, if that is what was given
     * @param risk otherwise, the chance of the event within the follow-up
     */
    record Plan(double accrual, double followUp, Optional<Double> median, Optional<Risk> risk) {
        /** The allocation is the unexposed subjects for each exposed one. */
        EventTimes at(double hazardRatio, double allocation) {
            double hazard = median.isPresent()
                    ? Math.log(2) / median.get()
                    : cumulativeHazard(hazardRatio, allocation) / followUp;
            return new EventTimes(hazardRatio * hazard, hazard, accrual, followUp);
        }

        /**
         * The hazard of the unexposed times the follow-up. For their own risk r it is -ln(1 - r). If r is the overall risk,
         * the answer lies within a factor of the hazard ratio of that value, which brackets the search.
         */
        private double cumulativeHazard(double hazardRatio, double allocation) {
            Risk given = risk.orElseThrow();
            double plain = -Math.log1p(-given.value());
            if (!given.isOverall()) {
                return plain;
            }
            UnivariateFunction excess = logFactor -> {
                double unexposed = plain * Math.exp(logFactor);
                return (-Math.expm1(-hazardRatio * unexposed) - allocation * Math.expm1(-unexposed))
                                / ((1 + allocation) * given.value())
                        - 1;
            };
            double reach = Math.abs(Math.log(hazardRatio)) + 1;
            return plain * Math.exp(new BrentSolver(1e-14, 1e-14, 0).solve(1000, excess, -reach, reach));
        }
    }

    double end() {
        return followUp + accrual;
    }

    /** The chance that a subject is still being watched at this time after entry, which is before the end. */
    double chanceOfWatching(double time) {
        return time <= followUp ? 1 : (end() - time) / accrual;
    }

    /**
     * The chance that the study sees the event of a subject with this hazard. It comes either within the follow-up, which
     * every subject gets, or in the further time of one who entered before the last.
     */
    double chanceOfEvent(double hazard) {
        double x = hazard * accrual;
        double inAddedTime = x < 1e-5 ? x / 2 - x * x / 6 : 1 + Math.expm1(-x) / x;
        return Math.min(1, -Math.expm1(-hazard * followUp) + Math.exp(-hazard * followUp) * inAddedTime);
    }

    double events(StudySize size) {
        return size.first() * chanceOfEvent(exposedHazard) + size.second() * chanceOfEvent(unexposedHazard);
    }

    /** The events expected in whichever group has fewer. */
    double fewerEvents(StudySize size) {
        return Math.min(size.first() * chanceOfEvent(exposedHazard), size.second() * chanceOfEvent(unexposedHazard));
    }
}
