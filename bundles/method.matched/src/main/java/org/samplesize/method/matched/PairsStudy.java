package org.samplesize.method.matched;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.samplesize.api.Context;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.SetSizes;
import org.samplesize.method.matched.power.ExactStudies;
import org.samplesize.method.matched.power.Formula;
import org.samplesize.method.matched.power.Pairs;
import org.samplesize.method.matched.power.PlannedAnalysis;

/**
 * A study of pairs that is described by its discordant pairs alone, as for McNemar's test.
 *
 * @param discordant the share of all pairs that are discordant. It stays as it is at every odds ratio
 */
record PairsStudy(double discordant, TestedEffect tested, PlannedAnalysis test) {

    static final Parameter<List<Double>> DISCORDANT = Parameter.of(
                    "discordant",
                    "Discordant pairs",
                    NumbersType.of(
                            new NumbersType.Part("case alone exposed", EffectOptions.SHARE),
                            new NumbersType.Part("control alone exposed", EffectOptions.SHARE)),
                    "In place of --exposure and --odds-ratio: the shares of all pairs in which only the case, and only"
                            + " the control, is exposed.")
            .assumed(Variation.ODDS)
            .advanced();

    static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Parameter<?> other : List.of(
                LevelOptions.EXPOSURE,
                Inheritance.ALLELE_FREQUENCY,
                ExposureLaw.CATEGORICAL_OR_NORMAL,
                LevelOptions.SCORES,
                MatchedOptions.CORRELATION,
                SetSizes.MIX,
                SetSizes.CONTROL_DROPOUT)) {
            rules.add(Rule.onlyWhen(other, DISCORDANT.isLeftOut()));
        }
        Condition isNotPairs = Condition.of(
                "the sets are not pairs",
                inputs -> !CaseControlOptions.fixedRatio(inputs).equals(Optional.of(1.0)));
        Condition isPublished = Condition.of(
                "the formula is for comparison",
                inputs -> inputs.get(MatchedOptions.FORMULA).isForComparison());
        rules.addAll(List.of(
                Rule.refuse(
                        DISCORDANT,
                        PowerOptions.solvesFor("controls"),
                        "--discordant describes pairs, so it cannot go with --solve controls. Give --exposure and"
                                + " --odds-ratio."),
                Rule.refuse(
                        DISCORDANT,
                        isNotPairs,
                        "--discordant describes pairs, so --ratio must be 1. For larger sets, give --exposure and"
                                + " --odds-ratio."),
                Rule.refuse(
                        DISCORDANT,
                        isPublished,
                        "--discordant cannot go with this --formula, which needs --exposure. Leave --formula out."),
                Rule.refuse(
                        DISCORDANT,
                        MatchedOptions.TEST.is(Hypothesis.TREND),
                        "--discordant has no scores, so it cannot go with --test trend. Leave --test out."),
                Rule.check(DISCORDANT, inputs -> inputs.find(DISCORDANT).flatMap(PairsStudy::fault))));
        return rules;
    }

    static PairsStudy from(Inputs inputs) {
        List<Double> shares = inputs.get(DISCORDANT);
        Effect effect =
                Effect.ratio("odds ratio").assumed(oddsRatio(shares), "The two shares of --discordant are equal");
        TestedEffect tested = TestedEffect.perUnit(
                new EffectPattern(effect, List.of(0.0, 1.0), "", /* isImplied= */ true), "", inputs);
        return new PairsStudy(
                sum(shares), tested, new PlannedAnalysis(List.of(), PowerOptions.significance(inputs), tested.none()));
    }

    Result result(Inputs inputs, Context context) {
        PowerAnswer answer = inputs.get(MatchedOptions.FORMULA) == Formula.EXACT
                ? byExactTest(inputs, context)
                : scoreTest().answer(inputs, context);
        Result.Builder result = answer.report();
        tested.reportImplied(result);
        MatchedReport.addDiscordant(result, answer.size().first() * discordant);
        List<String> shares =
                inputs.get(DISCORDANT).stream().map(Prose::statedPercent).toList();
        List<Sentence> sentences = new ArrayList<>();
        sentences.add(Sentence.assumption(
                        "In this individually matched case-control study, the case alone is assumed to be exposed in "
                                + shares.get(0) + " of the pairs, and the control alone in " + shares.get(1) + ".")
                .stating(DISCORDANT));
        sentences.addAll(tested.sentences());
        sentences.addAll(answer.paragraph(MatchedOptions.FORMULA));
        return result.statement(sentences);
    }

    private PowerAnswer byExactTest(Inputs inputs, Context context) {
        return ExactPlan.answer(
                tested,
                (oddsRatio, controls) -> pairs(oddsRatio).asSets(),
                forPairsAlone((oddsRatio, controls) ->
                        ExactStudies.formula(pairs(oddsRatio).asSets(), tested.none())),
                inputs,
                context);
    }

    private PowerAnalysis scoreTest() {
        Function<Rejection, LongFunction<LongPredicate>> mcNemar =
                rejection -> Pairs.scoreTest(tested.none(), 1, rejection);
        return PowerAnalysis.of(MatchedOptions.LAYOUT, tested.effect(), "McNemar test")
                .formulaCalled(Formula.CORRECTED.words())
                .formula(forPairsAlone(
                        (oddsRatio, controls) -> pairs(oddsRatio).asSets().corrected(test)))
                .exact((oddsRatio, size, rejection) ->
                        pairs(oddsRatio).scoreSum(size.first(), tested.none(), 1, rejection))
                .trials((oddsRatio, size, rejection) -> pairs(oddsRatio).trial(size.first(), mcNemar.apply(rejection)))
                .tiltedTrials((oddsRatio, size, rejection) ->
                        pairs(oddsRatio).tilted(size.first(), mcNemar.apply(rejection), rejection.alpha()))
                .smallestCell((oddsRatio, size) -> size.first()
                        * Math.min(pairs(oddsRatio).caseOnly(), pairs(oddsRatio).controlOnly()))
                .saferTest(ExactPlan.ADVICE);
    }

    /**
     * The formula for pairs, with a power of 0 for larger sets, of which the inputs say nothing. The engine then leaves out
     * its chart of the size against the controls in a set.
     */
    private static PowerAnalysis.Formula forPairsAlone(PowerAnalysis.Formula formula) {
        return (oddsRatio, controls) -> controls == 1 ? formula.at(oddsRatio, controls) : (sets, rejection) -> 0;
    }

    private Pairs pairs(double oddsRatio) {
        return Pairs.of(discordant, oddsRatio);
    }

    private static Optional<String> fault(List<Double> shares) {
        if (sum(shares) > 1) {
            return Optional.of("--discordant adds up to " + Prose.exact(sum(shares))
                    + ". Give two shares of all pairs, which add up to at most 1.");
        } else if (!EffectOptions.RATIO.bounds().contains(oddsRatio(shares))) {
            return Optional.of(
                    "--discordant implies no odds ratio between a millionth and a million. Give less unequal shares.");
        }
        return Optional.empty();
    }

    /**
     * This sum and the odds ratio below are taken in decimal arithmetic: in doubles, 0.1 + 0.2 is not 0.3, nor 0.3 / 0.1
     * exactly 3.
     */
    private static double sum(List<Double> shares) {
        return BigDecimal.valueOf(shares.get(0))
                .add(BigDecimal.valueOf(shares.get(1)))
                .doubleValue();
    }

    private static double oddsRatio(List<Double> shares) {
        return BigDecimal.valueOf(shares.get(0))
                .divide(BigDecimal.valueOf(shares.get(1)), MathContext.DECIMAL64)
                .doubleValue();
    }
}
