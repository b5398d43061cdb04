package org.samplesize.method.cohort;

import java.util.Optional;
import org.samplesize.api.input.Inputs;
import org.samplesize.core.design.Options;
import org.samplesize.core.posterior.Interval;

/**
 * A survey that estimates a prevalence, as the user stated it apart from its size.
 *
 * @param population the number from whom the sample is drawn, if that is finite
 * @param designEffect the one that was given, if any was
 */
record Survey(
        double prevalence,
        Screening screening,
        Optional<Long> population,
        Optional<Clustering> clustering,
        Optional<Double> designEffect,
        ProportionInterval interval,
        double level) {
    static Survey read(Inputs inputs) {
        return new Survey(
                inputs.get(SurveyOptions.PREVALENCE),
                Screening.from(inputs),
                inputs.find(SurveyOptions.POPULATION),
                Clustering.from(inputs),
                inputs.find(Clustering.DESIGN_EFFECT),
                inputs.get(SurveyOptions.INTERVAL),
                inputs.get(Options.LEVEL));
    }

    /** The share who are expected to test positive. */
    double positives() {
        return screening.positives(prevalence);
    }

    /** The design effect if the clusters have this mean size. It is the one given, or that of the clusters, or else 1. */
    double designEffectAt(double each) {
        if (clustering.isEmpty()) {
            return designEffect.orElse(1.0);
        }
        double cv = clustering.get().sizeCv();
        return 1
                + ((1 + cv * cv) * each - 1)
                        * trueShareOfVariance()
                        * clustering.get().icc();
    }

    /** The independent subjects that this sample is worth. A census with a perfect test is worth infinitely many. */
    double effectiveSize(long subjects, double each) {
        double sampled =
                population.map(all -> Math.min(1, (subjects - 1.0) / (all - 1))).orElse(0.0);
        return subjects / (designEffectAt(each) * (1 - trueShareOfVariance() * sampled));
    }

    /** The margin of error for the prevalence, if this share tests positive in a sample of this effective size. */
    double margin(double share, double effectiveSize) {
        return marginOf(interval.around(share, effectiveSize, level));
    }

    /** The margin for the prevalence that an interval for the share of positives gives. */
    double marginOf(Interval positives) {
        return positives.length() / 2 / screening.youden();
    }

    /**
     * The share of the variance of one subject's test result that comes from being a case or not, and not from the test's
     * errors. Only that share is correlated within a cluster, and only it vanishes in a census.
     */
    private double trueShareOfVariance() {
        double youden = screening.youden();
        return Math.min(1, youden * youden * prevalence * (1 - prevalence) / (positives() * (1 - positives())));
    }
}
