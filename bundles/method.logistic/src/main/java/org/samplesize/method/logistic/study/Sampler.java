package org.samplesize.method.logistic.study;

import org.apache.commons.rng.UniformRandomProvider;
import org.samplesize.core.power.Trial;
import org.samplesize.core.regression.Rows;

/** Draws the subjects of one stratum, for studies of one size. It may be used from several threads. */
interface Sampler {
    /** The counts of cases and of controls in one study. */
    Rows draw(UniformRandomProvider random);

    /** The cost of drawing one study, in the units of {@link Trial}. It is infinite for a study too large to hold. */
    double work();

    /** About how many rows a study has. */
    double rows();

    /** A sampler that also tells which covariate pattern each row of a study came from, as importance sampling needs. */
    interface OfPatterns extends Sampler {

        PatternSampler.Drawn drawWithPatterns(UniformRandomProvider random);

        @Override
        default Rows draw(UniformRandomProvider random) {
            return drawWithPatterns(random).rows;
        }
    }
}
