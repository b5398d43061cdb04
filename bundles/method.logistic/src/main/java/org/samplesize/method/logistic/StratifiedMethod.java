package org.samplesize.method.logistic;

import java.util.Collections;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Bounds;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.Habit;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.NumberType;
import org.samplesize.api.input.NumbersType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.input.Variation;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.exposure.EffectOptions;
import org.samplesize.core.power.Effect;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;

/** The sample size of a case-control study whose 2x2 tables are combined over strata. */
@Component(property = {SampleSizeMethod.NAME + "=stratified", "service.ranking:Integer=97"})
public final class StratifiedMethod implements SampleSizeMethod {

    private static final Layout LAYOUT = Layout.caseControl();
    private static final NumbersType SIZES = NumbersType.listOf(NumberType.probability(Bounds.from(1e-6, 1e9)));

    /** Whether the test has a continuity correction. */
    enum Formula implements Choice {
        WOOLSON,
        WOOLSON_CORRECTED;

        @Override
        public String help() {
            return this == WOOLSON
                    ? "the test without a continuity correction"
                    : "the test with one, which R's mantelhaen.test has by default";
        }
    }

    private static final Parameter<List<Double>> EXPOSURE = Parameter.of(
                    "exposure",
                    "Exposure among controls",
                    NumbersType.listOf(EffectOptions.SHARE),
                    "The share of controls who are exposed, in each stratum.")
            .alsoCalled("p0")
            .withHabit(LogisticFamily.NO_GENES)
            .assumed(Variation.ODDS);
    private static final Parameter<Double> ODDS_RATIO = EffectOptions.ODDS_RATIO
            .withHelp("The odds ratio to detect, the same in every stratum.")
            .withHabit(oneOddsRatio("p1"))
            .withHabit(oneOddsRatio("case-exposure"))
            .withHabit(oneOddsRatio("risk-ratio"));
    private static final Parameter<List<Double>> STRATA = Parameter.of(
                    "strata",
                    "Cases by stratum",
                    SIZES,
                    "The strata's numbers of cases, in any proportion. Left out, they are equal.")
            .assumed(Variation.AMOUNT);
    private static final Parameter<List<Double>> CONTROL_STRATA = Parameter.of(
                    "control-strata",
                    "Controls by stratum",
                    SIZES,
                    "The same for controls. Left out, they follow the cases, which is frequency matching.")
            .assumed(Variation.AMOUNT);
    private static final Parameter<Formula> FORMULA = Parameter.choice(
                    "formula", "Formula", Formula.WOOLSON, "The test, and how its power is computed.")
            .under(Heading.TARGET);

    private static final String SOURCE = "Woolson and others (1986), as in Egeler's R package samplesizeCMH.";

    private static final Declaration DECLARATION = Declaration.named("stratified")
            .title("Stratified case-control")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(Purpose.MATCHED, Purpose.DETECT)
            .essentials("exposure", "strata", "odds-ratio", "power", "ratio", "dropout")
            .family(LogisticFamily.NAME)
            .question("How many cases and controls does a stratified or frequency-matched study need to detect an odds"
                    + " ratio?")
            .description("For the Cochran-Mantel-Haenszel test of one binary exposure. The sizes are totals over all"
                    + " strata.")
            .parameters(EXPOSURE, ODDS_RATIO, STRATA, CONTROL_STRATA, FORMULA)
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(Rule.required(EXPOSURE), Rule.requiredWhen(ODDS_RATIO, PowerOptions.NEEDS_EFFECT))
            .rules(
                    LogisticFamily.asLongAs(STRATA, EXPOSURE, "stratum"),
                    LogisticFamily.asLongAs(CONTROL_STRATA, EXPOSURE, "stratum"))
            .rules(ErrorOptions.rules())
            .rules(Rule.inStep("Stratum", EXPOSURE, STRATA, CONTROL_STRATA))
            .example(
                    "Frequency matching on three age groups",
                    "--exposure 0.45,0.3,0.2 --strata 20,35,45 --odds-ratio 2")
            .example(
                    "The same cases, with younger controls",
                    "--exposure 0.45,0.3,0.2 --strata 20,35,45 --control-strata 50,30,20 --odds-ratio 2")
            .citation(SOURCE)
            .citation("R Core Team. R 4.2.2: the test is its mantelhaen.test, against which it is checked.")
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        List<Double> exposure = inputs.get(EXPOSURE);
        List<Double> cases = inputs.find(STRATA).orElse(Collections.nCopies(exposure.size(), 1.0));
        Strata strata =
                new Strata(exposure, cases, inputs.find(CONTROL_STRATA).orElse(cases), ErrorOptions.exposure(inputs));
        boolean corrected = inputs.get(FORMULA) == Formula.WOOLSON_CORRECTED;
        double correction = corrected ? 0.5 : 0;
        PowerAnalysis analysis = PowerAnalysis.of(
                        LAYOUT,
                        Effect.ratio("odds ratio").assumed(ODDS_RATIO, inputs),
                        (corrected ? "continuity-corrected " : "") + "Cochran-Mantel-Haenszel test")
                .formula((oddsRatio, ratio) -> strata.expected(oddsRatio, ratio).signal(correction))
                .trials((oddsRatio, size, test) -> strata.trial(oddsRatio, size, test, correction))
                .tiltedTrials((oddsRatio, size, test) -> strata.tilted(oddsRatio, size, test, correction))
                .smallestCell(strata::smallestCell)
                .saferTest(corrected ? "an exact test" : "the corrected test, with --formula woolson-corrected");
        PowerAnswer answer = ErrorOptions.allowFor(
                        analysis,
                        (oddsRatio, ratio) -> strata.expected(oddsRatio, ratio).excess(),
                        inputs)
                .answer(inputs, context);
        Result.Builder result = answer.report().table(strata.table(answer.effect(), answer.size()));
        if (exposure.size() == 1 && (inputs.isGiven(STRATA) || inputs.isGiven(CONTROL_STRATA))) {
            result.warning(
                    "This plan has one stratum. --strata and --control-strata give each stratum's size, not the number"
                            + " of strata. For several, give --exposure a value for each, such as --exposure"
                            + " 0.3,0.3,0.3.");
        }
        String errors = ErrorOptions.report(
                result,
                answer.effect(),
                () -> strata.mantelHaenszel(answer.effect(), answer.size().ratio()),
                inputs);
        return result.statement(strata.sentences() + errors + " " + Sentence.join(answer.paragraph())
                + " The formula is that of " + SOURCE);
    }

    private static Habit oneOddsRatio(String name) {
        return Habit.explained(
                name,
                "The strata share one odds ratio, and so differ in their cases' exposure and their risk ratio. Give"
                        + " --odds-ratio.");
    }
}
