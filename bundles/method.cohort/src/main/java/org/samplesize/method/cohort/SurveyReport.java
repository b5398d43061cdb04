package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Curve;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.design.Options;
import org.samplesize.core.sizing.ClusterRequest;
import org.samplesize.core.sizing.ClusterSizing;
import org.samplesize.core.sizing.Enrolment;
import org.samplesize.core.sizing.SizePath;
import org.samplesize.core.sizing.Sizing;

/**
 * Writes the result of a survey that estimates a prevalence.
 *
 * @param whyUnchecked the words that follow "not checked:", if the coverage is absent
 */
record SurveyReport(SurveyPlan plan, Optional<Coverage> coverage, String whyUnchecked) {
    /**
     * There is a warning if the interval misses the truth more than this many times as often as its confidence level allows.
     */
    private static final double TOLERATED_MISSES = 1.5;

    private static final double LEAST_CHANCE_OF_MARGIN = 1.0 / 3;
    private static final long ENOUGH_CLUSTERS = 15;

    Result result(Inputs inputs, Context context) {
        Survey survey = plan.survey();
        Sizing sizing = plan.sizing();
        Result.Builder result = Result.headline(sizing.headline()
                + (plan.wasSought() ? "" : ": margin of error " + CohortFamily.points(plan.margin())));
        sizing.highlight(result);
        result.achievement("margin", "Margin");
        result.section("What this size achieves")
                .value("margin", "Margin of error, either way", percentage(plan.margin()))
                .value(
                        "relative-margin",
                        "That margin over the prevalence",
                        percentage(plan.margin() / survey.prevalence()));
        if (!plan.wasSought() && plan.target().isPresent()) {
            result.value(
                    "meets-target",
                    "Meets the target",
                    Value.of(plan.margin() <= plan.target().get()));
        }
        reportCoverage(result);
        sizing.report(result);
        result.section("What the inputs imply")
                .value("design-effect", "Design effect", Value.of(survey.designEffectAt((double) plan.each())))
                .value("expected-cases", "Cases expected in the sample", Value.of(plan.total() * survey.prevalence()));
        warn(result, Enrolment.read(inputs));
        if (context.wantsCurves()) {
            result.curve(curve());
        }
        return result.statement(paragraph(inputs));
    }

    private void reportCoverage(Result.Builder result) {
        if (coverage.isEmpty()) {
            result.detail("real-coverage", "Real coverage", Value.none())
                    .detail("chance-of-margin", "Chance of the margin", Value.none())
                    .note("The real coverage and the chance of the margin were not checked: " + whyUnchecked + ".");
            return;
        }
        Coverage real = coverage.get();
        result.main("real-coverage", "Real coverage")
                .value(
                        "real-coverage",
                        "Real coverage (" + (real.isSimulated() ? "simulated" : "exact") + ")",
                        Value.probability(real.covering()))
                .value("chance-of-margin", "Chance that the margin is that small", Value.probability(real.precise()));
        if (real.isSimulated()) {
            result.detail(
                            "standard-error",
                            "Standard error of the real coverage",
                            Value.of(real.errorOf(real.covering())))
                    .detail(
                            "chance-of-margin-standard-error",
                            "Standard error of the chance of the margin",
                            Value.of(real.errorOf(real.precise())));
        }
        if (missesTooOften(real)) {
            ProportionInterval[] all = ProportionInterval.values();
            int next = List.of(all).indexOf(plan.survey().interval()) + 1;
            result.warning("The " + intervalWords() + " holds the true prevalence with probability "
                    + Prose.percent(real.covering()) + " only. Plan for "
                    + (next < all.length ? "--interval " + all[next].word() : CohortFamily.LARGER_STUDY) + ".");
        }
        if (real.precise() + real.errorOf(real.precise()) < LEAST_CHANCE_OF_MARGIN) {
            result.warning("The chance that the observed margin is within " + CohortFamily.points(plan.aim())
                    + " is only " + Prose.percent(real.precise()) + ". Plan for " + CohortFamily.LARGER_STUDY
                    + ", or for a smaller --margin.");
        } else if (plan.wasSought() || plan.target().isEmpty()) {
            result.note(
                    "A survey's observed margin varies around the planned one, so by design its chance of being that"
                            + " small is near a half.");
        }
    }

    private boolean missesTooOften(Coverage real) {
        return 1 - real.covering() - real.errorOf(real.covering())
                > TOLERATED_MISSES * (1 - plan.survey().level());
    }

