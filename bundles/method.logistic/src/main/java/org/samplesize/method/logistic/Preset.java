package org.samplesize.method.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.samplesize.api.Context;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.input.Inputs;
import org.samplesize.api.result.Result;
import org.samplesize.core.design.CaseControlOptions;
import org.samplesize.core.design.Significance;
import org.samplesize.core.effect.TestedEffect;
import org.samplesize.core.exposure.ExposureLaw;
import org.samplesize.core.power.Layout;
import org.samplesize.core.power.PowerAnalysis;
import org.samplesize.core.power.PowerOptions;
import org.samplesize.method.logistic.analysis.HsiehAnalysis;
import org.samplesize.method.logistic.analysis.RegressionAnalysis;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Recording;
import org.samplesize.method.logistic.study.Study;
import org.samplesize.method.logistic.study.Terms;

/**
 * What one method has chosen of the study model: its layout, its population, its analysis and the figures that it reports. The
 * rest is alike for all: reading the errors and covariates, solving, checking, and writing the result.
 */
final class Preset {
    private final Layout layout;
    private final StatedPopulation stated;
    private final Analysis analysis;
    private final List<Finding> findings = new ArrayList<>();
    private Optional<StatedPopulation> unadjusted = Optional.empty();

    /** Adds something that is particular to a method to the report of its solved study. */
    @FunctionalInterface
    interface Finding {
        void addTo(PresetReport report);
    }

    private Preset(Layout layout, StatedPopulation stated, Analysis analysis) {
        this.layout = layout;
        this.stated = stated;
        this.analysis = analysis;
    }

    static Preset of(Layout layout, StatedPopulation stated, Analysis analysis) {
        return new Preset(layout, stated, analysis);
    }

    /** Adds the {@code unadjusted-} results, from this population without confounders. It may be the study's own. */
    Preset comparedWith(StatedPopulation withoutConfounders) {
        unadjusted = Optional.of(withoutConfounders);
        return this;
    }

    Preset reporting(Finding... added) {
        findings.addAll(List.of(added));
        return this;
    }

    /**
     * Solves and checks the study, and writes its result.
     *
     * @param opening the first words of the protocol's paragraph: "In this unmatched case-control study,"
     */
    Result result(String opening, Inputs inputs, Context context) {
        Significance significance = PowerOptions.significance(inputs);
        Recording recording = ErrorOptions.read(inputs);
        Study plain = new Study(stated.population(), stated.sampling(), recording, analysis);
        Optional<Double> rSquared = inputs.find(ExposureLaw.R_SQUARED);
        boolean hasCovariates = rSquared.orElse(0.0) > 0;
        Study study = hasCovariates
                ? plain.analysedBy(new HsiehAnalysis(analysis, rSquared.orElseThrow(), recording.exposure()))
                : plain;
        requireTrend(study, inputs);

        PowerAnalysis engine = study.forEngine(layout, significance);
        if (hasCovariates) {
            engine.unadjusted(plain.forEngine(layout, significance));
        } else if (rSquared.isPresent() || unadjusted.equals(Optional.of(stated))) {
            engine.unadjusted(engine);
        } else if (unadjusted.isPresent()) {
            engine.unadjusted(withoutConfounders(unadjusted.get(), recording).forEngine(layout, significance));
        }
        PresetReport report = PresetReport.start(stated, study, engine.answer(inputs, context), inputs, opening);
        findings.forEach(finding -> finding.addTo(report));
        return report.finish();
    }

    /**
     * The same study with no confounders. Its terms are made anew, because a pilot file's lines that lacked a confounder come
     * back, and they may change the standard deviation by which the exposure is scaled.
     */
    private Study withoutConfounders(StatedPopulation other, Recording recording) {
        Analysis same = analysis instanceof RegressionAnalysis regression
                        && analysis.terms().df() == 1
                ? new RegressionAnalysis(regression.statistic(), Terms.trend(other.exposure()))
                : analysis;
        return new Study(other.population(), other.sampling(), recording, same);
    }

    private void requireTrend(Study study, Inputs inputs) {
        TestedEffect tested = stated.population().tested();
        double assumed = tested.effect().assumed().orElse(tested.none());
        if (assumed != tested.none()
                && layout.findsSize().holds(inputs)
                && study.lacksTrend(
                        assumed, CaseControlOptions.fixedRatio(inputs).orElse(1.0))) {
            throw new UnattainableException(
                    "These odds ratios have no trend along the scores, so no study is large enough. Give other"
                            + " --scores, or use adjusted with --coding categorical.");
        }
    }
}
