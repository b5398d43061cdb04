package org.samplesize.method.matched;

import java.util.function.BiFunction;
import org.samplesize.api.Context;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.InvalidInputException;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Options;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.method.matched.power.BinarySets;
import org.samplesize.method.matched.power.ExactStudies;

/** Plans a study of a binary exposure for the exact conditional test. */
final class ExactPlan {

    /** What a result advises where the score test rejects too often. */
    static final String ADVICE = "the exact conditional test, with --formula exact";

    private ExactPlan() {}

    /**
     * Solves the study.
     *
     * @param sets the make-ups of the sets, for a value of the effect and a number of controls in each
     * @param formula the approximation that guides the search
     */
    static PowerAnswer answer(
            TestedEffect tested,
            BiFunction<Double, Double, BinarySets> sets,
            PowerAnalysis.Formula formula,
            Inputs inputs,
            Context context) {
        double nullOddsRatio = tested.oddsRatios(tested.none())[1];
        long seed = inputs.find(Options.SEED).orElse(1L);
        PowerAnalysis.AtDesign<ExactStudies> studies = (effect, size, test) ->
                new ExactStudies(sets.apply(effect, size.ratio()), size.first(), nullOddsRatio, test);
        PowerAnswer answer = PowerAnalysis.of(MatchedOptions.LAYOUT, tested.effect(), "exact conditional test")
                .formula(formula)
                .exact((effect, size, test) -> studies.of(effect, size, test).sum(context, seed))
                .trials((effect, size, test) -> studies.of(effect, size, test).trial())
                .powerBySum()
                .answer(inputs, context);
        if (ExactStudies.areTooLarge(
                sets.apply(answer.effect(), answer.size().ratio()),
                answer.size().first())) {
            throw new InvalidInputException(
                    MatchedOptions.FORMULA,
                    "--formula exact: this study expects more than " + Prose.number(ExactStudies.MOST_DISCORDANT)
                            + " discordant sets, which are too many to draw. With so many, the score test is as good:"
                            + " leave --formula out.");
        }
        return answer;
    }
}
