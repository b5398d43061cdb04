package org.samplesize.method.logistic;

import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Result;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.method.logistic.analysis.Sources;
import org.samplesize.method.logistic.analysis.StrataAnalysis;

/** The sample size of a case-control study whose 2x2 tables are combined over strata. */
@Component(property = {SampleSizeMethod.NAME + "=stratified", "service.ranking:Integer=97"})
public final class StratifiedMethod implements SampleSizeMethod {

    private static final Layout LAYOUT = Layout.caseControlWithTotal();

    private static final Parameter<Double> ODDS_RATIO =
            EffectOptions.ODDS_RATIO.withHelp("The odds ratio to detect, the same in every stratum.");
    private static final Parameter<Double> CASE_EXPOSURE = EffectOptions.CASE_EXPOSURE.withHelp(
            "In place of --odds-ratio: the share of cases who are exposed, over all strata.");
    private static final Parameter<Double> RISK_RATIO = EffectOptions.RISK_RATIO.withHelp(
            "In place of --odds-ratio: the risk of the exposed over that of the unexposed. It needs a risk, and the"
                    + " risk of the unexposed is taken to be the same in every stratum.");
    private static final Parameter<StrataAnalysis> FORMULA = AnalysisOptions.formula(StrataAnalysis.WOOLSON);

    private static final Declaration DECLARATION = Declaration.named("stratified")
            .title("Stratified case-control")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(Purpose.MATCHED, Purpose.DETECT)
            .essentials("exposure", "strata", "odds-ratio", "power", "ratio", "dropout")
            .searchWords("Mantel-Haenszel", "CMH", "Cochran", "frequency matching", "strata", "power cmh")
            .related("unmatched", "adjusted", "matched")
            .family(LogisticFamily.NAME)
            .question("How many cases and controls does a stratified or frequency-matched study need to detect an odds"
                    + " ratio?")
            .description("For the Cochran-Mantel-Haenszel test of one binary exposure. The sizes are totals over all"
                    + " strata.")
            .parameters(Strata.EXPOSURE, ODDS_RATIO, Strata.CASES, Strata.CONTROLS, FORMULA)
            .parameters(
                    CASE_EXPOSURE.advanced(), RISK_RATIO.advanced(), Risk.BASELINE.advanced(), Risk.OVERALL.advanced())
            .parameters(Effectiveness.withMargin())
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(Strata.rules())
            .rules(EffectOptions.rules(ODDS_RATIO, CASE_EXPOSURE, RISK_RATIO, Effectiveness.OPTION))
            .rules(Effectiveness.rules())
            .rules(Risk.rules(RISK_RATIO.isGiven(), RISK_RATIO.isGiven()))
            .rules(ErrorOptions.binaryRules())
            .example(
                    "Frequency matching on three age groups",
                    "--exposure 0.45,0.3,0.2 --strata 20,35,45 --odds-ratio 2")
            .example(
                    "The same cases, with younger controls",
                    "--exposure 0.45,0.3,0.2 --strata 20,35,45 --control-strata 50,30,20 --odds-ratio 2")
            .citation(Sources.WOOLSON)
            .citation("R Core Team. R 4.2.2: the test is its mantelhaen.test, against which it is checked.")
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        return Preset.of(LAYOUT, Strata.read(inputs), inputs.get(FORMULA))
                .reporting(Findings::strata)
                .result("In this case-control study", inputs, context);
    }
}
