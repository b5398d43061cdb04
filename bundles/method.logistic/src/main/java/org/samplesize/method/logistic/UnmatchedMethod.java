package org.samplesize.method.logistic;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.exposure.Conversion;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.EffectPattern;
import org.samplesize.core.exposure.Levels;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.model.TableFormula;
import org.samplesize.method.logistic.pattern.Misclassification;
import org.samplesize.method.logistic.pattern.PatternStudy;
import org.samplesize.method.logistic.pattern.RegressionTest;

/** The classical sample size of an unmatched case-control study with one binary exposure. */
@Component(property = {SampleSizeMethod.NAME + "=unmatched", "service.ranking:Integer=100"})
public final class UnmatchedMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.caseControl();

    private static final Parameter<Double> EXPOSURE = Parameter.of(
                    "exposure",
                    "Exposure among controls",
                    EffectOptions.SHARE,
                    "The share of controls who are exposed.")
            .alsoCalled("p0")
            .withHabit(LogisticFamily.NO_GENES)
            .assumed(Variation.ODDS);

    private static final Parameter<TableFormula> FORMULA = Parameter.choice(
                    "formula", "Formula", TableFormula.FLEISS, "The test, and how its power is computed.")
            .under(Heading.TARGET);

    private static final String FLEISS = "Fleiss JL, Levin B, Paik MC (2003). Statistical Methods for Rates and"
            + " Proportions, 3rd edition. Wiley.";
    private static final String KELSEY = "Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). Methods in"
            + " Observational Epidemiology, 2nd edition. Oxford University Press.";

    private static final Declaration DECLARATION = Declaration.named("unmatched")
            .title("Unmatched case-control")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .essentials("exposure", "odds-ratio", "power", "alpha", "ratio", "dropout", "cases")
            .family(LogisticFamily.NAME)
            .question("How many cases and controls does an unmatched study need to detect an odds ratio?")
            .description("For a chi-square or Fisher's test of one binary exposure. Give --cases to find"
                    + " the power, or add --solve effect to find the odds ratios that can be detected.")
            .parameters(EXPOSURE, EffectOptions.ODDS_RATIO, EffectOptions.CASE_EXPOSURE, FORMULA)
            .parameters(
                    EffectOptions.RISK_RATIO.advanced(),
                    Risk.BASELINE.advanced(),
                    Risk.OVERALL.advanced(),
                    VarianceInflation.R_SQUARED)
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(Rule.required(EXPOSURE))
            .rules(EffectOptions.rules(EffectOptions.ODDS_RATIO, EffectOptions.CASE_EXPOSURE, EffectOptions.RISK_RATIO))
            .rules(Risk.rules(EffectOptions.RISK_RATIO.isGiven(), EffectOptions.RISK_RATIO.isGiven()))
            .rules(ErrorOptions.rules())
            .rules(Rule.refuse(
                    VarianceInflation.R_SQUARED,
                    FORMULA.is(TableFormula.FISHER),
                    "--r-squared cannot go with --formula fisher, since Fisher's test adjusts for nothing."
                            + " Leave one out."))
            .example("An odds ratio of 2, with 40% of controls exposed", "--exposure 0.4 --odds-ratio 2")
            .example(
                    "The power of 100 cases with 3 controls each",
                    "--exposure 0.2 --odds-ratio 2 --cases 100 --ratio 3")
            .example(
                    "What 200 cases and 400 controls can detect",
                    "--exposure 0.2 --cases 200 --controls 400 --solve effect")
            .citation(FLEISS)
            .citation(KELSEY)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        double exposure = inputs.get(EXPOSURE);
        TableFormula formula = inputs.get(FORMULA);
        EffectPattern pattern = EffectOptions.read(
                inputs, Conversion.amongControls(Levels.binary(exposure).shareArray(), inputs));
        Misclassification errors = ErrorOptions.exposure(inputs);
        DoubleFunction<TwoProportions> recorded =
                oddsRatio -> errors.recorded(TwoProportions.ofOddsRatio(oddsRatio, exposure));
        PatternStudy.Shares truth = (oddsRatio, ratio) ->
                rows(TwoProportions.ofOddsRatio(oddsRatio, exposure).shares(ratio));
        PowerAnswer answer = VarianceInflation.answer(
                analysis(pattern.effect(), recorded, formula, inputs),
                allowance -> ErrorOptions.allowFor(
                                allowance.supply(
                                        analysis(pattern.effect(), recorded, formula, inputs),
                                        (oddsRatio, ratio) -> formula.signal(recorded.apply(oddsRatio), ratio),
                                        truth,
                                        RegressionTest.Statistic.SCORE),
                                (oddsRatio, ratio) -> allowance.adjustedDifference(truth.at(oddsRatio, ratio)),
                                inputs)
                        .testCalled(PowerOptions.significance(inputs).words("score test"))
                        .formulaCalled(
                                formula == TableFormula.FLEISS_CORRECTED
                                        ? "a formula with a continuity correction, which that test lacks"
                                        : "")
                        .saferTest("an exact test"),
                inputs,
                context);

        TwoProportions study = recorded.apply(answer.effect());
        StudySize size = answer.size();
        Result.Builder result = answer.report();
        pattern.reportImplied(result);
        result.value(
                "case-exposure",
                "Share of cases exposed",
                Value.probability(
                        TwoProportions.ofOddsRatio(answer.effect(), exposure).p1()));
        String allowances = ErrorOptions.report(
                        result,
                        answer.effect(),
                        () -> VarianceInflation.from(inputs)
                                .map(allowance -> allowance.observedOddsRatio(truth.at(answer.effect(), size.ratio())))
                                .orElse(study.p1() / study.q1() * (study.q2() / study.p2())),
                        inputs)
                + VarianceInflation.report(result, inputs);
        return result.value("smallest-cell", "Smallest expected cell", Value.of(study.smallestCell(size)))
                .table(ExpectedCounts.of(study.shares(size.ratio()), size.total(), "Controls"))
                .statement("In this unmatched case-control study, " + Prose.statedPercent(exposure)
                        + " of controls are assumed to be exposed"
                        + Risk.from(inputs)
                                .map(risk -> "; " + risk.words("among the unexposed"))
                                .orElse("") + "."
                        + pattern.sentences().stream()
                                .map(sentence -> " " + sentence.text())
                                .collect(Collectors.joining())
                        + allowances + " "
                        + Sentence.join(answer.paragraph())
                        + reference(formula));
    }

    private static PowerAnalysis analysis(
            Effect effect, DoubleFunction<TwoProportions> recorded, TableFormula formula, Inputs inputs) {
        PowerAnalysis analysis = PowerAnalysis.of(LAYOUT, effect, formula.test())
                .formula((oddsRatio, ratio) -> formula.signal(recorded.apply(oddsRatio), ratio))
                .exact((oddsRatio, size, test) -> formula.sum(recorded.apply(oddsRatio), size, test))
                .trials((oddsRatio, size, test) -> formula.trial(recorded.apply(oddsRatio), size, test))
                .smallestCell((oddsRatio, size) -> recorded.apply(oddsRatio).smallestCell(size))
                .saferTest("Fisher's exact test, with --formula fisher");
        return ErrorOptions.allowFor(
                formula == TableFormula.FISHER ? analysis.powerBySum() : analysis,
                (oddsRatio, ratio) -> recorded.apply(oddsRatio).difference(),
                inputs);
    }

    private static Rows rows(TwoByTwo table) {
        return new Rows(
                List.of(new double[] {1, 0}), new double[] {table.a(), table.b()}, new double[] {table.c(), table.d()});
    }

    private static String reference(TableFormula formula) {
        return switch (formula) {
            case FLEISS, FLEISS_CORRECTED -> " The formula is that of " + FLEISS;
            case KELSEY -> " The formula is that of " + KELSEY;
            case FISHER -> "";
        };
    }
}
