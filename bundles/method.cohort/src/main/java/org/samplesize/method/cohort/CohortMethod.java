package org.samplesize.method.cohort;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.core.counts.TableFormula;
import org.samplesize.core.exposure.Risk;

/** The size of a cohort study or a trial that compares the risks of two groups. */
@Component(property = {SampleSizeMethod.NAME + "=cohort", "service.ranking:Integer=94"})
public final class CohortMethod implements SampleSizeMethod {
    private static final Declaration DECLARATION = Declaration.named("cohort")
            .title("Two risks")
            .serves(Purpose.COHORT, Purpose.DETECT)
            .serves(
                    Purpose.CLUSTERS,
                    Purpose.DETECT,
                    "--baseline-risk 0.5 --risk-ratio 1.2 --icc 0.02 --per-cluster 100")
            .essentials("baseline-risk", "risk-ratio", "power", "alpha", "ratio", "dropout", "exposed")
            .searchWords(
                    "two proportions",
                    "relative risk",
                    "randomised trial",
                    "randomized",
                    "RCT",
                    "non-inferiority",
                    "cluster randomised",
                    "vaccine efficacy",
                    "ICC",
                    "power.prop.test",
                    "epi.sscohortc",
                    "StatCalc",
                    "OpenEpi")
            .related("rates", "survival", "logistic", "adjusted")
            .family(CohortFamily.NAME)
            .question("How many exposed and unexposed subjects are needed to detect a difference between their risks?")
            .description(
                    "For a cohort or a trial in which the two groups have fixed sizes, and everyone is followed for"
                            + " the same time. It also plans for non-inferiority, and for clusters that are wholly exposed"
                            + " or unexposed.")
            .parameters(Risk.BASELINE)
            .parameters(TwoRisks.EFFECT.parameters())
            .parameters(TableFormula.OPTION, RiskMargin.NULL_RATIO, RiskMargin.NULL_DIFFERENCE)
            .parameters(Clustering.ICC, Clustering.SIZE_CV, Clustering.DESIGN_EFFECT.advanced())
            .options(TwoRisks.LAYOUT.options(TwoRisks.EFFECT.belief()))
            .rules(Rule.required(Risk.BASELINE))
            .rules(TwoRisks.EFFECT.rules())
            .rules(Clustering.rules())
            .rules(testRules())
            .example("A risk of 10% that doubles", "--baseline-risk 0.1 --risk-ratio 2")
            .example(
                    "Non-inferiority: to rule out a risk 1.5 times as high",
                    "--baseline-risk 0.2 --risk-ratio 1 --null-risk-ratio 1.5 --sides 1 --alpha 0.025")
            .example(
                    "Villages of 100, each wholly exposed or not",
                    "--baseline-risk 0.5 --exposed-risk 0.6 --icc 0.02 --per-cluster 100")
            .citation(TableFormula.FLEISS_BOOK)
            .citation(TableFormula.KELSEY_BOOK)
            .citation(CohortFamily.FARRINGTON_MANNING)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        return TwoRisks.read(inputs).result(inputs, context);
    }

    private static List<Rule> testRules() {
        Condition hasNoClusters = Clustering.ICC.isLeftOut();
        Condition isNotFleiss =
                TableFormula.OPTION.is(TableFormula.KELSEY, TableFormula.FLEISS_CORRECTED, TableFormula.FISHER);
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.onlyWhen(TableFormula.OPTION, hasNoClusters),
                Rule.alternatives(RiskMargin.NULL_RATIO, RiskMargin.NULL_DIFFERENCE),
                Rule.refuse(
                        RiskMargin.NULL_DIFFERENCE,
                        RiskMargin.NULL_RATIO.isGiven(),
                        "--null-risk-ratio and --null-risk-difference cannot be given together. Keep one."),
                Rule.refuse(
                        Clustering.DESIGN_EFFECT,
                        TableFormula.OPTION.is(TableFormula.FISHER),
                        "--design-effect cannot go with --formula fisher, whose test needs independent"
                                + " subjects. Leave one out.")));
        for (Parameter<Double> margin : List.of(RiskMargin.NULL_RATIO, RiskMargin.NULL_DIFFERENCE)) {
            rules.add(Rule.onlyWhen(margin, hasNoClusters));
            rules.add(Rule.refuse(
                    margin,
                    isNotFleiss,
                    margin
                            + " has a score test of its own, and goes only with --formula fleiss. Leave"
                            + " --formula out."));
        }
        return rules;
    }
}
