package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.design.Significance;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.power.PowerAnswer;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.core.power.Rejection;
import org.samplesize.method.logistic.analysis.HsiehAnalysis;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.analysis.TestStatistic;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Study;

/**
 * The result of a solved study while it is being written. It reports what every study has, and a method's
 * {@link Preset.Finding}s add their own figures to {@link #result} and their own sentences to {@link #assumptions}.
 *
 * @param data the expected shares of all subjects, at the answer's effect and size
 * @param assumptions the protocol's sentences that come before those on size and power
 * @param statedWithThePower the options whose values a reader learns from the sentence that names the test and the effect
 */
record PresetReport(
        Study study,
        PowerAnswer answer,
        Expected data,
        Significance significance,
        Result.Builder result,
        List<Sentence> assumptions,
        List<Parameter<?>> statedWithThePower) {
    /** The gap between the Wald and likelihood-ratio formulas beyond which neither can be trusted unchecked. */
    private static final double TOLERATED_GAP = 0.03;

    static PresetReport start(StatedPopulation stated, Study study, PowerAnswer answer, Inputs inputs, String opening) {
        List<Sentence> assumptions = new ArrayList<>(stated.sentences());
        assumptions.set(0, assumptions.get(0).after(opening).stating(AnalysisOptions.CODING));
        assumptions.addAll(study.population().tested().sentences());
        Result.Builder result = answer.report();
        PresetReport report = new PresetReport(
                study,
                answer,
                study.expected(answer.effect(), answer.size().ratio()),
                PowerOptions.significance(inputs),
                result,
                assumptions,
                new ArrayList<>(AnalysisOptions.STATED_WITH_THE_POWER));
        study.population().tested().reportImplied(result);
        if (study.population().exposure().column() == 0) {
            ExposureLaw.reportPerSd(result, answer.effect(), inputs);
        }
        DesignOptions.report(report, inputs);
        stated.details().accept(result);
        return report;
    }

    Result finish() {
        if (!answer.isChecked() && study.analysis() instanceof RegressionAnalysis regression) {
            compareWithOtherTest(regression);
        }
        if (study.isTrendOverLevels()) {
            new TrendFit(this).add();
        }
        if (study.recording().isStated()) {
            ErrorOptions.report(this);
        }
        if (study.analysis() instanceof HsiehAnalysis covariates) {
            reportCovariates(covariates);
        }
        List<Sentence> paragraph = new ArrayList<>(assumptions);
        paragraph.addAll(answer.paragraph(statedWithThePower.toArray(Parameter<?>[]::new)));
        for (Sentence source : study.analysis().source()) {
            paragraph.add(source.stating(AnalysisOptions.TABLE_FORMULA));
        }
        if (data.hasMargin() && !study.analysis().source().isEmpty()) {
            paragraph.add(Sentence.of(
                    Sentence.Role.SOURCE, "That formula is adapted here to a null odds ratio other than 1."));
        }
        return result.statement(paragraph);
    }

    long total() {
        return answer.size().total();
    }

    Exposure exposure() {
        return study.population().exposure();
    }

    /** The power that another analysis of the same study would have, by its formula. */
    double powerBy(Analysis other) {
        long units = study.sampling().isMatched() ? answer.size().cases() : total();
        return other.formula(data).at(units, Rejection.of(significance, answer.effect(), 1));
    }

    /** Where no real power was computed, a gap between the Wald and likelihood-ratio formulas shows that neither is sure. */
    private void compareWithOtherTest(RegressionAnalysis regression) {
        TestStatistic other =
                regression.statistic() == TestStatistic.WALD ? TestStatistic.LIKELIHOOD_RATIO : TestStatistic.WALD;
        double power = powerBy(new RegressionAnalysis(other, regression.terms()));
        if (Math.abs(power - answer.power()) > TOLERATED_GAP) {
            result.warning("By the formula for the " + other.testName() + ", the power is " + Prose.percent(power)
                    + ", not " + Prose.percent(answer.power())
                    + ". Where the two differ so much, either may be several points out. Check with --simulate.");
        }
    }

    private void reportCovariates(HsiehAnalysis covariates) {
        boolean isExact = covariates.errors().isNone();
        result.note(
                "--r-squared takes the covariates to have no effect of their own, and so does the real power. Adjusting for a"
                        + " risk factor can cost more, even if it is unrelated to the exposure: plan for that with adjusted.");
        assumptions.add(Sentence.design(
                        "The analysis is by logistic regression with covariates that are taken to explain "
                                + Prose.statedPercent(covariates.rSquared()) + " of the " + (isExact ? "" : "true ")
                                + "exposure's variance among all the study's subjects, and to have no effect of their own.")
                .stating(ExposureLaw.R_SQUARED));
        assumptions.add(Sentence.allowance(
                isExact
                        ? "The size is inflated by Hsieh's factor, 1 / (1 - R-squared)."
                        : "The size allows for their taking up part of the effect that the recorded exposure misses."));
    }
}
