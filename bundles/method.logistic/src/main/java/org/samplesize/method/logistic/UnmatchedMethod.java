package org.samplesize.method.logistic;

import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;
import org.samplesize.method.logistic.model.TableFormula;

/** The classical sample size of an unmatched case-control study with one binary exposure. */
@Component(property = SampleSizeMethod.NAME + "=unmatched")
public final class UnmatchedMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.caseControl();

    private static final Parameter<Double> EXPOSURE = Parameter.of(
            "exposure", "Exposure among controls", LogisticFamily.SHARE, "The share of controls who are exposed.");

    private static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio",
            "Odds ratio",
            LogisticFamily.ODDS_RATIO,
            "The odds ratio to detect; below 1 if exposure protects.");

    private static final Parameter<TableFormula> FORMULA =
            Parameter.choice("formula", "Formula", TableFormula.FLEISS, "The test, and how its power is computed.");

    private static final String FLEISS = "Fleiss JL, Levin B, Paik MC (2003). Statistical Methods for Rates and"
            + " Proportions, 3rd edition. Wiley.";
    private static final String KELSEY = "Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). Methods in"
            + " Observational Epidemiology, 2nd edition. Oxford University Press.";

    private static final Declaration DECLARATION = Declaration.named("unmatched")
            .family(LogisticFamily.NAME)
            .question("How many cases and controls does an unmatched study need to detect an odds ratio?")
            .description("For a chi-square or Fisher's test of one binary exposure. Give --cases to find"
                    + " the power, or add --solve effect to find the odds ratios that can be detected.")
            .parameters(EXPOSURE, ODDS_RATIO, FORMULA)
            .options(LAYOUT.options())
            .rules(Rule.required(EXPOSURE), Rule.requiredWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT))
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
        DoubleFunction<TwoProportions> truth = oddsRatio -> TwoProportions.ofOddsRatio(oddsRatio, exposure);
        PowerAnalysis analysis = PowerAnalysis.of(
                        LAYOUT, Effect.ratio("odds ratio").assumed(ODDS_RATIO, inputs), formula.test())
                .formula((oddsRatio, ratio) -> formula.signal(truth.apply(oddsRatio), ratio))
                .exact((oddsRatio, size, test) -> formula.sum(truth.apply(oddsRatio), size, test))
                .trials((oddsRatio, size, test) -> formula.trial(truth.apply(oddsRatio), size, test))
                .smallestCell((oddsRatio, size) -> truth.apply(oddsRatio).smallestCell(size))
                .saferTest("Fisher's exact test, with --formula fisher");
        PowerAnswer answer =
                (formula == TableFormula.FISHER ? analysis.powerBySum() : analysis).answer(inputs, context);
        TwoProportions study = truth.apply(answer.effect());
        StudySize size = answer.size();
        return answer.report()
                .value("case-exposure", "Share of cases exposed", Value.probability(study.p1()))
                .value("smallest-cell", "Smallest expected cell", Value.of(study.smallestCell(size)))
                .table(ExpectedCounts.of(study.shares(size.ratio()), size.total(), "Controls"))
                .statement("In this unmatched case-control study, " + Prose.exactPercent(exposure)
                        + " of controls are assumed to be exposed." + answer.sentences() + reference(formula));
    }

    private static String reference(TableFormula formula) {
        return switch (formula) {
            case FLEISS, FLEISS_CORRECTED -> " The formula is that of " + FLEISS;
            case KELSEY -> " The formula is that of " + KELSEY;
            case FISHER -> "";
        };
    }
}
