package org.samplesize.benchmark.calibration;

import java.util.Arrays;

/**
 * One kind of person, with true values.
 *
 * @param level the level of a categorical exposure, of which 0 is the reference
 * @param exposure the level's score less that of the reference, or a measurement; a normal one is in standard deviations
 * @param gene the second factor of an interaction
 * @param covariates what the analysis adjusts for
 * @param confounding what the covariates add to the log odds of the outcome
 * @param share how common the kind is, among those whom the options describe
 */
@SuppressWarnings("ArrayRecordComponent") // Persons are never compared, and a list would slow every fit.
record Person(
        int stratum, int level, double exposure, int gene, double[] covariates, double confounding, double share) {

    /** The part of this kind that has one more covariate, at the given value. */
    Person with(double covariate, double logOddsRatio, double part) {
        double[] more = Arrays.copyOf(covariates, covariates.length + 1);
        more[covariates.length] = covariate;
        return new Person(stratum, level, exposure, gene, more, confounding + covariate * logOddsRatio, share * part);
    }
}
