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

        /** Analyses the subjects recruited so far. */
        Evidence look();

        /** How many subjects may join, just after a look, with no new look being needed. */
        default long subjectsBeforeNextLook(StudyRules design) {
            return 0;
        }
    }

    double logOddsRatio();

    /** The share of cases that gives the least variance in large samples. */
    double bestFraction();

    /** The variance of the estimate times the number of subjects, in a large study with this share of cases. */
    double unitVariance(double fraction);

    /** The large-sample variance of a study of these sizes, on the {@link #basis} that the stopping rule uses. */
    double watchedVariance(double cases, double controls);

    /** The basis of the estimate that a study reports. */
    Basis basis();

    /** The most subjects that one simulated study may have. */
    long largestStudy();

    /** How many studies are simulated without {@code --runs}, if they are not too slow. */
    int usualRuns();

    GrowingStudy newStudy(UniformRandomProvider random);
}
