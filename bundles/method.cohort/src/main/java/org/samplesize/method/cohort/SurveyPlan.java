package org.samplesize.method.cohort;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Options;
import org.samplesize.core.search.LastingSize;
import org.samplesize.core.search.SizeSearch;
import org.samplesize.core.search.Teeth;
import org.samplesize.core.sizing.ClusterRequest;
import org.samplesize.core.sizing.GroupSearch;
import org.samplesize.core.sizing.SampleSizing;
import org.samplesize.core.sizing.Sizing;

/**
 * A survey with its size, which was given or found.
 *
 * @param target the margin that is wanted, if one was given
 * @param subjectsEach gives the size of a cluster in a survey of so many subjects, or 1 if it has no clusters
 * @param wasSought whether the size was found, and not given
 */
record SurveyPlan(
        Survey survey, Optional<Double> target, Sizing sizing, DoubleUnaryOperator subjectsEach, boolean wasSought) {

    /**
     * The cap on the attainment, (wanted margin / margin)^2. A margin of 0 would make it infinite, and the search cannot
     * interpolate towards that.
     */
    private static final double FAR_BEYOND = 1e12;

    /** Throws an {@link UnattainableException} if no size that is allowed meets the target. */
    static SurveyPlan solve(Survey survey, Inputs inputs) {
        Optional<Double> target = inputs.find(SurveyOptions.MARGIN)
                .or(() -> inputs.find(SurveyOptions.RELATIVE_MARGIN).map(share -> share * survey.prevalence()));
        boolean hasClusters = SurveyOptions.HAS_CLUSTERS.holds(inputs);
        ClusterRequest clusters = ClusterRequest.ofOneSample(inputs);
        DoubleUnaryOperator each = hasClusters ? clusters::subjectsEach : subjects -> 1;
        Optional<? extends Sizing> given = hasClusters
                ? clusters.given()
                : inputs.find(Options.TOTAL)
                        .map(total -> SampleSizing.given(SampleSizing.SUBJECTS, total, clusters.enrolment()));
        if (given.isPresent()) {
            return new SurveyPlan(survey, target, given.get(), each, /* wasSought= */ false);
        }
        double wanted = target.orElseThrow();
        survey.population().ifPresent(all -> requireCensusToServe(margin(survey, all, each), wanted, all));
        LongToDoubleFunction attainment =
                subjects -> Math.min(FAR_BEYOND, Math.pow(wanted / margin(survey, subjects, each), 2));
        Sizing found = hasClusters
                ? clusters.solve(
                        size -> attainment.applyAsDouble(size.total()),
                        largest -> "the margin levels off at "
                                + CohortFamily.points(margin(survey, largest.total(), each)))
                : SampleSizing.found(SampleSizing.SUBJECTS, leastTotal(survey, attainment), clusters.enrolment());
        if (found.size().total() > survey.population().orElse(Long.MAX_VALUE)) {
            throw new UnattainableException("The target needs " + found.words()
                    + ", which is more than the --population. Give smaller or fewer clusters, or leave them out.");
        }
        return new SurveyPlan(survey, target, found, each, /* wasSought= */ true);
    }

    long total() {
        return sizing.size().total();
    }

    /** The mean size of a cluster, or 1 if there are none. */
    long each() {
        return Math.round(subjectsEach.applyAsDouble((double) total()));
    }

    double effectiveSize() {
        return survey.effectiveSize(total(), (double) each());
    }

    double margin() {
        return marginWith(total());
    }

    /** The margin of a like survey with so many subjects. */
    double marginWith(long subjects) {
        return margin(survey, subjects, subjectsEach);
    }

    /** The margin against which the check judges an interval: the target, or without one the plan's own. */
    double aim() {
        return target.orElseGet(this::margin);
    }

    private static double margin(Survey survey, long subjects, DoubleUnaryOperator each) {
        return survey.margin(survey.positives(), survey.effectiveSize(subjects, each.applyAsDouble((double) subjects)));
    }

    private static LastingSize leastTotal(Survey survey, LongToDoubleFunction attainment) {
        return SizeSearch.between(1, survey.population().orElse(CaseControlOptions.HUGE))
                .withTeeth(size -> Teeth.NONE)
                .lasting(attainment)
                .orElseThrow(() -> GroupSearch.pastLimit(CaseControlOptions.HUGE));
    }

    private static void requireCensusToServe(double ofCensus, double wanted, long population) {
        if (ofCensus > wanted) {
            throw new UnattainableException("Even testing the whole --population of " + Prose.whole(population)
                    + " leaves a margin of " + CohortFamily.points(ofCensus)
                    + ", because of the test's errors. Allow a wider margin, or use a better test.");
        }
    }
}
