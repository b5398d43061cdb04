package org.samplesize.method.matched;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.effect.Effectiveness;
import org.samplesize.core.effect.Means;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;

/** The size, power or detectable effect of a matched study. */
@Component(property = {SampleSizeMethod.NAME + "=matched", "service.ranking:Integer=98"})
public final class MatchedMethod implements SampleSizeMethod {
    private static final String GENOTYPE = "--exposure 0.4293,0.0974 ";

    private static final Declaration DECLARATION = Declaration.named("matched")
            .title("Matched sets")
            .serves(Purpose.MATCHED, Purpose.DETECT)
            .essentials("exposure", "odds-ratio", "correlation", "power", "ratio", "dropout", "sets")
            .searchWords(
                    "McNemar",
                    "exact McNemar",
                    "pairs",
                    "paired",
                    "Dupont",
                    "nested case-control",
                    "conditional logistic regression",
                    "power mcc")
            .related("unmatched", "adjusted", "matched-test")
            .family(MatchedFamily.NAME)
            .question("How many matched sets are needed to detect the effect of an exposure, in levels or measured?")
            .description(
                    "A set is one case and its matched controls. The test is the score test of conditional logistic"
                            + " regression, which for pairs and a binary exposure is McNemar's. The sizes differ"
                            + " from the tables of"
                            + " Sinha and Mukherjee, which simulation does not bear out. The limits are "
                            + LevelOptions.MOST_LEVELS
                            + " levels and 100 controls in a set.")
            .parameters(UnmatchedHabits.attachedTo(LevelOptions.EXPOSURE))
            .parameters(LevelOptions.ODDS_RATIO, MatchedOptions.CORRELATION, MatchedOptions.TEST)
            .parameters(LevelOptions.SCORES, LevelOptions.SLOPE, MatchedOptions.FORMULA)
            .parameters(ExposureLaw.CATEGORICAL_OR_NORMAL, ExposureLaw.SD, ExposureLaw.R_SQUARED)
            .parameters(
                    LevelOptions.CASE_EXPOSURE,
                    LevelOptions.RISK_RATIO,
                    Risk.BASELINE.advanced(),
                    Risk.OVERALL.advanced())
            .parameters(Inheritance.ALLELE_FREQUENCY.advanced(), Inheritance.OPTION.advanced())
            .parameters(Effectiveness.withMargin())
            .parameters(Means.OF_CASES, Means.OF_CONTROLS, PairsStudy.DISCORDANT)
            .options(MatchedOptions.LAYOUT.options())
            .rules(PairsStudy.rules())
            .rules(LevelOptions.rules(List.of(Effectiveness.OPTION, Means.OF_CASES, PairsStudy.DISCORDANT)))
            .rules(Effectiveness.rulesForAnyExposure())
            .rules(Means.rules())
            .rules(Risk.rules(LevelOptions.RISK_RATIO.isGiven(), LevelOptions.RISK_RATIO.isGiven()))
            .rules(MatchedOptions.rules())
            .example("Two controls for each case, as in a nested study", "--exposure 0.3 --odds-ratio 2 --ratio 2")
            .example("Three genotypes, two controls for each case", GENOTYPE + "--odds-ratio 2,3 --ratio 2")
            .example("A trend over the same levels", GENOTYPE + "--test trend --slope 0.3 --ratio 2")
            .example("The real power of 60 sets", GENOTYPE + "--odds-ratio 2,3 --ratio 2 --sets 60 --simulate 20000")
            .example("What 200 pairs can detect", "--exposure 0.3 --sets 200 --solve effect")
            .example(
                    "The cheapest number of controls", "--exposure 0.15 --odds-ratio 1.8 --ratio optimal --case-cost 6")
            .example(
                    "A measured exposure, where some controls will be lost",
                    "--exposure-law normal --odds-ratio 1.5 --ratio 3 --control-dropout 0.2")
            .example("Pairs, from the shares that are discordant each way", "--discordant 0.2,0.1")
            .citation(MatchedFamily.PAPER)
            .citation(MatchedReport.SCHLESSELMAN)
            .citation(MatchedReport.DUPONT)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        if (ExposureLaw.IS_NORMAL.holds(inputs)) {
            return MeasuredStudy.from(inputs).result(inputs, context);
        } else if (inputs.isGiven(PairsStudy.DISCORDANT)) {
            return PairsStudy.from(inputs).result(inputs, context);
        }
        MatchedStudy study = MatchedStudy.from(inputs);
        return new MatchedReport(study, study.answer(inputs, context)).result(inputs);
    }
}
