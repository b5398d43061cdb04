package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.sampling.Binomials;

/**
 * The score test of one proportion against a given value.
 *
 * @param none the prevalence under the null hypothesis
 * @param designEffect the factor on both variances, which is 1 if none was given
 */
record NullPrevalence(double none, Screening screening, double designEffect) {
    private static final double WORK_PER_COUNT = 100;

    static NullPrevalence read(Inputs inputs) {
        return new NullPrevalence(
                inputs.get(SurveyOptions.NULL_PREVALENCE),
                Screening.from(inputs),
                inputs.find(Clustering.DESIGN_EFFECT).orElse(1.0));
    }

    Result result(Inputs inputs, Context context) {
        Effect effect = Effect.difference("prevalence")
                .nullAt(none)
                .above(0)
                .below(1)
                .phrased(value -> "a prevalence of " + Prose.statedPercent(value))
                .assumed(SurveyOptions.PREVALENCE, inputs);
        PowerAnalysis analysis = PowerAnalysis.of(SurveyOptions.LAYOUT, effect, "score test")
                .formula((prevalence, noRatio) ->
                        new Signal(Math.abs(screening.youden() * (prevalence - none)), sd(none), sd(prevalence), 0))
                .exact(this::sum)
                .trial((prevalence, size, random) ->
                        z(Binomials.draw(size.total(), screening.positives(prevalence), random), size))
                .smallestCell((prevalence, size) -> size.total()
                        * Math.min(screening.positives(prevalence), 1 - screening.positives(prevalence))
                        / designEffect)
                .saferTest(CohortFamily.LARGER_STUDY);
        if (inputs.isGiven(Clustering.DESIGN_EFFECT)) {
            analysis.unchecked(Clustering.WHY_UNCHECKED + " for an estimate");
        }
        PowerAnswer answer = analysis.answer(inputs, context);
        List<Sentence> paragraph = new ArrayList<>();
        paragraph.add(Sentence.design("This survey will test the null hypothesis that the prevalence is "
                        + Prose.statedPercent(none) + ".")
                .stating(SurveyOptions.NULL_PREVALENCE));
        paragraph.addAll(screening.sentences());
        paragraph.addAll(Clustering.designEffectSentences(inputs));
        paragraph.addAll(answer.paragraph(SurveyOptions.PREVALENCE));
        return answer.report()
                .told("design-effect", "Design effect", Value.of(designEffect))
                .statement(paragraph);
    }

    private ExactSum sum(double prevalence, StudySize size, Rejection test) {
        double positives = screening.positives(prevalence);
        CountDistribution counts = CountDistribution.binomial(size.total(), positives, 1 - positives);
        return new ExactSum(
                WORK_PER_COUNT * counts.span(),
                () -> counts.masses().chanceThat(count -> test.rejects(z(count, size))));
    }

    private double z(long positives, StudySize size) {
        return ((double) positives / size.total() - screening.positives(none))
                * Math.sqrt((double) size.total())
                / sd(none);
    }

    /** The standard deviation of one subject's result at this prevalence, with the design effect. */
    private double sd(double prevalence) {
        double positives = screening.positives(prevalence);
        return Math.sqrt(designEffect * positives * (1 - positives));
    }
}