    private void warn(Result.Builder result, Enrolment enrolment) {
        Survey survey = plan.survey();
        if (plan.margin() > Math.min(survey.prevalence(), 1 - survey.prevalence())) {
            result.warning("The margin is so wide that the interval would reach "
                    + (survey.prevalence() <= 0.5 ? "0%" : "100%")
                    + ". Ask for a smaller --margin, or give --relative-margin.");
        }
        long clusters = plan.total() / plan.each();
        if (survey.clustering().isPresent() && clusters < ENOUGH_CLUSTERS) {
            result.warning(
                    "With only " + clusters + " clusters, the analysis must use Student's t, which makes the margin "
                            + Prose.number(CoverageCheck.tOverZ(clusters, survey.level()))
                            + " times as wide. Plan for at least " + ENOUGH_CLUSTERS + " --clusters.");
        }
        long enrolled = plan.sizing() instanceof ClusterSizing
                ? clusters * enrolment.enrolled(plan.each())
                : enrolment.enrolled(plan.total());
        if (enrolled > survey.population().orElse(Long.MAX_VALUE)) {
            result.warning("With this --dropout, " + Prose.whole(enrolled)
                    + " would have to be enrolled, which is more than the --population. Allow a wider margin.");
        }
    }

    private Curve curve() {
        SizePath path = plan.sizing().path();
        long position = path.positionOf(plan.sizing().size());
        LongFunction<Curve.Point> point = place ->
                new Curve.Point((double) place, plan.marginWith(path.at(place).total()));
        List<Curve.Point> points = LongStream.rangeClosed(3, 25)
                .map(tenths -> Math.max(1, position * tenths / 10))
                .distinct()
                .filter(place ->
                        path.at(place).total() <= plan.survey().population().orElse(Long.MAX_VALUE))
                .mapToObj(point)
                .toList();
        Curve curve = Curve.of(
                        "margin",
                        "Margin of error against size",
                        Curve.Axis.linear(path.axisLabel()),
                        Curve.Axis.probability("Margin of error"),
                        points)
                .withAnswer(point.apply(position));
        return plan.target().map(curve::withTarget).orElse(curve);
    }

    private List<Sentence> paragraph(Inputs inputs) {
        Survey survey = plan.survey();
        List<Sentence> paragraph = new ArrayList<>();
        paragraph.add(Sentence.assumption("In this survey"
                        + survey.population()
                                .map(all -> " of a population of " + Prose.whole(all))
                                .orElse("") + ", the prevalence is expected to be "
                        + Prose.statedPercent(survey.prevalence()) + ".")
                .stating(SurveyOptions.PREVALENCE, SurveyOptions.POPULATION));
        if (plan.target().isPresent()) {
            String relative = inputs.find(SurveyOptions.RELATIVE_MARGIN)
                    .map(share -> ", which is " + Prose.exactPercent(share) + " of its value")
                    .orElse("");
            paragraph.add(Sentence.design("The aim is to estimate it to within "
                            + CohortFamily.points(plan.target().get()) + relative + ".")
                    .stating(SurveyOptions.MARGIN, SurveyOptions.RELATIVE_MARGIN));
        }
        paragraph.addAll(survey.screening().sentences());
        paragraph.addAll(Clustering.designEffectSentences(inputs));
        survey.clustering()
                .ifPresent(
                        clustering -> paragraph.add(clustering.sentence(survey.designEffectAt((double) plan.each()))));
        paragraph.add(Sentence.answer("With " + plan.sizing().words() + ", the " + intervalWords()
                        + " has a margin of error (half its length) of " + CohortFamily.points(plan.margin()) + ".")
                .stating(
                        Options.TOTAL,
                        ClusterRequest.CLUSTERS,
                        ClusterRequest.PER_CLUSTER,
                        Options.LEVEL,
                        SurveyOptions.INTERVAL));
        coverage.ifPresent(real -> paragraph.add(Sentence.check((real.isSimulated()
                        ? "In " + Prose.whole(real.runs()) + " simulated surveys"
                        : "Summed over every possible outcome")
                + ", the real coverage of that interval is " + Prose.percent(real.covering()) + ".")));
        paragraph.addAll(plan.sizing().sentences());
        if (survey.interval() == ProportionInterval.WALD) {
            paragraph.add(Sentence.source("The formula follows", CohortFamily.HUMPHRY));
        }
        return paragraph;
    }

    private String intervalWords() {
        return Prose.statedPercent(plan.survey().level()) + " "
                + plan.survey().interval().label() + " confidence interval";
    }

    /** A fraction that readers see as a percentage. It is not a {@code Value.probability}, since a margin may pass 1. */
    private static Value percentage(double fraction) {
        return Value.of(fraction, Prose.number(100 * fraction) + "%");
    }
}
