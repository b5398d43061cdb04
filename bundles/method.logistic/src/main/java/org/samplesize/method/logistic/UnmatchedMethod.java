package org.samplesize.method.logistic;

import static org.samplesize.core.exposure.EffectOptions.CASE_EXPOSURE;
import static org.samplesize.core.exposure.EffectOptions.ODDS_RATIO;
import static org.samplesize.core.exposure.EffectOptions.RISK_RATIO;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.effect.NullHypothesis;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.method.logistic.analysis.TableAnalysis;

/** The classical sample size of an unmatched case-control study with one binary exposure. */
@Component(property = {SampleSizeMethod.NAME + "=unmatched", "service.ranking:Integer=100"})
public final class UnmatchedMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.caseControlWithTotal();

    private static final Parameter<Double> EXPOSURE = EffectOptions.EXPOSURE.withHelp(
            "The share of controls who are exposed, unless --prevalence-in names others.");
    private static final Parameter<TableFormula> FORMULA = AnalysisOptions.TABLE_FORMULA;

    private static final Declaration DECLARATION = Declaration.named("unmatched")
            .title("Unmatched case-control")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(LogisticFamily.TEST_NEGATIVE, Purpose.DETECT, LogisticFamily.VACCINE_EXAMPLE)
            .essentials("exposure", "odds-ratio", "power", "alpha", "ratio", "dropout", "cases")
            .searchWords(
                    "case-control",
                    "chi-square",
                    "Fisher",
                    "Fleiss",
                    "Kelsey",
                    "2x2",
                    "epi.sscc",
                    "StatCalc",
                    "OpenEpi",
                    "vaccine",
                    "test-negative",
                    "non-inferiority")
            .related("adjusted", "matched", "odds-ratio-precision", "odds-ratio", "cohort")
            .family(LogisticFamily.NAME)
            .question("How many cases and controls does an unmatched study need to detect an odds ratio?")
            .description("For a chi-square or Fisher's test of one binary exposure. Give --cases to find"
                    + " the power, or add --solve effect to find the odds ratios that can be detected. For groups of exposed and"
                    + " unexposed subjects, use cohort.")
            .parameters(EXPOSURE, ODDS_RATIO, CASE_EXPOSURE, FORMULA, RISK_RATIO.advanced())
            .parameters(DesignOptions.PREVALENCE_IN.advanced(), Risk.BASELINE.advanced(), Risk.OVERALL.advanced())
            .parameters(AnalysisOptions.R_SQUARED)
            .parameters(Effectiveness.withMargin())
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(Rule.required(EXPOSURE), DesignOptions.caseExposureRule())
            .rules(EffectOptions.rules(ODDS_RATIO, CASE_EXPOSURE, RISK_RATIO, Effectiveness.OPTION))
            .rules(Effectiveness.rules())
            .rules(DesignOptions.caseControlRules())
            .rules(ErrorOptions.binaryRules())
            .rules(
                    NullHypothesis.refusedByRSquared(),
                    NullHypothesis.refusedWhen(
                            FORMULA.is(TableFormula.KELSEY),
                            "--formula kelsey, which is for a null odds ratio of 1. Leave --formula out."))
            .rules(Rule.refuse(
                    AnalysisOptions.R_SQUARED,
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
            .example(
                    "A test-negative study, to show that a vaccine is over 30% effective",
                    LogisticFamily.VACCINE_EXAMPLE)
            .citation(TableFormula.FLEISS_BOOK)
            .citation(TableFormula.KELSEY_BOOK)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StatedPopulation population = OneExposure.alone(inputs, DesignOptions.sampling(inputs));
        return Preset.of(LAYOUT, population, new TableAnalysis(inputs.get(FORMULA)))
                .reporting(
                        Findings::caseExposure, Findings::twoByTwo, report -> Elsewhere.suggestCohort(report, inputs))
                .result("In this unmatched case-control study,", inputs, context);
    }
}
