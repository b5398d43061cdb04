package org.samplesize.method.sequential.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.method.sequential.rule.Basis;
import org.samplesize.method.sequential.rule.Evidence;
import org.samplesize.method.sequential.rule.StudyRules;

/** The true distributions of exposure in cases and controls, with the way in which their data will be analysed. */
public interface SimulatedPopulation {
    /** One simulated study's subjects. */
    interface GrowingStudy {
        void recruit(boolean isCase);

        /** The evidence, brought up to date. */
        Evidence look();

        /** How many subjects may join, just after a look, with no new look being needed. */
        default long subjectsBeforeNextLook(StudyRules design) {
            return 0;
        }
    }

    double logOddsRatio();

    /** r*. */
    double bestFraction();

    /** K(r): the variance of the estimate times the size of a large study with this share of cases. */
    double unitVariance(double fraction);

    /** The large-sample variance on the basis that stopping watches. */
    double watchedVariance(double cases, double controls);

    /** The basis of the estimate that a study reports. */
    Basis basis();

    /** The most subjects that one simulated study may have. */
    long largestStudy();

    int usualRuns();

    GrowingStudy newStudy(UniformRandomProvider random);
}
