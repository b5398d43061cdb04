package org.samplesize.method.logistic;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.samplesize.api.Context;
import org.samplesize.api.Declaration;
import org.samplesize.api.Purpose;
import org.samplesize.api.SampleSizeMethod;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Rule;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.api.result.Value;
import org.samplesize.core.data.ExposureCoding;
import org.samplesize.core.data.FileOptions;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.exposure.Inheritance;
import org.samplesize.core.exposure.LevelOptions;
import org.samplesize.core.exposure.Risk;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.pattern.Codings;
import org.samplesize.method.logistic.pattern.Confounders;
import org.samplesize.method.logistic.pattern.RegressionTest;

/** The sample size for a logistic regression on an exposure and its confounders. */
@Component(property = {SampleSizeMethod.NAME + "=adjusted", "service.ranking:Integer=98"})
public final class AdjustedMethod implements SampleSizeMethod {

    private static final Declaration DECLARATION = Declaration.named("adjusted")
            .title("Adjusted for confounders")
            .serves(Purpose.CASE_CONTROL, Purpose.DETECT)
            .serves(
                    Purpose.COHORT,
                    Purpose.DETECT,
                    "--design cohort --overall-risk 0.1 --exposure 0.3 --odds-ratio 2 --confounder 0.4"
                            + " --confounder-or 3 --association-or 2")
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
            .family(LogisticFamily.NAME)
            .question("How many subjects does it take to detect an odds ratio that is adjusted for confounders?")
            .description("For logistic regression in a case-control study or a cohort. The exposure is binary, ordered,"
                    + " normal or a gene."
                    + " Describe the confounders, or take them from earlier data with --pilot. Every odds"
                    + " ratio that you give is an adjusted one.")
            .parameters(
                    DesignOptions.DESIGN,
                    ExposureLaw.CATEGORICAL_OR_NORMAL,
                    ExposureStudy.EXPOSURE,
                    ExposureLaw.SD,
                    LevelOptions.ODDS_RATIO.withHelp(
                            "The adjusted odds ratio of each level against the reference; or one, for a unit of a"
                                    + " measured exposure or a copy of an allele."))
            .parameters(
                    ConfounderOptions.SHARES,
                    ConfounderOptions.ODDS_RATIOS,
                    ConfounderOptions.ASSOCIATIONS,
                    ConfounderOptions.NORMAL_ODDS_RATIOS,
                    ConfounderOptions.CORRELATIONS)
            .parameters(
                    Pilot.FILE,
                    FileOptions.CASE_COLUMN,
                    Pilot.EXPOSURE_COLUMN,
                    FileOptions.ADJUST_FOR,
                    FileOptions.CATEGORICAL,
                    FileOptions.COUNT_COLUMN,
                    FileOptions.CASE_LABEL,
                    ExposureCoding.EXPOSED_LABEL)
            .parameters(
                    DesignOptions.READING,
                    Risk.BASELINE.withHelp(
                            "The chance of the outcome where the exposure and every confounder are 0; a normal one"
                                    + " is then at its mean."),
                    Risk.OVERALL)
            .parameters(
                    AdjustedOptions.TEST,
                    AdjustedOptions.CODING.advanced(),
                    LevelOptions.SCORES.advanced(),
                    LevelOptions.SLOPE.advanced())
            .parameters(
                    LevelOptions.CASE_EXPOSURE,
                    LevelOptions.RISK_RATIO,
                    Inheritance.ALLELE_FREQUENCY.advanced(),
                    Inheritance.OPTION.advanced())
            .parameters(ErrorOptions.ofExposure())
            .options(DesignOptions.LAYOUT.options())
            .rules(AdjustedOptions.rules())
            .rules(
                    Rule.inStep(
                            "Confounder",
                            ConfounderOptions.SHARES,
                            ConfounderOptions.ODDS_RATIOS,
                            ConfounderOptions.ASSOCIATIONS),
                    Rule.inStep("Confounder", ConfounderOptions.NORMAL_ODDS_RATIOS, ConfounderOptions.CORRELATIONS))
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
            .citation("R Core Team. R 4.2.2: the tests are those of its glm and anova, against which they are checked.")
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Result calculate(Inputs inputs, Context context) {
        AdjustedOptions.Test test = inputs.get(AdjustedOptions.TEST);
        boolean hasPilot = inputs.isGiven(Pilot.FILE);
        Confounders confounders = ConfounderOptions.from(inputs);
        ExposureStudy study = study(
                hasPilot ? Pilot.adjusted(inputs, context) : Population.stated(inputs, confounders), test, inputs);
        study.requireTrend();
        PowerAnalysis analysis = study.analysis(test.words);
        boolean adjusts = !confounders.isEmpty() || inputs.isGiven(FileOptions.ADJUST_FOR);
        analysis.unadjusted(
                adjusts
                        ? study(withoutConfounders(inputs, context), test, inputs)
                                .analysis(test.words)
                        : analysis);

        PowerAnswer answer = analysis.answer(inputs, context);
        Result.Builder result = study.report(answer).value("df", "Degrees of freedom", Value.of(study.df()));
        Rows shares = study.shares(answer.effect(), answer.size().ratio());
        DoubleUnaryOperator score = study.population().score();
        if (study.df() == 1) {
            reportCrude(result, study, shares, answer);
        }
        String errors = ErrorOptions.report(
                result,
                answer.effect(),
                () -> Math.exp(score.applyAsDouble(1)
                        * new RegressionTest(test.statistic, 1, Codings.trend(score)).estimate(shares)),
                inputs);
        if (!answer.isChecked()) {
            OtherTest.warn(
                    result,
                    answer,
                    study(study.population(), test.other(), inputs).study(),
                    test.other().words,
                    inputs);
        }
        return result.statement(study.assumptions(
                        "logistic regression" + (study.df() > 1 ? " with a term for each level of exposure" : ""))
                + new TrendFit(study, answer).report(result)
                + errors
                + " " + Sentence.join(answer.paragraph())
                + RegressionTest.FORMULA);
    }

    private static Population withoutConfounders(Inputs inputs, Context context) {
        return inputs.isGiven(Pilot.FILE)
                ? Pilot.unadjusted(inputs, context)
                : Population.stated(inputs, Confounders.NONE);
    }

    private static ExposureStudy study(Population population, AdjustedOptions.Test test, Inputs inputs) {
        int df = AdjustedOptions.isCategorical(inputs) ? population.levels() - 1 : 1;
        UnaryOperator<Rows> coding =
                df > 1 ? Codings.categorical(population.levels()) : Codings.trend(population.score());
        return new ExposureStudy(population, new RegressionTest(test.statistic, df, coding), df, inputs);
    }

    private static void reportCrude(Result.Builder result, ExposureStudy study, Rows shares, PowerAnswer answer) {
        Population population = study.population();
        double slope = new RegressionTest(RegressionTest.Statistic.WALD, 1, Codings.crude(population.score()))
                .estimate(shares);
        result.value(
                "crude-or",
                "Crude odds ratio" + (population.levels() > 2 ? " for one unit of score" : ""),
                Value.of(LogisticFitter.odds(slope)));
        if (population.pattern().isImplied()
                && slope
                                * study.study()
                                        .expect(answer.effect(), answer.size().ratio())
                                        .estimate()
                        < -1e-12) {
            result.warning("The confounders more than explain the crude association, so the adjusted odds ratio lies on"
                    + " the other side of 1. The size is for that.");
        }
    }
}
