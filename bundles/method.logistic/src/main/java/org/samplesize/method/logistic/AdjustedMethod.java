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
import org.samplesize.core.effect.Means;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.Layout;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.analysis.Sources;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Terms;

/** The sample size for a logistic regression on an exposure and its confounders. */
@Component(property = {SampleSizeMethod.NAME + "=adjusted", "service.ranking:Integer=98"})
public final class AdjustedMethod implements SampleSizeMethod {
    private static final Layout LAYOUT = Layout.caseControlSampleOrSets(DesignOptions.COHORT, DesignOptions.MATCHED);
    private static final Parameter<TestStatistic> TEST =
            AnalysisOptions.test(TestStatistic.LIKELIHOOD_RATIO, TestStatistic.WALD);

    private static final String MATCHED_EXAMPLE =
            "--design matched --exposure 0.25 --odds-ratio 1.8 --ratio 2 --confounder 0.35 --confounder-or 4"
                    + " --association-or 2.5";

    private static final Declaration DECLARATION = Declaration.named("adjusted")
            .title("Adjusted for confounders")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(
                    Purpose.COHORT,
                    Purpose.DETECT,
                    "--design cohort --overall-risk 0.1 --exposure 0.3 --odds-ratio 2 --confounder 0.4"
                            + " --confounder-or 3 --association-or 2")
            .serves(Purpose.MATCHED, Purpose.DETECT, MATCHED_EXAMPLE)
            .serves(
                    LogisticFamily.TEST_NEGATIVE,
                    Purpose.DETECT,
                    LogisticFamily.VACCINE_EXAMPLE + " --confounder 0.35 --confounder-or 2 --association-or 3")
            .essentials(
                    "exposure",
                    "odds-ratio",
                    "confounder",
                    "confounder-or",
                    "association-or",
                    "pilot",
                    "power",
                    "ratio",
                    "dropout")
            .searchWords(
                    "confounding",
                    "covariates",
                    "multivariable",
                    "multiple logistic regression",
                    "conditional logistic regression",
                    "clogit",
                    "glm")
            .related("unmatched", "matched", "stratified", "interaction")
            .family(LogisticFamily.NAME)
            .question("How many subjects does it take to detect an odds ratio that is adjusted for confounders?")
            .description("For logistic regression in a case-control study, matched or not, or a cohort."
                    + " The exposure is binary, ordered,"
                    + " normal or a gene."
                    + " Describe the confounders, or take them from earlier data with --pilot. Every odds"
                    + " ratio that you give is an adjusted one.")
            .parameters(
                    DesignOptions.design(Design.CASE_CONTROL, Design.COHORT, Design.MATCHED),
                    ExposureLaw.CATEGORICAL_OR_NORMAL,
                    LogisticFamily.LEVELS,
                    ExposureLaw.SD,
                    LevelOptions.ODDS_RATIO.withHelp(
                            "The adjusted odds ratio of each level against the reference; or one, for a unit of a"
                                    + " measured exposure or a copy of an allele."))
            .parameters(ConfounderOptions.parameters())
            .parameters(Pilot.FILE)
            .parameters(Pilot.READING_OPTIONS.toArray(Parameter<?>[]::new))
            .parameters(
                    DesignOptions.PREVALENCE_IN,
                    Risk.BASELINE.withHelp(
                            "The chance of the outcome where the exposure and every confounder are 0; a normal one"
                                    + " is then at its mean."),
                    Risk.OVERALL)
            .parameters(
                    TEST,
                    AnalysisOptions.CODING.advanced(),
                    LevelOptions.SCORES.advanced(),
                    LevelOptions.SLOPE.advanced())
            .parameters(
                    LevelOptions.CASE_EXPOSURE,
                    LevelOptions.RISK_RATIO,
                    Inheritance.ALLELE_FREQUENCY.advanced(),
                    Inheritance.OPTION.advanced())
            .parameters(Effectiveness.withMargin())
            .parameters(Means.OF_CASES, Means.OF_CONTROLS)
            .parameters(ErrorOptions.ofExposure())
            .options(LAYOUT.options())
            .rules(AdjustedOptions.rules())
            .example(
                    "Alcohol, adjusted for smoking",
                    "--exposure 0.3 --odds-ratio 2 --confounder 0.4 --confounder-or 3 --association-or 3")
            .example(
                    "Blood pressure in a cohort, adjusted for age",
                    "--design cohort --overall-risk 0.1 --exposure-law normal --exposure-sd 15 --odds-ratio 1.02"
                            + " --normal-confounder-or 2 --correlation 0.4")
            .example(
                    "Confounders as in a pilot study",
                    "--pilot example:pilot.csv --exposure-column solvent --adjust-for age,smoking --odds-ratio 1.8")
            .example("Matched sets of three, adjusted for smoking", MATCHED_EXAMPLE)
            .citation(Sources.DEMIDENKO_2008)
            .citation("R Core Team. R 4.2.2: the tests are those of its glm and anova, against which they are checked.")
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        StatedPopulation adjusted = AdjustedOptions.population(inputs, context);
        FitWork.requireBearable(adjusted.population(), LAYOUT, inputs);
        boolean isCategorical = AnalysisOptions.isCategorical(inputs);
        Terms terms =
                isCategorical ? Terms.categorical(adjusted.exposure().levels()) : Terms.trend(adjusted.exposure());
        String analysis = "logistic regression" + (isCategorical ? " with a term for each level of exposure" : "");
        return Preset.of(LAYOUT, adjusted, new RegressionAnalysis(inputs.get(TEST), terms))
                .comparedWith(
                        AdjustedOptions.withoutConfounders(inputs, context).orElse(adjusted))
                .reporting(Findings::prevalenceIn, Findings::levels, Findings::regression)
                .result(DesignOptions.opening(adjusted.sampling(), analysis), inputs, context);
    }
}
