package org.samplesize.method.logistic;

import static org.samplesize.method.logistic.Family.GROUPS;

import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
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
import org.samplesize.core.design.Options;
import org.samplesize.core.design.Significance;
import org.samplesize.method.logistic.model.TwoProportions;
import org.samplesize.method.logistic.model.TwoProportions.Formula;

/** The classical sample size of an unmatched case-control study with one binary exposure. */
@Component(property = SampleSizeMethod.NAME + "=unmatched")
public final class UnmatchedMethod implements SampleSizeMethod {
    /** Kelsey's power is flagged when it is this far from Fleiss's. */
    private static final double DISAGREEMENT = 0.02;

    private static final Parameter<Double> EXPOSURE =
            Parameter.of("exposure", "Exposure among controls", Family.SHARE, "The share of controls who are exposed.");

    private static final Parameter<Double> ODDS_RATIO = Parameter.of(
            "odds-ratio", "Odds ratio", Family.ODDS_RATIO, "The odds ratio to detect; below 1 if exposure protects.");

    private static final Parameter<Formula> FORMULA =
            Parameter.choice("formula", "Formula", Formula.FLEISS, "How the power of the test is approximated.");

    private static final String FLEISS = "Fleiss JL, Levin B, Paik MC (2003). Statistical Methods for Rates and"
            + " Proportions, 3rd edition. Wiley.";
    private static final String KELSEY = "Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). Methods in"
            + " Observational Epidemiology, 2nd edition. Oxford University Press.";

    private static final Declaration DECLARATION = Declaration.named("unmatched")
            .family(Family.NAME)
            .question("How many cases and controls does an unmatched study need to detect an odds ratio?")
            .description("The classical formulas for a chi-square test of one binary exposure. Give --cases to find"
                    + " the power, or add --solve effect to find the odds ratios that can be detected.")
            .parameters(EXPOSURE, ODDS_RATIO, Options.POWER, Options.ALPHA, Options.SIDES, FORMULA)
            .parameters(GROUPS.parameters())
            .rules(Rule.required(EXPOSURE), Rule.requiredWhen(ODDS_RATIO, Family.EFFECT_IS_ASSUMED))
            .rules(Significance.rules(
                    GROUPS.cases().isLeftOut().or(GROUPS.solve().isGiven())))
            .rules(GROUPS.rules())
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
        Formula formula = inputs.get(FORMULA);
        Plan plan = Plan.solve(signals(exposure, formula), Plan.Effect.of(ODDS_RATIO, inputs), false, inputs);
        long total = plan.size().total();
        double ratio = plan.size().ratio();
        TwoProportions study = new TwoProportions(exposure, plan.oddsRatio());
        DoubleUnaryOperator smallest = oddsRatio -> Collections.min(
                new TwoProportions(exposure, oddsRatio).shares(ratio).cells());

        Result.Builder result = plan.report(context)
                .section(plan.implied())
                .value("case-exposure", "Share of cases exposed", Value.probability(study.caseExposure()))
                .value(
                        "smallest-cell",
                        "Smallest expected cell",
                        Value.of(smallest.applyAsDouble(plan.oddsRatio()) * total))
                .table(ExpectedCounts.of(study.shares(ratio), total, "Controls"));
        for (double oddsRatio : plan.claimed()) {
            new Cautions(plan, result)
                    .sparse(
                            oddsRatio,
                            smallest.applyAsDouble(oddsRatio),
                            "The chi-square test itself may not hold its level.");
        }
        if (formula == Formula.KELSEY) {
            compareWithFleiss(result, plan, exposure);
        }
        String test = formula == Formula.FLEISS_CORRECTED ? "continuity-corrected chi-square test" : "chi-square test";
        return result.statement("In this unmatched case-control study, " + Prose.exactPercent(exposure)
                + " of controls are assumed to be exposed." + plan.sentences(test, "an odds ratio")
                + " Power is by the formula of " + (formula == Formula.KELSEY ? KELSEY : FLEISS));
    }

    private static Signals signals(double exposure, Formula formula) {
        return (oddsRatio, ratio) -> new TwoProportions(exposure, oddsRatio).signal(formula, ratio);
    }

    private static void compareWithFleiss(Result.Builder result, Plan plan, double exposure) {
        PowerFormula fleiss = new PowerFormula(
                signals(exposure, Formula.FLEISS), plan.formula().significance());
        for (double oddsRatio : plan.claimed()) {
            double power =
                    fleiss.power(oddsRatio, plan.size().ratio(), plan.size().total());
            if (Math.abs(power - plan.powerAt(oddsRatio)) > DISAGREEMENT) {
                result.warning(plan.at(oddsRatio) + " power of these sizes is " + Prose.percent(power)
                        + " by Fleiss's formula. Kelsey's takes the two groups to vary alike, which misleads when they"
                        + " are unequal or the effect is large. Prefer --formula fleiss.");
            }
        }
    }
}
